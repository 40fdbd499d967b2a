import type { Warning } from "../core/refusal.ts";

/** Control characters, and those that break a line or turn the direction of text. */
const controls = /[\p{Cc}\u2028-\u202e\u2066-\u2069]/gu;

/** Text that a terminal shows and does not obey. The escapes are also JSON's. */
export function printable(text: string): string {
  return text.replace(controls, (character) => `\\u${character.charCodeAt(0).toString(16).padStart(4, "0")}`);
}

/** Writes results to standard output. */
export function print(lines: string[]): void {
  process.stdout.write(`${lines.map(printable).join("\n")}\n`);
}

export function printJson(value: unknown): void {
  print(JSON.stringify(value, null, 2).split("\n"));
}

/** Writes one line to standard error. */
export function tell(line: string): void {
  process.stderr.write(`${printable(line)}\n`);
}

export function warn({ code, message }: Warning): void {
  tell(`warning (${code}): ${message}`);
}

/** A reader that has seen enough, as `head` does, is no failure; a full disk is. */
export function guardStreams(): void {
  process.stderr.on("error", () => {});
  process.stdout.on("error", (error: NodeJS.ErrnoException) => {
    if (error.code !== "EPIPE") tell(`meshless: the output could not be written: ${error.message}`);
    process.exit(error.code === "EPIPE" ? process.exitCode : 1);
  });
}
