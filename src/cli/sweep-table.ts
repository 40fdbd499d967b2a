import type { Run, RunOutcome } from "../core/study/run.ts";
import { type Cell, writeCsv } from "../io/csv.ts";
import { printable } from "./terminal.ts";

export interface SweepRow {
  values: number[];
  outcome: RunOutcome;
}

const figures: Record<string, (run: Run) => Cell> = {
  "error.max": (run) => run.error?.max,
  "error.rms": (run) => run.error?.rms,
  leaveOneOut: (run) => run.leaveOneOut,
  condition: (run) => run.condition,
  ruledByRounding: (run) => run.isRuledByRounding,
  nodes: (run) => run.nodes,
  spacing: (run) => run.spacing,
  selected: (run) => run.selected,
  epsilon: (run) => run.epsilon,
  "residual.max": (run) => run.residual?.max,
  "misfit.max": (run) => run.misfit?.max,
};

/** The columns do not depend on how the runs went, so a figure that does not apply is an empty cell. */
export function sweepTable(keys: string[], measures: string[], rows: SweepRow[]): string {
  const header = [...keys, ...Object.keys(figures), ...measures.map((name) => `measures.${name}`), "failure"];
  const readers = [...Object.values(figures), ...measures.map((name) => (run: Run) => run.measures[name])];
  return writeCsv(
    header.map(printable),
    rows.map(({ values, outcome }) =>
      "run" in outcome
        ? [...values, ...readers.map((read) => read(outcome.run)), undefined]
        : [...values, ...readers.map(() => undefined), printable(outcome.failure)],
    ),
  );
}
