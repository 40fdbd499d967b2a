import { InvalidArgumentError } from "commander";

/** Unlike `Number`, this takes no empty text, hexadecimal or infinity. */
export function numberArgument(text: string): number {
  const plain = text.trim().replaceAll("−", "-");
  if (/^[+-]?(\d+\.?\d*|\.\d+)(e[+-]?\d+)?$/i.test(plain) && Number.isFinite(Number(plain))) return Number(plain);
  throw new InvalidArgumentError("It must be a number, such as 2, 0.5 or 1e-3.");
}

export function numberOrAuto(text: string): number | "auto" {
  return text === "auto" ? text : numberArgument(text);
}
