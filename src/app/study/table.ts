import { type Cell, writeCsv } from "../../io/csv.ts";
import { writeLatex } from "../../io/latex.ts";
import { runColumns } from "../../io/run-columns.ts";
import { download } from "../files/download.ts";
import { runOf, type Sample } from "./curves.ts";

export interface RunTable {
  /** The name of the file. */
  stem: string;
  /** They head the name of a run's curve, and its place along it. */
  keys: [string, string];
  curves: { name: Cell; samples: Sample[] }[];
}

/** One row a run. */
function rowsOf({ curves }: RunTable, columns: string[], remark: (sample: Sample) => Cell): Cell[][] {
  return curves.flatMap(({ name, samples }) =>
    samples.map((sample) => {
      const run = runOf(sample);
      return [name, sample.x, ...columns.map((column) => run && runColumns[column](run)), remark(sample)];
    }),
  );
}

export function downloadCsv(table: RunTable): void {
  const columns = Object.keys(runColumns);
  const rows = rowsOf(table, columns, ({ outcome }) => ("failure" in outcome ? outcome.failure : undefined));
  download(`${table.stem}.csv`, writeCsv([...table.keys, ...columns, "failure"], rows), "text/csv");
}

/** What fits across a page. */
const printed = {
  "error.max": "Max error",
  "residual.max": "Max residual",
  leaveOneOut: "Leave-one-out",
  selected: "Columns",
  condition: "Condition",
};

export function downloadLatex(table: RunTable): void {
  const remark = (sample: Sample): Cell =>
    runOf(sample) ? (runOf(sample)!.isRuledByRounding ? "rounding rules" : undefined) : "failed";
  const rows = rowsOf(table, Object.keys(printed), remark);
  const keys = table.keys.map((key) => ({ "method.epsilon": "ε", "nodes.count": "N" })[key] ?? key.split(".").at(-1)!);
  const isKept = (_: Cell, k: number): boolean =>
    k === 0 ? table.curves.length > 1 : rows.some((row) => row[k] !== undefined);
  const header = [...keys, ...Object.values(printed), "Remark"].filter(isKept);
  const kept = rows.map((row) => row.filter(isKept));
  download(`${table.stem}.tex`, writeLatex(header, kept), "application/x-tex");
}
