import { setFlagsFromString } from "node:v8";
import { runInNewContext } from "node:vm";
import { SparseBuilder } from "../../src/core/forms/sparse-builder.ts";
import { isOnBoundary } from "../../src/core/geometry/points.ts";
import { difference, maxAbs } from "../../src/core/linalg/vector.ts";
import { buildModel } from "../../src/core/scene/build-model.ts";
import type { Scene } from "../../src/core/scene/schema.ts";
import { Evolution } from "../../src/core/scene/time/evolution.ts";
import { findSolver } from "../../src/core/solvers/catalog.ts";
import { complete } from "../../src/core/task.ts";
import { startScipy } from "../python.ts";
import { type Lap, race, takeTurns } from "../race.ts";
import type { Target } from "../target.ts";

const start = (scene: Scene): Evolution => complete(Evolution.start(buildModel(scene), { solver: findSolver("auto") }));

function stepTo(run: Evolution, time: number): void {
  while (!run.isDone && run.time < time * (1 - 1e-9)) complete(run.step());
  if (run.stop) throw new Error(run.stop.message);
}

const firstField = ({ frame, model }: Evolution): Float64Array => frame.coefficients.slice(0, model.nodes.count);

function timeSteps(run: Evolution): Lap {
  const began = performance.now();
  stepTo(run, Infinity);
  return { milliseconds: performance.now() - began, answer: firstField(run) };
}

setFlagsFromString("--expose-gc");
const collectGarbage: () => void = runInNewContext("gc");

/** The heap, and the arrays and WebAssembly memories outside it. */
async function megabytesHeld(): Promise<number> {
  for (let pass = 0; pass < 3; pass++) {
    collectGarbage();
    await new Promise((resume) => setTimeout(resume, 30));
  }
  const { heapUsed, external } = process.memoryUsage();
  return (heapUsed + external) / 1e6;
}

const chemistry = { a: 1, b: 3, d: 0.002 };
const step = 0.01;

function brusselator(side: number, steps: number): Scene {
  return {
    parameters: chemistry,
    domain: { type: "box", min: [0, 0], max: [1, 1] },
    nodes: { type: "grid", counts: [side, side] },
    fields: ["u", "v"],
    equations: ["u_t = d*lap(u) + a - (b + 1)*u + u^2*v", "v_t = d*lap(v) + b*u - u^2*v"],
    boundary: [{ conditions: ["u = a", "v = b/a"] }],
    initial: { u: "a + sin(pi*x)*sin(2*pi*y)/2", v: "b/a" },
    method: { name: "rbf-fd" },
    time: { end: step * steps, step, scheme: "crank-nicolson", sweeps: 2 },
  };
}

/** The same run for SciPy, from just after our first step and on our own Laplacian. */
function peerJob(run: Evolution, steps: number): object {
  const { nodes } = run.model;
  const builder = new SparseBuilder(nodes.count);
  const parts = run.discrete.layout.space.rowsAt(nodes, [
    { field: 0, derivative: [2, 0, 0] },
    { field: 0, derivative: [0, 2, 0] },
  ]);
  for (let node = 0; node < nodes.count; node++) {
    for (const rows of parts) builder.addShapes(rows, node, 1);
    builder.commit(node);
  }
  const { starts, indices, values } = builder.matrix;
  const inner = Array.from({ length: nodes.count }, (_, node) => Number(!isOnBoundary(nodes, node)));
  const [u, v] = [0, 1].map((field) => [
    ...run.frame.coefficients.subarray(field * nodes.count, (field + 1) * nodes.count),
  ]);
  return { ...chemistry, step, steps, u, v, inner, starts: [...starts], indices: [...indices], values: [...values] };
}

async function* reactionTargets(): AsyncGenerator<Target> {
  const steps = 300;
  const factored = (): Evolution => {
    const run = start(brusselator(50, steps + 1));
    stepTo(run, step);
    return run;
  };
  const scipy = startScipy("brusselator.py");
  try {
    const outcome = scipy
      ? await race(async () => timeSteps(factored()), scipy.runner(peerJob(factored(), steps)), 5)
      : { skipped: "SciPy is not installed" };
    yield { name: "Brusselator, 2,500 nodes, 300 steps", peer: "SciPy", needed: 1, outcome };
  } finally {
    scipy?.close();
  }

  const before = await megabytesHeld();
  const run = start(brusselator(20, 100_000));
  stepTo(run, step * 12_500);
  const early = (await megabytesHeld()) - before;
  stepTo(run, Infinity);
  const outcome = { ours: (await megabytesHeld()) - before, theirs: 1.1 * early };
  yield {
    name: `  MB after ${run.frame.index.toLocaleString("en-US")} steps`,
    peer: "1.1 x eighth",
    needed: 1,
    outcome,
  };
}

function subdiffusion(steps: number, history?: "full"): Scene {
  return {
    domain: { type: "box", min: [0, 0], max: [1, 1] },
    nodes: { type: "grid", counts: [21, 21] },
    equations: ["caputo(u, 0.5) = lap(u)"],
    boundary: [{ conditions: ["u = 0"] }],
    initial: { u: "sin(pi*x)*sin(pi*y)" },
    method: { name: "rbf-fd" },
    time: { end: 1, step: 1 / steps, history },
  };
}

async function* memoryTargets(): AsyncGenerator<Target> {
  const [few, many] = [1500, 15_000];
  const runner = (steps: number) => async (): Promise<Lap> => timeSteps(start(subdiffusion(steps)));
  const times = await takeTurns(runner(many), runner(few), 3);
  yield {
    name: "caputo, 15,000 steps",
    peer: "12 x 1,500",
    needed: 1,
    outcome: { ours: times.ours, theirs: 12 * times.theirs },
  };

  const held = async (steps: number): Promise<number> => {
    const before = await megabytesHeld();
    const run = start(subdiffusion(steps));
    stepTo(run, Infinity);
    const after = await megabytesHeld();
    return run.isDone ? after - before : NaN;
  };
  yield {
    name: "  its memory, in MB",
    peer: "1.5 x 1,500",
    needed: 1,
    outcome: { ours: await held(many), theirs: 1.5 * (await held(few)) },
  };

  const [compressed, full] = [undefined, "full" as const].map(
    (history) => timeSteps(start(subdiffusion(3000, history))).answer as Float64Array,
  );
  const gap = maxAbs(difference(compressed, full)) / maxAbs(full);
  yield { name: "  off the full sum, in 1e-12", peer: "1e-8", needed: 1, outcome: { ours: 1e12 * gap, theirs: 1e4 } };
}

export async function* time(): AsyncGenerator<Target> {
  yield* reactionTargets();
  yield* memoryTargets();
}
