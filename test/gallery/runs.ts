import { toList, toPoints } from "../../src/core/geometry/points.ts";
import { fit } from "../../src/core/scene/fit.ts";
import { measuresOf } from "../../src/core/scene/measures.ts";
import { buildModel } from "../../src/core/scene/build-model.ts";
import { parseScene } from "../../src/core/scene/parse-scene.ts";
import { complete } from "../../src/core/task.ts";
import { fieldValues } from "../../src/core/trial/trial-function.ts";
import { findExample } from "../../src/gallery/index.ts";

/** An example with other values of its parameters and other keys, solved without the verdict. */
export function runOf(id, { parameters, ...keys } = {}) {
  const scene = findExample(id).scene();
  const changed = { ...scene, ...keys, parameters: { ...scene.parameters, ...parameters } };
  const solution = complete(fit(buildModel(parseScene(changed))));
  const { nodes, domain } = solution.model;
  return {
    ...measuresOf(solution),
    solution,
    nodes: toList(nodes),
    valuesAt: (points) => fieldValues(solution, 1, toPoints(points, domain.dimension))[0],
  };
}
