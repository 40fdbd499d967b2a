/** Words of a lesson and the formula that bears them out, written `[[words | formula]]`. */
export interface Claim {
  words: string;
  formula: string;
}

const claimPattern = /\[\[([^|[\]]+)\|([^|[\]]+)\]\]/g;
const numeral = /^(-?)(\d[\d,]*)(?:\.(\d+))?(?:e(-?\d+))?( %)?$/;

export function claimsIn(text: string): Claim[] {
  return [...text.matchAll(claimPattern)].map(([, words, formula]) => ({
    words: words.trim(),
    formula: formula.trim(),
  }));
}

export function withoutClaims(text: string): string {
  return text.replaceAll(claimPattern, " ");
}

function typeset(words: string): string {
  const [whole, sign, units, decimals, exponent, percent] = numeral.exec(words) ?? [];
  if (!whole) return words;
  if (!exponent) return words.replace("-", "−").replace(" ", "\u00a0");
  const mantissa = decimals ? `${units}.${decimals}` : units;
  return `$${sign}${mantissa === "1" ? "" : String.raw`${mantissa} \times `}10^{${exponent}}$${percent ?? ""}`;
}

/** The text as the student reads it. */
export function spoken(text: string): string {
  return text.replaceAll(claimPattern, (_, words: string) => typeset(words.trim()));
}

/** A number must be the value, rounded to its last digit other than a trailing zero of the units. Other words need a true test. */
export function bearsOut(value: number, words: string): boolean {
  const [whole, sign, units, decimals = "", exponent = "0", percent] = numeral.exec(words) ?? [];
  if (!whole) return value === 1;
  const digits = units.replaceAll(",", "");
  const claimed = Number(`${sign}${digits}.${decimals}e${exponent}`);
  const place = decimals ? -decimals.length : claimed === 0 ? -9 : /0*$/.exec(digits)![0].length;
  return Math.abs((percent ? 100 : 1) * value - claimed) <= 0.500001 * 10 ** (place + Number(exponent));
}
