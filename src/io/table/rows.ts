import Papa from "papaparse";
import { limits } from "../../core/limits.ts";
import { Refusal } from "../../core/refusal.ts";
import type { Answers } from "./question.ts";

export type Delimiter = NonNullable<Answers["delimiter"]>;

export const delimiterMarks: Record<Delimiter, string> = {
  tab: "\t",
  semicolon: ";",
  bar: "|",
  comma: ",",
  space: " ",
};

export interface Line {
  /** Counted from 1, as in an editor. */
  line: number;
  text: string;
}

export interface Row extends Line {
  cells: string[];
}

export interface Skipped {
  line: number;
  reason: string;
}

export const mostColumns = 2000;
/** Room for titles, comments and broken cells beside the rows of data. */
const spareLines = 10_000;
const longestLine = 1e6;
/** The most lines that one quoted cell may span. */
const tallestCell = 100;

export const commentMark = /^\s*(#(?!N\/A|NV\b|[\w/]+[!?])#*|%+|\/\/+|!)/;
const trailingComment = /(?<=\d)[ \t]+#(?!N\/A|NV\b|[\w/]+[!?]|\d)/;

export function checkRowCount(count: number, name: string): void {
  if (count <= limits.nodes) return;
  const [size, limit] = [count, limits.nodes].map((rows) => rows.toLocaleString("en-US"));
  throw new Refusal(name, `the table has ${size} rows; the limit is ${limit}. Use a sample of them.`);
}

function* filledLines(text: string): Generator<Line> {
  for (let start = 0, line = 1; start < text.length; line++) {
    const found = text.indexOf("\n", start);
    const end = found < 0 ? text.length : found;
    const content = text.slice(start, end);
    if (/[^\s,;|]/.test(content)) yield { line, text: content };
    start = end + 1;
  }
}

/** The lines that hold something. They are counted before any is kept. */
export function linesOf(text: string, name: string): Line[] {
  let count = 0;
  for (const { line, text: content } of filledLines(text)) {
    count++;
    if (content.length > longestLine)
      throw new Refusal(
        name,
        `line ${line} has over a million characters. Keep one row a point, with its coordinates and value.`,
      );
  }
  if (count > limits.nodes + spareLines) checkRowCount(count, name);
  return [...filledLines(text)];
}

/** The cells of one row, or nothing if it ends inside quotes. */
export function splitCells(text: string, delimiter: Delimiter): string[] | undefined {
  if (delimiter === "space") {
    const words = /"([^"]*(?:""[^"]*)*)"(?![^ \t])|[^ \t]+/g;
    const cells: string[] = [];
    for (let word; cells.length <= mostColumns && (word = words.exec(text));)
      cells.push((word[1]?.replaceAll('""', '"') ?? word[0]).trim());
    return cells;
  }
  const mark = delimiterMarks[delimiter];
  const plain = (): string[] => text.split(mark, mostColumns + 1).map((cell) => cell.trim());
  if (!text.includes('"')) return plain();
  const tight = text.trimEnd().replace(/(^|[,;|\t]) +"/g, '$1"');
  const { data, errors } = new Papa.Parser({ delimiter: mark, newline: "\r" }).parse(tight, 0, false);
  const { code } = (errors as Papa.ParseError[])[0] ?? {};
  if (code) return code === "MissingQuotes" ? undefined : plain();
  return (data as string[][])[0].map((cell) => cell.trim());
}

/** A comment may follow a number, after the last quote. */
function withoutComment(text: string): string {
  const tail = text.includes("#") ? text.lastIndexOf('"') + 1 : text.length;
  const start = text.slice(tail).search(trailingComment);
  return start < 0 ? text : text.slice(0, tail + start);
}

/** Comments apart, and the rest cut into cells. A quote that is never closed is an ordinary character. */
export function splitRows(lines: Line[], delimiter: Delimiter): { rows: Row[]; comments: Line[] } {
  const rows: Row[] = [];
  const comments: Line[] = [];
  for (let i = 0; i < lines.length; i++) {
    const { line, text } = lines[i];
    if (commentMark.test(text)) {
      comments.push(lines[i]);
      continue;
    }
    let cells = splitCells(withoutComment(text), delimiter);
    for (let last = i + 1, joined = text; !cells && last < Math.min(lines.length, i + tallestCell); last++) {
      joined += `\n${lines[last].text}`;
      if (!lines[last].text.includes('"')) continue;
      const closed = splitCells(joined, delimiter);
      if (!closed) continue;
      // A quote left at the start of a cell found no partner.
      if (closed.some((cell) => cell.startsWith('"') && !joined.includes('"""'))) break;
      [cells, i] = [closed, last];
    }
    cells ??= text.split(delimiterMarks[delimiter], mostColumns + 1).map((cell) => cell.trim());
    if (cells.some(Boolean)) rows.push({ line, text, cells });
  }
  return { rows, comments };
}

/** The most common number of cells; of equally common ones, that of the later rows. */
export function usualWidth(rows: Row[]): number {
  const counts = new Map<number, number>();
  let usual = 0;
  for (const { cells } of rows) {
    counts.set(cells.length, (counts.get(cells.length) ?? 0) + 1);
    if (counts.get(cells.length)! >= (counts.get(usual) ?? 0)) usual = cells.length;
  }
  return usual;
}
