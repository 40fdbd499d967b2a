import type { Run, RunOutcome } from "../core/study/run.ts";
import { writeCsv } from "../io/csv.ts";
import { runColumns } from "../io/run-columns.ts";
import { printable } from "./terminal.ts";

export interface SweepRow {
  values: number[];
  outcome: RunOutcome;
}

/** The columns do not depend on how the runs went, so a figure that does not apply is an empty cell. */
export function sweepTable(keys: string[], measures: string[], rows: SweepRow[]): string {
  const header = [...keys, ...Object.keys(runColumns), ...measures.map((name) => `measures.${name}`), "failure"];
  const readers = [...Object.values(runColumns), ...measures.map((name) => (run: Run) => run.measures[name])];
  return writeCsv(
    header.map(printable),
    rows.map(({ values, outcome }) =>
      "run" in outcome
        ? [...values, ...readers.map((read) => read(outcome.run)), undefined]
        : [...values, ...readers.map(() => undefined), printable(outcome.failure)],
    ),
  );
}
