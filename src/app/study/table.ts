import { type Cell, writeCsv } from "../../io/csv.ts";
import { runColumns } from "../../io/run-columns.ts";
import { download } from "../files/download.ts";
import { runOf, type Sample } from "./curves.ts";

/** One row a run. `keys` head the name of its curve and its place along it. */
export function downloadRuns(stem: string, keys: [string, string], curves: { name: Cell; samples: Sample[] }[]): void {
  const rows = curves.flatMap(({ name, samples }) =>
    samples.map((sample) => {
      const run = runOf(sample);
      const failure = "failure" in sample.outcome ? sample.outcome.failure : undefined;
      return [name, sample.x, ...Object.values(runColumns).map((read) => run && read(run)), failure];
    }),
  );
  const text = writeCsv([...keys, ...Object.keys(runColumns), "failure"], rows);
  download(`${stem}.csv`, text, "text/csv");
}
