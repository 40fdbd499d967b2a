import { SweepPool } from "../../src/cli/sweep-pool.ts";
import { evaluate } from "../../src/core/expression/evaluate.ts";
import { toList } from "../../src/core/geometry/points.ts";
import { buildModel } from "../../src/core/scene/build-model.ts";
import type { Scene } from "../../src/core/scene/schema.ts";
import { valuesOf, withValue } from "../../src/core/study/vary.ts";
import { startScipy } from "../python.ts";
import { race, type Runner, timed } from "../race.ts";
import type { Target } from "../target.ts";

const { nodes, problem } = buildModel({
  domain: { type: "box", min: [0, 0], max: [1, 1] },
  target: "franke(x, y)",
  nodes: { type: "halton", count: 400 },
});
const data = { points: toList(nodes).map((point) => [...point]), values: [...evaluate(problem.exact[0]!, nodes)] };

/** Given as data, so that neither side evaluates the fit between the nodes. */
const scene: Scene = { data, method: { kernel: "gaussian", degree: -1 } };

/** A range in which rounding leaves the two sides' answers comparable. */
const epsilons = valuesOf({ key: "method.epsilon", from: 9, to: 18, steps: 40, log: true });

/** Each of our runs also estimates the condition number and measures the misfit; the peer's do not. */
function sweepOn(pool: SweepPool): Runner {
  const scenes = epsilons.map((epsilon) => withValue(scene, "method.epsilon", epsilon));
  const curve = new Float64Array(scenes.length);
  return timed(
    () => pool.run(scenes, (outcome, index) => (curve[index] = "run" in outcome ? outcome.run.leaveOneOut! : NaN)),
    () => curve,
  );
}

/** Neither the start of a thread nor that of Python is timed. */
export async function* sweep(): AsyncGenerator<Target> {
  const job = { ...data, epsilons };
  const script = new URL("../../dist/lib/sweep-worker.js", import.meta.url);
  const [one, two] = [new SweepPool(script, 1), new SweepPool(script, 2)];
  const scipy = startScipy("sweep.py");
  try {
    const outcome = scipy ? await race(sweepOn(one), scipy.runner(job), 7) : { skipped: "no Python with SciPy" };
    yield { name: "sweep 40 at 400 nodes, leave-one-out", peer: "SciPy", needed: 0.5, outcome };
    const doubled = await race(sweepOn(two), sweepOn(one), 7);
    yield { name: "the same sweep on two workers", peer: "one worker", needed: 1.6, outcome: doubled };
  } finally {
    scipy?.close();
    await Promise.all([one.close(), two.close()]);
  }
}
