import { execFileSync } from "node:child_process";
import { fileURLToPath } from "node:url";
import type { Scene } from "../../src/index.ts";
import { startScipy } from "../python.ts";
import { median } from "../race.ts";
import type { Target } from "../target.ts";

const stencil = 20;

/** `untilSolved` runs from placing the nodes to the solution, and `milliseconds` on to the verdict. `factoring` starts from the matrix. */
type Lap = Record<"milliseconds" | "untilSolved" | "factoring" | "megabytes", number>;

function solvePoisson(count: number): Lap {
  const scene: Scene = {
    domain: { type: "box", min: [0, 0], max: [1, 1] },
    equations: ["lap(u) = auto"],
    boundary: [{ conditions: ["u = auto"] }],
    exact: { u: "franke(x, y)" },
    nodes: { type: "halton", count },
    method: { name: "rbf-fd", stencil },
  };
  const words = [fileURLToPath(new URL("../solve-once.js", import.meta.url)), JSON.stringify(scene)];
  const lap = JSON.parse(execFileSync(process.execPath, words, { encoding: "utf8" }));
  // Cubics give second order, so the error falls as 1/count.
  if (!(lap.error <= 10 / count)) throw new Error(`The error is ${lap.error}, so the time means nothing.`);
  return lap;
}

function medianTime(laps: Lap[], time: keyof Lap = "untilSolved"): number {
  return median(laps.map((lap) => lap[time]));
}

export async function* local(): AsyncGenerator<Target> {
  const scipy = startScipy("sparse.py");
  try {
    const laps: Lap[] = [];
    const [splu, whole]: number[][] = [[], []];
    for (let round = 0; round < 3; round++) {
      laps.push(solvePoisson(100_000));
      const lap = await scipy?.runner({ count: 100_000, stencil })();
      if (!lap) continue;
      splu.push(lap.milliseconds);
      whole.push(lap.milliseconds + lap.answer[0]);
    }
    const against = (ours: number, times: number[]): Target["outcome"] =>
      scipy ? { ours, theirs: median(times) } : { skipped: "SciPy is not installed" };
    const ours = medianTime(laps);
    yield { name: "rbf-fd solve, 100,000 nodes", peer: "best splu", needed: 1, outcome: against(ours, splu) };
    yield { name: "  against weights and splu", peer: "SciPy", needed: 1, outcome: against(ours, whole) };
    const factoring = against(medianTime(laps, "factoring"), splu);
    yield { name: "  from its matrix on", peer: "best splu", needed: 1, outcome: factoring };
    const judged = { ours: medianTime(laps, "milliseconds"), theirs: 1.5 * ours };
    yield { name: "  with its verdict", peer: "1.5 x solve", needed: 1, outcome: judged };
    const peak = Math.max(...laps.map(({ megabytes }) => megabytes));
    yield { name: "  its peak memory, in MB", peer: "budget", needed: 1, outcome: { ours: peak, theirs: 1500 } };
    const tenth = medianTime([1, 2, 3].map(() => solvePoisson(10_000)));
    yield { name: "  its growth", peer: "25 x 10,000", needed: 1, outcome: { ours, theirs: 25 * tenth } };
  } finally {
    scipy?.close();
  }
}
