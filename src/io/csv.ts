import Papa from "papaparse";

export type Cell = string | number | boolean | undefined;

/**
 * CSV whose numbers read back to the same bits. Text that a spreadsheet would run as a formula gets an apostrophe in
 * front, which keeps it text.
 */
export function writeCsv(header: readonly string[], rows: readonly (readonly Cell[])[]): string {
  return `${Papa.unparse([header, ...rows], { newline: "\n", escapeFormulae: /^(\s*[=+\-@]|[\t\r])/ })}\n`;
}
