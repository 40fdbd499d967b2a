/** What a cell is worth if the decimal mark is a point, and if it is a comma. NaN where it is then no number. */
export interface Readings {
  point: number;
  comma: number;
}

const plainNumber = /^[+-]?(\d+(\.\d*)?|\.\d+)(e[+-]?\d+)?$/i;
const missing =
  /^(|-+|–|—|\.{1,3}|\?|[+-]?nan|n\/?a|n\.[ad]\.?|n\/?d|<na>|null|none|nil|missing|\\n|#n\/a|#nv|#[\w/]+[!?])$/i;

// Thousands come in threes, or in twos before the last three as in India.
const withPoint = /^([+-]?)(\d*|[1-9]\d{0,2}(?:(?:[, ']\d{3})+|(?:,\d\d)+,\d{3}))(?:\.(\d*))?(e[+-]?\d+)?$/;
const withComma = /^([+-]?)(\d*|[1-9]\d{0,2}(?:[. ']\d{3})+)(?:,(\d+))?(e[+-]?\d+)?$/;

/** One spelling for signs, spaces and exponents. */
function respell(cell: string): string {
  return (
    cell
      .replace(/(?<=10)[⁺⁻⁰¹²³⁴-⁹]+$/, (power) => `^${power}`)
      .normalize("NFKC")
      .toLowerCase()
      .replace(/\p{Cf}/gu, "")
      // A spreadsheet marks a number as text with ="1.5" or '1.5.
      .replace(/^="(.*)"$|^'(.*?)'?$/, "$1$2")
      .replace(/[−‐-—]/g, "-")
      .replace(/^([+-]) /, "$1")
      .replaceAll("’", "'")
      .replace(/(?<=[\d.])(?:[dq](?=[+-]\d)| ?[×x*·] ?10\^)|(?<=[.,]\d*)d(?=\d)/, "e")
      // Fortran drops the letter when the exponent has three digits.
      .replace(/(?<=[.,]\d+)(?=[+-]\d{3}$)/, "e")
  );
}

function valueBy(pattern: RegExp, text: string): number {
  const [, sign, whole = "", fraction = "", exponent = ""] = pattern.exec(text) ?? [];
  if (!whole && !fraction) return NaN;
  const value = Number(`${sign}${whole.replace(/\D/g, "")}.${fraction}${exponent}`);
  // Nobody groups the thousands of a mantissa.
  return Number.isFinite(value) && !(exponent && /\D/.test(whole)) ? value : NaN;
}

export function readingsOf(cell: string): Readings {
  if (plainNumber.test(cell) && !/\.\d{3}$/.test(cell)) {
    const point = Number.isFinite(Number(cell)) ? Number(cell) : NaN;
    return { point, comma: cell.includes(".") ? NaN : point };
  }
  if (cell.length > 400 || !/[\d０-９]/.test(cell)) return { point: NaN, comma: NaN };
  const text = respell(cell);
  return { point: valueBy(withPoint, text), comma: valueBy(withComma, text) };
}

export function isNumber(cell = ""): boolean {
  if (plainNumber.test(cell)) return true;
  const { point, comma } = readingsOf(cell);
  return !Number.isNaN(point) || !Number.isNaN(comma);
}

/** Empty, or one of the usual marks for "no value". */
export function isMissing(cell = ""): boolean {
  return missing.test(cell);
}

export function isWord(cell = ""): boolean {
  return !isMissing(cell) && !isNumber(cell);
}

/** A number, or one with a unit or other trimming, such as `12 m`, `<0.5` or `45%`. A column of these is not text. */
export function isQuantity(cell = ""): boolean {
  return (
    isNumber(cell) ||
    /^[<>~(]?[+-]?[$€£]?\s?[+-]?(\d+(,\d{3})*([.,]\d+)?(\s?[%$€£°)-]|\s°?\p{L}{1,3})?|\d+[.,]\d+°?\p{L}{1,3})$/u.test(
      cell,
    )
  );
}
