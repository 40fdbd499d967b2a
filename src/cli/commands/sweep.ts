import { availableParallelism } from "node:os";
import { type Command, InvalidArgumentError } from "commander";
import { Refusal } from "../../core/refusal.ts";
import type { Progress } from "../../core/task.ts";
import { plural } from "../../core/words.ts";
import { numberArgument } from "../arguments.ts";
import { loadScene } from "../load-scene.ts";
import { withProgress } from "../progress.ts";
import { checkedAxes, collectAxes, pointsOf, type SweepPoint } from "../sweep-axes.ts";
import { SweepPool } from "../sweep-pool.ts";
import { type SweepRow, sweepTable } from "../sweep-table.ts";
import { tell, warn } from "../terminal.ts";

const mostWorkers = 64;
/** Each thread holds matrices of its own, so more than this must be asked for. */
const mostByDefault = 8;
const workerScript = "sweep-worker.js";

function workersArgument(text: string): number {
  const count = numberArgument(text);
  if (Number.isInteger(count) && count >= 1 && count <= mostWorkers) return count;
  throw new InvalidArgumentError(`It must be a whole number from 1 to ${mostWorkers}.`);
}

/** The rows in the order of the points. Ctrl-C leaves only those that were finished. */
async function runAll(
  points: SweepPoint[],
  workers: number,
  onProgress: (progress: Progress) => void,
): Promise<SweepRow[]> {
  const queue = points.toSorted((a, b) => a.turn - b.turn);
  const rows = new Map<SweepPoint, SweepRow>();
  const pool = new SweepPool(new URL(workerScript, import.meta.url), Math.min(workers, points.length));
  const interruption = new AbortController();
  const interrupt = (): void => interruption.abort();
  process.once("SIGINT", interrupt);
  try {
    await pool.run(
      queue.map(({ scene }) => scene),
      (outcome, index) => {
        rows.set(queue[index], { values: queue[index].values, outcome });
        onProgress({ stage: `${rows.size} of ${points.length} runs`, fraction: rows.size / points.length });
      },
      interruption.signal,
    );
  } catch (error) {
    if (!interruption.signal.aborted) throw error;
  } finally {
    process.off("SIGINT", interrupt);
    await pool.close();
  }
  return points.flatMap((point) => rows.get(point) ?? []);
}

export function addSweep(program: Command): void {
  const command = program
    .command("sweep")
    .description("solve a scene for a range of one or two of its numbers, and print CSV")
    .argument("<SCENE>", "a JSON file, a gallery id, or - for standard input")
    .requiredOption("--vary <KEY>", "the number to vary, such as method.epsilon; a second --vary makes a grid")
    .requiredOption("--from <A>", "its first value", numberArgument)
    .requiredOption("--to <B>", "its last value", numberArgument)
    .requiredOption("--steps <N>", "how many values", numberArgument)
    .option("--log", "space the values by equal ratios")
    .option("--workers <N>", `how many threads (default: one a core, up to ${mostByDefault})`, workersArgument);
  const given = collectAxes(command);

  command.action(async (source: string, options: { workers?: number }) => {
    const { workers = Math.min(mostByDefault, availableParallelism()) } = options;
    const scene = await loadScene(source);
    const axes = checkedAxes(scene, given);
    const points = pointsOf(scene, axes);
    const rows = await withProgress((onProgress) => runAll(points, workers, onProgress));

    const failures = rows.flatMap(({ outcome }) => ("failure" in outcome ? [outcome.failure] : []));
    if (failures.length === points.length) throw new Refusal("no run succeeded", failures[0]);
    if (failures.length > 0) {
      const message = `${failures.length} of ${plural(rows.length, "run")} failed. The last column says why.`;
      warn({ code: "failed-runs", message });
    }
    if (rows.length < points.length) {
      tell(`meshless: interrupted after ${rows.length} of ${plural(points.length, "run")}.`);
      process.exitCode = 130;
    }
    const keys = axes.map(({ key }) => key);
    process.stdout.write(sweepTable(keys, Object.keys(scene.measures ?? {}), rows));
  });
}
