import { evaluate } from "../../expression/evaluate.ts";
import { collocate, type Collocation } from "../../forms/collocation.ts";
import { joinPoints, type Points, selectPoints } from "../../geometry/points.ts";
import { difference, indexRange } from "../../linalg/vector.ts";
import { Refusal } from "../../refusal.ts";
import type { Model } from "../model.ts";
import type { Norms } from "../result.ts";
import { allCheckPoints, type CheckPoints, checkPointsFor } from "./check-points.ts";
import { normsOf } from "./residuals.ts";
import { hiddenSpikes } from "./spikes.ts";

const mostNodes = 20_000;

/** Where a model's solutions are examined. It does not depend on the method, so a sweep can keep it. */
export interface Survey {
  checks: CheckPoints;
  /** The nodes, then all the points between them. */
  points: Points;
  /** The problem at the points between the nodes. */
  between: Collocation;
  /** For each field with an exact solution, the error of these values at `points`. */
  errorsOf(values: Float64Array[]): (Norms | undefined)[];
}

export function surveyOf(model: Model): Survey {
  const { nodes, problem, domain } = model;
  const checks = checkPointsFor(model);
  const between = joinPoints(allCheckPoints(checks), domain.withNormals(hiddenSpikes(model, checks.even)));
  const someNodes =
    nodes.count > mostNodes
      ? selectPoints(
          nodes,
          indexRange(mostNodes).map((i) => (i * nodes.count) / mostNodes),
        )
      : nodes;
  const points = joinPoints(someNodes, between);

  // The maximum is taken over all the points, the root mean square over the leading ones, which are spread fairly.
  const evenCount = someNodes.count + checks.even.count;
  const exact = problem.exact.map((solution, field) => {
    const values = solution && evaluate(solution, points);
    const undefinedAt = values?.subarray(0, evenCount).filter((value) => !Number.isFinite(value)).length ?? 0;
    if (undefinedAt <= 0.02 * evenCount) return values;
    throw new Refusal(
      model.scene.exact ? `exact.${[...problem.fields, ...problem.scalars][field]}` : "target",
      "this is not finite in part of the domain.",
    );
  });
  return {
    checks,
    points,
    between: collocate(problem, between, { skipNonFinite: true }),
    errorsOf: (values) =>
      exact.map((truth, field) => {
        const errors = truth && difference(values[field], truth);
        return errors && { max: normsOf(errors).max, rms: normsOf(errors.subarray(0, evenCount)).rms };
      }),
  };
}
