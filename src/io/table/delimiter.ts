import { plural } from "../../core/words.ts";
import { isNumber } from "./cells.ts";
import { Question, quoted } from "./question.ts";
import { commentMark, type Delimiter, delimiterMarks, type Line, type Row, splitRows, usualWidth } from "./rows.ts";

interface Trial {
  delimiter: Delimiter;
  width: number;
  /** The rows of the usual width that hold a number. */
  rows: Row[];
  score: number;
  fitsHeader: boolean;
}

const sampleLines = 1000;

/** Numbers that another delimiter would have parted, as `5;2` when `1,5;2,5` is cut at its commas. */
function isBadlyCut(cell: string): boolean {
  const pieces = cell.split(/[\s,;|]+/, 20);
  if (pieces.length === 1 || isNumber(cell)) return false;
  return pieces.filter(isNumber).length >= Math.min(2, pieces.filter(Boolean).length);
}

function tryDelimiter(lines: Line[], delimiter: Delimiter): Trial {
  const all = splitRows(lines, delimiter).rows;
  const numeric = all.filter(({ cells }) => cells.some(isNumber));
  const width = usualWidth(numeric);
  const rows = numeric.filter(({ cells }) => cells.length === width);
  const score = rows.reduce((sum, { cells }) => sum + (cells.some(isBadlyCut) ? 0.4 : 1), 0);
  const above = all[all.indexOf(rows[0]) - 1];
  const fitsHeader = above?.cells.length === width && !(width === 1 && above.text.includes(","));
  return { delimiter, width, rows, score, fitsHeader };
}

/** What Excel's `sep=;` line says. */
export function declaredDelimiter({ text }: Line): Delimiter | undefined {
  const mark = /^"?sep=(.)"?[\s,;]*$/i.exec(text)?.[1];
  return (Object.keys(delimiterMarks) as Delimiter[]).find((delimiter) => delimiterMarks[delimiter] === mark);
}

/** The delimiter that best cuts the lines into even rows of numbers, with at least `fewestColumns` if any does. */
export function findDelimiter(lines: Line[], fewestColumns: number, name: string): Delimiter {
  const sample = lines.filter(({ text }) => !commentMark.test(text)).slice(0, sampleLines);
  const trials = (Object.keys(delimiterMarks) as Delimiter[]).map((delimiter) => tryDelimiter(sample, delimiter));
  const wide = trials.filter(({ width }) => width >= fewestColumns);
  const top = Math.max(...trials.map(({ score }) => score));
  const pool = wide.some(({ score }) => score > top / 2) ? wide : trials;
  const [best, ...others] = pool.toSorted((a, b) => b.score - a.score);

  // Only a comma or a space can be both a delimiter and part of a number, so only they leave real doubt.
  const isAllNumbers = ({ rows }: Trial): boolean => rows.every(({ cells }) => cells.every(isNumber));
  const rival = others.find((other) => other.score === best.score && other.width !== best.width && isAllNumbers(other));
  if (!rival || best.score === 0 || (best.delimiter !== "comma" && best.width > 1)) return best.delimiter;
  if (best.fitsHeader !== rival.fitsHeader) return (best.fitsHeader ? best : rival).delimiter;
  const [{ line, text }] = best.rows;
  throw new Question(
    name,
    `line ${line}: ${quoted(text)} can be read as ${plural(best.width, "column")} or as ${rival.width}.`,
    [best, rival].map(({ delimiter, width, rows }) => ({
      label: `${plural(width, "column")}: ${rows[0].cells.slice(0, 6).map(quoted).join(" ")}`,
      answers: { delimiter },
    })),
  );
}
