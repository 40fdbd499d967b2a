import { evaluate } from "../../src/core/expression/evaluate.ts";
import { joinPoints } from "../../src/core/geometry/points.ts";
import { difference } from "../../src/core/linalg/vector.ts";
import { normsOf } from "../../src/core/scene/diagnosis/residuals.ts";
import { surveyOf } from "../../src/core/scene/diagnosis/survey.ts";
import { fit } from "../../src/core/scene/fit.ts";
import { buildModel } from "../../src/core/scene/build-model.ts";
import { complete } from "../../src/core/task.ts";
import { fieldValues } from "../../src/core/trial/trial-function.ts";

/** The max errors of a refined scene and of RBF-FD on 10,000 even nodes, both at the nodes and check points of both. */
export function againstEvenNodes(scene, type = "grid") {
  const even = { ...scene, nodes: { type, count: 10_000 }, method: { name: "rbf-fd" } };
  const solutions = [scene, even].map((variant) => complete(fit(buildModel(variant))));
  const points = joinPoints(...solutions.map(({ model }) => surveyOf(model).points));
  const exact = evaluate(solutions[0].model.problem.exact[0], points);
  const [refined, uniform] = solutions.map(
    (solution) => normsOf(difference(fieldValues(solution, 1, points)[0], exact)).max,
  );
  return { nodes: solutions[0].model.nodes.count, refined, uniform };
}
