import { Refusal } from "../../src/core/refusal.ts";
import type { DataSpec } from "../../src/core/scene/schema.ts";
import {
  type Answers,
  type Choice,
  chooseColumns,
  describeSkipped,
  numericColumns,
  type Option,
  Question,
  readTable,
  tableData,
} from "../../src/io/table/index.ts";

export interface TableRequest {
  name: string;
  content: Uint8Array | string;
  answers: Answers;
  choice?: Choice;
}

/** As far as reading got. It has `data` or a `complaint`, or neither if columns are still to be chosen. */
export interface TableReading {
  preview?: { names: string[]; numeric: number[]; rows: string[][] };
  choice?: Choice;
  data?: DataSpec;
  /** Skipped rows and assumptions, in sentences. */
  remarks: string[];
  /** A question, if it has options. */
  complaint?: { reason: string; options: Option[] };
}

export function readingOf({ name, content, answers, choice }: TableRequest): TableReading {
  const reading: TableReading = { remarks: [] };
  try {
    const table = readTable(content, { name, answers });
    reading.preview = {
      names: table.columns.map((column) => column.name),
      numeric: numericColumns(table),
      rows: table.rows.slice(0, 5).map(({ cells }) => cells),
    };
    reading.choice = choice ?? chooseColumns(table);
    if (!reading.choice) return reading;
    const { data, skipped, notes } = tableData(table, reading.choice);
    return { ...reading, data, remarks: [...describeSkipped(skipped), ...notes] };
  } catch (error) {
    if (!(error instanceof Refusal)) throw error;
    return { ...reading, complaint: { reason: error.reason, options: error instanceof Question ? error.options : [] } };
  }
}
