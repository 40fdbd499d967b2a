import { distance } from "fastest-levenshtein";

/** A number as it should read in a message: few digits, and an exponent when it is very large or small. */
export function brief(value: number, digits = 2): string {
  const size = Math.abs(value);
  if (size === 0 || !Number.isFinite(size)) return String(value + 0);
  if (size >= 1e-3 && size < 10 ** Math.max(4, digits)) return String(Number(value.toPrecision(digits)));
  const [mantissa, exponent] = value.toExponential(digits - 1).split("e");
  return `${Number(mantissa)}e${Number(exponent)}`;
}

export function briefPoint(point: readonly number[], digits = 6): string {
  return `(${point.map((value) => brief(value, digits)).join(", ")})`;
}

export function plural(count: number, noun: string): string {
  return `${count.toLocaleString("en-US")} ${noun}${count === 1 ? "" : "s"}`;
}

/** ` Did you mean "x"?` when one of the known words is a near miss, otherwise nothing. */
export function suggestion(word: string, known: Iterable<string>): string {
  let best = "";
  let least = Math.min(3, Math.max(1, Math.ceil(word.length / 3))) + 1;
  for (const candidate of known) {
    const edits = distance(word.toLowerCase(), candidate.toLowerCase());
    if (edits < least && edits < word.length) [best, least] = [candidate, edits];
  }
  return best ? ` Did you mean "${best}"?` : "";
}
