import { execFileSync } from "node:child_process";
import { fileURLToPath } from "node:url";
import { randomNumbers } from "../../src/core/geometry/sequences.ts";
import { tabulate } from "../../src/core/linalg/matrix.ts";
import { poisson } from "../../src/gallery/ling2016/scenes.ts";
import { builtLibrary, bundled } from "../built.ts";
import { type PythonPeer, startScipy } from "../python.ts";
import { race, type Runner, timed } from "../race.ts";
import type { Target } from "../target.ts";

const noScipy = { skipped: "SciPy is not installed" };

function solveLargeGrid(): { milliseconds: number; megabytes: number } {
  const words = [fileURLToPath(new URL("../solve-once.js", import.meta.url)), JSON.stringify(poisson(101, "gaussian"))];
  const lap = JSON.parse(execFileSync(process.execPath, words, { encoding: "utf8" }));
  if (!(lap.error <= 1e-7)) throw new Error(`The error is ${lap.error}, so the time means nothing.`);
  return lap;
}

/** The peer only factors a random matrix of that size. It takes long, so it runs once, between our turns. */
async function* largeGrid(scipy?: PythonPeer): AsyncGenerator<Target> {
  const first = solveLargeGrid();
  const lu = await scipy?.runner({ name: "lu", size: 101 ** 2 })();
  const laps = [first, solveLargeGrid(), solveLargeGrid()];
  const ours = laps.map(({ milliseconds }) => milliseconds).toSorted((a, b) => a - b)[1];
  const outcome = lu ? { ours, theirs: lu.milliseconds } : noScipy;
  yield { name: "block-greedy solve, 101 x 101 nodes", peer: "SciPy LU", needed: 5, outcome };
  const peak = Math.max(...laps.map(({ megabytes }) => megabytes));
  yield { name: "  its peak memory, in MB", peer: "budget", needed: 1, outcome: { ours: peak, theirs: 400 } };
}

/** Both runs must keep the same number of centers, which is the answer that the race compares. */
async function* tenfoldCandidates(): AsyncGenerator<Target> {
  const { solve } = await builtLibrary();
  for (const solver of ["block-greedy", "sequential-greedy"]) {
    const scene = poisson(2, "gaussian");
    const among = (count: number): Runner =>
      timed(
        () =>
          solve({ ...scene, nodes: { type: "halton", count }, method: { ...scene.method, solver, maxCenters: 100 } }),
        ({ selected }) => [selected!],
      );
    const { ours, theirs } = await race(among(20_000), among(2000), 3);
    yield {
      name: `${solver}, 20,000 candidates`,
      peer: "15 x 2,000",
      needed: 1,
      outcome: { ours, theirs: 15 * theirs },
    };
  }
}

async function pivotedQr(scipy?: PythonPeer): Promise<Target> {
  const size = 1000;
  const jobs = await bundled<typeof import("../dense-jobs.ts")>(new URL("../dense-jobs.ts", import.meta.url));
  const matrix = tabulate(size, size, randomNumbers(1));
  const ours = timed(
    () => jobs.pivotedQr(matrix),
    ({ data }) => Array.from({ length: size }, (_, i) => Math.abs(data[i * size + i])),
  );
  const times = scipy && (await race(ours, scipy.runner({ name: "pivoted-qr", size }), 7));
  const outcome = times ? { ours: times.ours, theirs: 3 * times.theirs } : noScipy;
  return { name: `pivoted QR, n = ${size}`, peer: "3 x LAPACK", needed: 1, outcome };
}

export async function* greedy(): AsyncGenerator<Target> {
  const scipy = startScipy("factor.py");
  try {
    yield* largeGrid(scipy);
    yield* tenfoldCandidates();
    yield await pivotedQr(scipy);
  } finally {
    scipy?.close();
  }
}
