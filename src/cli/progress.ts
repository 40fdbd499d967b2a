import { SingleBar } from "cli-progress";
import type { Progress } from "../core/task.ts";

const quietMs = 2000;

/** Shows the progress of work that turns out to be long: as a bar on a terminal, and now and then as a line in a log. */
export async function withProgress<Value>(
  work: (onProgress: (progress: Progress) => void) => Promise<Value>,
): Promise<Value> {
  const start = performance.now();
  let bar: SingleBar | undefined;
  try {
    return await work(({ stage, fraction }) => {
      if (performance.now() - start < quietMs) return;
      if (bar) return bar.update(fraction, { stage });
      bar = new SingleBar({
        format: process.stderr.isTTY ? "{bar} {percentage} %  {stage}" : "{stage}: {percentage} %",
        barsize: 24,
        clearOnComplete: true,
        linewrap: true,
        noTTYOutput: true,
        notTTYSchedule: 5000,
      });
      bar.start(1, fraction, { stage });
    });
  } finally {
    bar?.stop();
  }
}
