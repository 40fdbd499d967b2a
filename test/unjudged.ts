import { maxAbs } from "../src/core/linalg/vector.ts";
import { surveyOf } from "../src/core/scene/diagnosis/survey.ts";
import { fit } from "../src/core/scene/fit.ts";
import { buildModel } from "../src/core/scene/build-model.ts";
import { parseScene } from "../src/core/scene/parse-scene.ts";
import { complete } from "../src/core/task.ts";
import { fieldValues } from "../src/core/trial/trial-function.ts";

/** The first field's true error and size, without the verdict, which often costs more than the solve. */
export function unjudged(scene) {
  const solution = complete(fit(buildModel(parseScene(scene))));
  const { points, errorsOf } = surveyOf(solution.model);
  const values = fieldValues(solution, solution.model.problem.fields.length, points);
  const { nodes } = solution.model;
  return {
    error: errorsOf(values)[0].max,
    size: maxAbs(values[0]),
    nodes: nodes.count,
    selection: solution.outcome.selection,
  };
}
