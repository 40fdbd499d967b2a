import { limits } from "../../core/limits.ts";
import { Refusal } from "../../core/refusal.ts";
import { decode } from "../decode.ts";
import { findBody } from "./body.ts";
import { isMissing, isNumber, isQuantity } from "./cells.ts";
import { type Numbers, readNumbers } from "./decimal.ts";
import { declaredDelimiter, findDelimiter } from "./delimiter.ts";
import { findHeading, type Grid } from "./header.ts";
import { type Answers, quoted } from "./question.ts";
import {
  checkRowCount,
  type Delimiter,
  linesOf,
  mostColumns,
  type Row,
  type Skipped,
  splitRows,
  usualWidth,
} from "./rows.ts";

export interface Column {
  /** From the header, or `column 2` where that has none. */
  name: string;
  isNamed: boolean;
  /** Absent if the column holds text or nothing. */
  numbers?: Numbers;
}

export interface Table {
  name: string;
  answers: Answers;
  delimiter: Delimiter;
  hasHeader: boolean;
  columns: Column[];
  /** The rows of data as they were written. A row may lack its last cells. */
  rows: Row[];
  /** Every line that is not data, the header or empty. */
  skipped: Skipped[];
  /** What was taken for granted. */
  notes: string[];
}

export interface TableOptions {
  /** What to call the file in messages. */
  name?: string;
  answers?: Answers;
  /** 1 if a single column will do, so that `1,5` may be one number. */
  fewestColumns?: number;
}

function mostlyNumbers(rows: Row[]): number[] {
  const balance: number[] = [];
  for (const { cells } of rows) {
    cells.forEach((cell, column) => {
      if (isQuantity(cell)) balance[column] = (balance[column] ?? 0) + 1;
    });
  }
  const candidates = balance.flatMap((_, column) => [column]);
  // The first row may be a header with some numbers for names.
  for (const { cells } of rows.slice(1))
    for (const column of candidates) if (!isMissing(cells[column]) && !isQuantity(cells[column])) balance[column]--;
  return candidates.filter((column) => balance[column] >= 0);
}

function gridOf(text: string, { name, answers, fewestColumns }: Required<TableOptions>): Grid {
  if (/^\s*(\{\s*"|\[\s*[[{]|<[?!a-z])/i.test(text) && /[}\]>]$/.test(text.trimEnd()))
    throw new Refusal(name, "this is JSON, XML or HTML, not a table. Save the table as CSV.");
  const lines = linesOf(text, name);
  const declared = lines.length > 0 ? declaredDelimiter(lines[0]) : undefined;
  if (declared) lines.shift();
  const delimiter = answers.delimiter ?? declared ?? findDelimiter(lines, fewestColumns, name);
  const { rows, comments } = splitRows(lines, delimiter);
  const widest = rows.reduce((most, { cells }) => Math.max(most, cells.length), 0);
  if (widest > mostColumns || widest * rows.length > limits.fileBytes)
    throw new Refusal(name, "the table has too many columns. Keep one row a point, with its coordinates and value.");
  const filled = rows.filter(({ cells }) => cells.some(isNumber));
  const width = usualWidth(filled);
  const numeric = mostlyNumbers(filled.filter(({ cells }) => cells.length === width));
  if (numeric.length === 0) {
    const last = rows.at(-1);
    throw new Refusal(name, `no column holds numbers.${last ? ` Line ${last.line} reads ${quoted(last.text)}.` : ""}`);
  }
  return { name, answers, delimiter, rows, comments, width, numeric };
}

/** Reads a table as people save them. Throws a `Question` if it can be read in two ways, and a `Refusal` if in none. */
export function readTable(input: Uint8Array | string, options: TableOptions = {}): Table {
  const { name = "table", answers = {}, fewestColumns = 2 } = options;
  const { text, assumed } = decode(input, name, answers.encoding);
  const grid = gridOf(text, { name, answers, fewestColumns });
  const { header, start } = findHeading(grid);
  const { body, skipped } = findBody(grid, { header, start });
  if (body.length === 0) throw new Refusal(name, "there are no rows of numbers.");
  checkRowCount(body.length, name);

  // A named column that most rows leave off has been overlooked so far.
  const names = header?.cells ?? [];
  const late = names.length > grid.width ? mostlyNumbers(body).filter((column) => column >= grid.width) : [];
  const numbers = readNumbers(body, { ...grid, numeric: [...grid.numeric, ...late] });
  const columns = Array.from({ length: Math.max(grid.width, names.length) }, (_, column) => ({
    name: names[column]?.replace(/\s+/g, " ").normalize() || `column ${column + 1}`,
    isNamed: Boolean(names[column]),
    numbers: numbers.get(column),
  }));
  const passed = [
    ...grid.rows.slice(0, start).map(({ line }) => ({ line, reason: "a title or note above the data" })),
    ...grid.comments.map(({ line }) => ({ line, reason: "a comment" })),
  ].filter(({ line }) => line !== header?.line);
  const isGuessed = assumed && /[^ -~]/.test(names.join());
  const empty = columns.filter(({ isNamed }, column) => isNamed && body.every(({ cells }) => isMissing(cells[column])));
  return {
    name,
    answers,
    delimiter: grid.delimiter,
    hasHeader: header !== undefined,
    columns,
    rows: body,
    skipped: [...passed, ...skipped].toSorted((a, b) => a.line - b.line),
    notes: [
      ...(isGuessed ? [`The file is not UTF-8, so its names were read as ${assumed}.`] : []),
      ...(empty.length > 0
        ? [
            `No row has a value for ${empty
              .slice(0, 20)
              .map((column) => quoted(column.name))
              .join(", ")}.`,
          ]
        : []),
    ],
  };
}
