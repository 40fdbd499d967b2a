import { Refusal } from "../../core/refusal.ts";
import type { DataSpec } from "../../core/scene/schema.ts";
import { plural } from "../../core/words.ts";
import { skipBadRows } from "./body.ts";
import { isMissing } from "./cells.ts";
import { type Choice, dataColumns, listColumns } from "./columns.ts";
import { Question, quoted } from "./question.ts";
import type { Table } from "./read-table.ts";
import type { Skipped } from "./rows.ts";

/** What the user should be told about how a table was read. */
export interface Report {
  skipped: Skipped[];
  notes: string[];
}

/** The rows that have a number in each of the columns. */
function extract(table: Table, chosen: number[]): Report & { rows: number[][]; lines: number[] } {
  const columns = chosen.map((column) => {
    const { numbers } = table.columns[column];
    if (!numbers) throw new Refusal(table.name, `the column ${listColumns(table, [column])} does not hold numbers.`);
    if (numbers.doubt) throw numbers.doubt;
    return numbers;
  });
  const rows: number[][] = [];
  const lines: number[] = [];
  const skipped = [...table.skipped];
  table.rows.forEach(({ cells, line }, index) => {
    const row = columns.map(({ values }) => values[index]);
    const gaps = chosen.filter((_, k) => Number.isNaN(row[k]));
    if (gaps.length === 0) {
      rows.push(row);
      lines.push(line);
      return;
    }
    const bad = gaps.find((column) => !isMissing(cells[column]));
    const reason =
      bad === undefined
        ? `no value for ${listColumns(table, gaps)}`
        : `${quoted(cells[bad])} in ${listColumns(table, [bad])} is not a finite number`;
    if (bad !== undefined && !table.answers.badRows)
      throw new Question(table.name, `line ${line}: ${reason}.`, [skipBadRows]);
    skipped.push({ line, reason });
  });
  if (rows.length === 0) throw new Refusal(table.name, `no row has a number in each of ${listColumns(table, chosen)}.`);
  const notes = [...table.notes, ...columns.flatMap(({ note }) => note ?? [])];
  return { rows, lines, skipped: skipped.toSorted((a, b) => a.line - b.line), notes };
}

/** A scene's `data`. Like `readTable` it may throw a `Question`, but only about the chosen columns. */
export function tableData(
  table: Table,
  { coordinates, value }: Choice,
): Report & { data: Required<Omit<DataSpec, "duplicates">> } {
  const chosen = [...coordinates, value];
  if (coordinates.length < 1 || coordinates.length > 3)
    throw new Refusal(table.name, `choose one to three coordinates, not ${coordinates.length}.`);
  const repeated = chosen.find((column, k) => chosen.indexOf(column) < k);
  if (repeated !== undefined)
    throw new Refusal(table.name, `the column ${listColumns(table, [repeated])} is chosen twice.`);
  const { rows, lines, ...report } = extract(table, chosen);
  const plainNames = [...["x", "y", "z"].slice(0, coordinates.length), "value"];
  const names = chosen.map((column, k) => (table.columns[column].isNamed ? table.columns[column].name : plainNames[k]));
  const data = { points: rows.map((row) => row.slice(0, -1)), values: rows.map((row) => row.at(-1)!), lines, names };
  return { data, ...report };
}

/** Points with the given coordinates, from the first numeric columns besides row numbers, in their order. */
export function tablePoints(table: Table, coordinates: string[]): Report & { points: number[][] } {
  const dimension = coordinates.length;
  const columns = dataColumns(table, (count) => {
    if (count <= dimension || table.columns[0].name === coordinates[0]) return "no";
    return table.rows.length >= 10 && count > 2 ? "yes" : undefined;
  });
  if (columns.length < dimension) {
    const reason = `the data have ${plural(dimension, "coordinate")} (${coordinates.map(quoted).join(", ")}), but this table has ${plural(columns.length, "column")} of numbers.`;
    throw new Refusal(table.name, reason);
  }
  const chosen = columns.slice(0, dimension);
  const { rows, skipped, notes } = extract(table, chosen);
  const names = chosen.map((column) => table.columns[column].name.toLowerCase());
  const isShuffled = coordinates.some((name, k) => ![k, -1].includes(names.indexOf(name.toLowerCase())));
  if (isShuffled || columns.length > dimension) {
    const unused = columns.length > dimension ? ` Not used: ${listColumns(table, columns.slice(dimension))}.` : "";
    notes.push(
      `Columns are matched by order: ${listColumns(table, chosen)} taken as ${coordinates.map(quoted).join(", ")}.${unused}`,
    );
  }
  return { points: rows, skipped, notes };
}

/** One sentence for each reason, such as `Skipped 2 rows (lines 43, 44): no value for "om".` */
export function describeSkipped(skipped: Skipped[], most = 10): string[] {
  const groups = new Map<string, number[]>();
  for (const { line, reason } of skipped) {
    if (!groups.has(reason)) groups.set(reason, []);
    groups.get(reason)!.push(line);
  }
  const sentences = [...groups].slice(0, most).map(([reason, lines]) => {
    const list = lines.slice(0, most).join(", ") + (lines.length > most ? ", …" : "");
    return `Skipped ${plural(lines.length, "row")} (${lines.length > 1 ? "lines" : "line"} ${list}): ${reason}.`;
  });
  return groups.size > most ? [...sentences, `Skipped ${plural(skipped.length, "row")} in all.`] : sentences;
}
