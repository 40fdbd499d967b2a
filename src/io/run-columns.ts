import type { Run } from "../core/study/run.ts";
import type { Cell } from "./csv.ts";

/** The figures of a run, by their headings in a CSV file. */
export const runColumns: Record<string, (run: Run) => Cell> = {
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
