import { isMissing, isNumber, isWord } from "./cells.ts";
import { type Answers, Question, quoted } from "./question.ts";
import { commentMark, type Delimiter, type Line, type Row, splitCells } from "./rows.ts";

/** A file cut into cells, before it is known which rows are data. */
export interface Grid {
  name: string;
  answers: Answers;
  delimiter: Delimiter;
  rows: Row[];
  comments: Line[];
  width: number;
  /** The columns that mostly hold numbers. */
  numeric: number[];
}

export interface Heading {
  /** The row of names, with one for each column from the first. */
  header?: Row;
  /** The index of the first row that may be data. */
  start: number;
}

const unit = /^(|-|[([].*[)\]]|[kcmµ]?(m|g|s|l|pa)|ft|deg|°.?|%|ppm|\w+\/\w+)$/i;

export function countIn({ cells }: Row, columns: number[], test: (cell: string) => boolean): number {
  return columns.reduce((count, column) => count + Number(test(cells[column] ?? "")), 0);
}

/** Between spaces, a name such as `depth (m)` falls into two cells. */
function rejoined(row: Row, { delimiter, width }: Grid): Row {
  if (delimiter !== "space" || row.cells.length <= width) return row;
  const text = row.text.replace(commentMark, "").trim();
  const attempts = [/\s{2,}|\t/, /\s+(?![\s([])/].map((gap) => text.split(gap));
  return { ...row, cells: attempts.find(({ length }) => length === width) ?? row.cells };
}

/** Whether a row has a name over each column of numbers. The first may go without, as row numbers often do. */
export function namesColumns(row: Row, { delimiter, numeric, width }: Grid): boolean {
  if (delimiter === "space" && row.cells.length !== width) return false;
  const named = numeric.filter((column) => column > 0 || row.cells[0] !== "" || numeric.length === 1);
  const words = countIn(row, named, isWord);
  return named.every((column) => row.cells[column]) && words > countIn(row, named, isNumber);
}

/** R names every column but the first, which holds the row names. */
function isOneNameShort(row: Row, body: Row[], grid: Grid): boolean {
  const { answers, name, numeric, width } = grid;
  if (row.cells.length !== width - 1 || width < 3 || !row.cells.every(isWord)) return false;
  if (answers.rowNumbers) return answers.rowNumbers === "yes";
  const labels = body.filter(({ cells }) => cells.length === width).map(({ cells }) => cells[0]);
  if (new Set(labels).size < labels.length) return false;
  if (body[0].text.startsWith('"') && labels.every((label) => isWord(label) || /^\d+$/.test(label))) return true;
  const counts = labels.every((label, i) => /^\d+$/.test(label) && (i === 0 || Number(label) > Number(labels[i - 1])));
  if (!counts && numeric.includes(0)) return false;
  if (numeric.includes(width - 1) && (!counts || labels.every((label, i) => Number(label) === i + 1))) return true;
  throw new Question(name, `line ${row.line} has ${width - 1} names for ${width} columns.`, [
    { label: "The first column only numbers the rows", answers: { rowNumbers: "yes" } },
    { label: "The first column is data", answers: { rowNumbers: "no" } },
  ]);
}

function askWhetherHeader({ line, text }: Row, name: string): never {
  throw new Question(name, `line ${line}: ${quoted(text)} could be the names of the columns, or data.`, [
    { label: "It names the columns", answers: { header: "yes" } },
    { label: "It is data", answers: { header: "no" } },
  ]);
}

/** pandas heads unnamed columns 0, 1, 2, which stands out if no other row is all whole numbers. */
function isNumberedHeader(first: number, { rows, numeric }: Grid): boolean {
  const { cells } = rows[first];
  const isWhole = (row: Row): boolean => countIn(row, numeric, (cell) => /^-?\d+$/.test(cell)) === numeric.length;
  const counts = cells.length >= 3 && cells.every((cell, column) => cell === String(column));
  return counts && rows.length > first + 3 && !rows.slice(first + 1).some(isWhole);
}

/** The last comment above the data, as NumPy and gnuplot write their names. */
function commentedHeader(start: number, grid: Grid): Row | undefined {
  const comment = grid.comments.findLast(({ line }) => line < grid.rows[start].line);
  if (!comment) return undefined;
  return [grid.delimiter, "comma" as const, "space" as const]
    .map((delimiter) => splitCells(comment.text.replace(commentMark, ""), delimiter) ?? [])
    .map((cells) => rejoined({ ...comment, cells }, grid))
    .find((row) => row.cells.length === grid.width && namesColumns(row, grid));
}

/** Tells the names of the columns from titles above them and data below. */
export function findHeading(grid: Grid): Heading {
  const { answers, delimiter, name, numeric, rows, width } = grid;
  const isData = (row: Row): boolean => countIn(row, numeric, isWord) === 0 && countIn(row, numeric, isNumber) > 0;
  const isFull = (row: Row): boolean => isData(row) && countIn(row, numeric, isMissing) === 0;
  const first = [isFull, isData, (row: Row) => row.cells.some(isNumber)]
    .map((test) => rows.findIndex(test))
    .find((index) => index >= 0)!;
  const isMostlyData = (row: Row): boolean =>
    row.cells.length === width && countIn(row, numeric, isNumber) >= Math.max(1, countIn(row, numeric, isWord));
  let start = first;
  while (start > 0 && (isData(rows[start - 1]) || isMostlyData(rows[start - 1]))) start--;
  if (answers.header === "no") return { start };

  const body = rows.slice(start).filter(isData);
  const above = rows.slice(0, start).map((row) => rejoined(row, grid));
  const isUnits = (row: Row): boolean => numeric.every((column) => unit.test(row.cells[column] ?? ""));
  const last = above.findLastIndex((row) => row.cells.some(isWord));
  if (last >= 0 && body.length > 0 && isOneNameShort(above[last], body, grid))
    return { header: { ...above[last], cells: ["", ...above[last].cells] }, start };
  const candidates = above.filter((row) => namesColumns(row, grid));
  const header = candidates.findLast((row) => !isUnits(row)) ?? candidates.at(-1);
  if (header) return { header, start };

  const top = rows[start];
  const isIndexed = top.cells.length > 2 && top.cells.every((cell, column) => cell === (column ? `${column - 1}` : ""));
  if (answers.header === "yes" || isIndexed) {
    if (above[last]?.cells.length === width) return { header: above[last], start };
    return { header: top, start: start + 1 };
  }
  if (countIn(top, numeric, isWord) > 0 || isNumberedHeader(start, grid)) askWhetherHeader(top, name);
  const names = above[last]?.cells.filter(Boolean) ?? [];
  if (delimiter !== "space" && names.length > 1 && names.every(isWord)) {
    if (above[last].cells.length >= width) return { header: above[last], start };
    const hint = delimiter === "comma" ? " If the numbers have decimal commas, save the file with semicolons." : "";
    const reason = `line ${above[last].line} has ${names.length} names, but line ${top.line} has ${width} cells.${hint}`;
    throw new Question(name, reason, [{ label: "It is a title, not the names", answers: { header: "no" } }]);
  }
  return { header: commentedHeader(start, grid), start };
}
