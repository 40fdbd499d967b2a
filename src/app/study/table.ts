import type { Run } from "../../core/study/run.ts";
import { type Cell, writeCsv } from "../../io/csv.ts";
import { download } from "../files/download.ts";
import { runOf, type Sample } from "./curves.ts";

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

/** One row a run. `keys` head the name of its curve and its place along it. */
export function downloadRuns(stem: string, keys: [string, string], curves: { name: Cell; samples: Sample[] }[]): void {
  const rows = curves.flatMap(({ name, samples }) =>
    samples.map((sample) => {
      const run = runOf(sample);
      const failure = "failure" in sample.outcome ? sample.outcome.failure : undefined;
      return [name, sample.x, ...Object.values(figures).map((read) => run && read(run)), failure];
    }),
  );
  const text = writeCsv([...keys, ...Object.keys(figures), "failure"], rows);
  download(`${stem}.csv`, text, "text/csv");
}
