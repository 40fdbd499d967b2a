export { type Choice, chooseColumns, findColumn, listColumns, numericColumns } from "./columns.ts";
export { describeSkipped, type Report, tableData, tablePoints } from "./extract.ts";
export { type Answers, type Option, Question, type Topic, topics } from "./question.ts";
export { type Column, readTable, type Table, type TableOptions } from "./read-table.ts";
export type { Skipped } from "./rows.ts";
