import { evaluate } from "../../../expression/evaluate.ts";
import { evenlySpaced } from "../../../geometry/grid.ts";
import { onLine } from "../../../geometry/line.ts";
import { concatenate, difference } from "../../../linalg/vector.ts";
import type { Warning } from "../../../refusal.ts";
import { pilotOf } from "../../../solvers/two-point/pilot.ts";
import { brief } from "../../../words.ts";
import { tolerableError } from "../../diagnosis/reference.ts";
import { normsOf } from "../../diagnosis/residuals.ts";
import type { Solution } from "../../solution.ts";
import type { Findings } from "../../result.ts";
import { estimateByPilot, examining, ofOrder } from "../two-point.ts";
import type { LaplaceDiscretization } from "./methods.ts";
import { missAtFarEnd } from "./schemes.ts";

type Laplace = LaplaceDiscretization["laplace"];

/** An answer that is further off than this share of its size gets a warning that names the likely cause. */
const noticeable = 1e-3;

const valuesOf = ({ space, coefficients }: Solution, x: Float64Array, order = 0): Float64Array =>
  space.evaluate(onLine(x), [ofOrder(order)], coefficients)[0];

/** Inverting the transform alone must give the right side back. */
function transformWarnings({ problem, equation, inversion }: Laplace): Warning[] {
  const x = evenlySpaced(problem.left, problem.right, 42).subarray(1);
  const inverse = inversion.invert(equation.source);
  const typed = evaluate(problem.expressions.source, onLine(x));
  const found = x.map((at) => inverse(at - problem.left));
  const miss = normsOf(difference(found, typed)).max;
  if (miss <= noticeable * Math.max(normsOf(typed).max, normsOf(found).max)) return [];
  const message = `Inverting the transform misses the right side of the equation by ${brief(miss)}. Check the transform, or the number of terms.`;
  return [{ code: "transform-mismatch", message }];
}

function farEndWarnings(solution: Solution, laplace: Laplace): Warning[] {
  const { left, right } = laplace.problem;
  const miss = missAtFarEnd(laplace, (order) => valuesOf(solution, Float64Array.of(right), order)[0]);
  if (miss <= noticeable * normsOf(valuesOf(solution, evenlySpaced(left, right, 20))).max) return [];
  const message = `The condition at x = ${brief(right, 6)}, which the inversion does not use, is missed by ${brief(miss)}. Check the slope, or the number of terms.`;
  return [{ code: "far-condition-missed", message }];
}

function examine(solution: Solution, { problem }: Laplace): Findings {
  const even = evenlySpaced(problem.left, problem.right, 201);
  const x = concatenate([even, pilotOf(problem).landmarks.map((place) => problem.coordinateOf(place))]);
  const values = valuesOf(solution, x);
  const estimate = estimateByPilot(
    problem,
    Array.from(x, (at) => problem.placeOf(at)),
    values,
  );
  const size = normsOf(values).max;
  if (!estimate.failure && !(estimate.errors[0] <= tolerableError * size)) {
    const message = `the answer differs from the solution of the two-point problem by ${brief(estimate.errors[0])}, against a size of ${brief(pilotOf(problem).size)}. Check the slope and the transform, or try another number of terms.`;
    estimate.failure = { code: "large-error", message };
  }
  const [exact] = solution.model.problem.exact;
  const errors = exact && difference(values, evaluate(exact, onLine(x)));
  return {
    estimate,
    sizes: [size],
    errors: [errors && { max: normsOf(errors).max, rms: normsOf(errors.subarray(0, even.length)).rms }],
  };
}

/** An inversion solves an initial value problem, so it is judged against the two-point problem that was typed. */
export function judgedAsTwoPoint(solution: Solution, laplace: Laplace): Solution {
  return {
    ...solution,
    warnings: [...transformWarnings(laplace), ...farEndWarnings(solution, laplace), ...solution.warnings],
    examine: examining(() => examine(solution, laplace)),
    report: { inversion: laplace.inversion.settings },
  };
}
