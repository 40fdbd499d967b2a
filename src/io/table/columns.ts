import { Refusal } from "../../core/refusal.ts";
import { plural, suggestion } from "../../core/words.ts";
import { Question, quoted } from "./question.ts";
import type { Table } from "./read-table.ts";

/** Indices into a table's columns. */
export interface Choice {
  coordinates: number[];
  value: number;
}

const counterName =
  /^(row[ ._]?(names?|n[or]|num|number|id)?|(.*[ ._])?(id|no|nr)\.?|index|idx|num|number|n[°º]|#|№|[of]id|objectid|obs|unnamed: 0|\.\.\.1)$/i;
const coordinateName = /^([xyztr]|x[0-3]|time|year|month|day|hour|lon|lat|depth|dist|distance)\b/i;

export function numericColumns(table: Table): number[] {
  return table.columns.flatMap(({ numbers }, column) => (numbers ? [column] : []));
}

export function listColumns(table: Table, columns: number[]): string {
  const names = columns.slice(0, 20).map((column) => quoted(table.columns[column].name));
  return names.join(", ") + (columns.length > 20 ? ", …" : "");
}

/** Whether a column only numbers the rows; `maybe` if it counts up but its name does not tell. */
function numbersRows(table: Table, column: number): "yes" | "no" | "maybe" {
  const { name, isNamed, numbers } = table.columns[column];
  const isFirst = column === numericColumns(table)[0];
  if (isFirst && table.answers.rowNumbers) return table.answers.rowNumbers;
  const { values } = numbers!;
  const isLabeled = isNamed ? counterName.test(name) : table.hasHeader && column === 0;
  // A name such as "NO" or "index" may also head measurements, so beyond the first column the values must count too.
  const rises = values.every((value, row) => Number.isInteger(value) && (row === 0 || value > values[row - 1]));
  if (isLabeled && (rises || (isFirst && values.every(Number.isInteger) && new Set(values).size === values.length)))
    return "yes";
  if (!isFirst || !rises || values[0] < 0 || values[0] > 1 || values.at(-1)! > 1.2 * values.length) return "no";
  if (table.columns.some((other, index) => index > column && /^x\b/i.test(other.name)) && !/^t(ime)?\b/i.test(name))
    return "yes";
  return coordinateName.test(name) ? "no" : "maybe";
}

/** The numeric columns that are not row numbers. `guess` may decide for a first column that counts up. */
export function dataColumns(table: Table, guess: (count: number) => "yes" | "no" | undefined): number[] {
  const numeric = numericColumns(table);
  return numeric.filter((column) => {
    const verdict = numbersRows(table, column);
    const answer = verdict === "maybe" ? guess(numeric.length) : verdict;
    if (answer) return answer === "no";
    const reason = `from line ${table.rows[0].line}, ${listColumns(table, [column])} counts up from ${table.rows[0].cells[column]}. It could be row numbers or a coordinate.`;
    throw new Question(table.name, reason, [
      { label: "It only numbers the rows", answers: { rowNumbers: "yes" } },
      { label: "It is a coordinate", answers: { rowNumbers: "no" } },
    ]);
  });
}

/** The column with this name, in any letter case if that is clear, or at this place counted from 1. */
export function findColumn(table: Table, wanted: string): number {
  const names = table.columns.map(({ name }) => name);
  const word = wanted.trim().normalize();
  const where = (test: (name: string, column: number) => boolean): number[] =>
    names.flatMap((name, column) => (test(name, column) ? [column] : []));
  const [found] = [
    where((name) => name === word),
    where((name) => name.toLowerCase() === word.toLowerCase()),
    where((_, column) => String(column + 1) === word),
  ].filter(({ length }) => length > 0);
  if (found?.length === 1) return found[0];
  const reason = found
    ? `${found.length} columns are called ${quoted(word)}. Give the place of one: ${found.map((column) => column + 1).join(" or ")}.`
    : `there is no column ${quoted(word)}.${suggestion(word, names)} The columns of numbers are ${listColumns(table, numericColumns(table))}.`;
  throw new Refusal(table.name, reason);
}

/**
 * Completes a choice. Of two to four numeric columns besides row numbers, the last is the value and the others are
 * coordinates. Gives nothing if there are more, and the user must choose.
 */
export function chooseColumns(table: Table, given: Partial<Choice> = {}): Choice | undefined {
  if (given.coordinates && given.value !== undefined) return { coordinates: given.coordinates, value: given.value };
  const rowCount = table.rows.length;
  const columns = dataColumns(table, (count) => {
    if (given.coordinates) return count > given.coordinates.length + 1 ? "yes" : "no";
    if (count <= 2 || (count === 3 && rowCount < 5)) return "no";
    return count > 4 || (count === 4 && rowCount >= 10) ? "yes" : undefined;
  });
  const free = columns.filter((column) => column !== given.value && !given.coordinates?.includes(column));
  if (free.length < (given.coordinates || given.value !== undefined ? 1 : 2)) {
    const found = columns.length > 0 ? ` (${listColumns(table, columns)})` : "";
    const reason = `a coordinate and a value need two columns, but the table has ${plural(columns.length, "column")} of numbers${found}`;
    throw new Refusal(
      table.name,
      `${reason}${columns.length < numericColumns(table).length ? " besides row numbers" : ""}.`,
    );
  }
  if (columns.length > 4 && !(given.coordinates && free.length === 1)) return undefined;
  const value = given.value ?? free.at(-1)!;
  return { coordinates: given.coordinates ?? free.filter((column) => column !== value), value };
}
