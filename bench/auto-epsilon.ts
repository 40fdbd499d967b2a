import { evaluate } from "../src/core/expression/evaluate.ts";
import { extentsOf, lengthOf, toList } from "../src/core/geometry/points.ts";
import { fit } from "../src/core/scene/fit.ts";
import { buildModel } from "../src/core/scene/build-model.ts";
import type { Scene } from "../src/core/scene/schema.ts";
import { studyRun } from "../src/core/study/run.ts";
import { valuesOf, withValue } from "../src/core/study/vary.ts";
import { complete } from "../src/core/task.ts";
import { pairs } from "./auto-epsilon-pairs.ts";

// How close "auto" comes to the least maximum error of a fine sweep. Run it with `npx tsx bench/auto-epsilon.ts`.

const key = "method.epsilon";
const closeEnough = 10;
const neededShare = 0.9;

function errorAt(scene: Scene, epsilon: number): number {
  const outcome = complete(studyRun(withValue(scene, key, epsilon)));
  return "run" in outcome ? outcome.run.error!.max : Infinity;
}

function chosenEpsilon(scene: Scene): number {
  return complete(fit(buildModel(scene))).tuned.epsilon!;
}

/** The error of "auto" over the best, when it knows the function and when it sees only its values at the nodes. */
function ratiosFor(scene: Scene): { target: number; data: number } {
  const { domain, nodes, problem } = buildModel(scene);
  const diagonal = lengthOf(extentsOf(domain));
  const epsilons = valuesOf({ key, from: 0.03 / diagonal, to: 300 / diagonal, steps: 121, log: true });
  const best = Math.min(...epsilons.map((epsilon) => errorAt(scene, epsilon)));
  const data = { points: toList(nodes).map((point) => [...point]), values: [...evaluate(problem.exact[0]!, nodes)] };
  return {
    target: errorAt(scene, chosenEpsilon(scene)) / best,
    data: errorAt(scene, chosenEpsilon({ data, method: scene.method })) / best,
  };
}

console.log("  target      data  function, nodes, kernel");
const ratios = pairs.map((scene) => {
  const found = ratiosFor(scene);
  const figures = [found.target, found.data].map((ratio) => ratio.toFixed(2).padStart(8)).join("  ");
  console.log(`${figures}  ${scene.target}, ${Object.values(scene.nodes!).join(" ")}, ${scene.method!.kernel}`);
  return found;
});

for (const given of ["target", "data"] as const) {
  const sorted = ratios.map((found) => found[given]).toSorted((a, b) => a - b);
  const close = sorted.filter((ratio) => ratio <= closeEnough).length;
  const isMet = close >= neededShare * sorted.length;
  console.log(
    `As ${given}: ${close} of ${sorted.length} within ${closeEnough} times the best (${isMet ? "met" : "NOT MET"}); ` +
      `median ${sorted[sorted.length >> 1].toFixed(2)}, worst ${sorted.at(-1)!.toFixed(1)}.`,
  );
  if (!isMet) process.exitCode = 1;
}
