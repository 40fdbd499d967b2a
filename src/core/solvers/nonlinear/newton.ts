import { difference } from "../../linalg/vector.ts";
import type { Task } from "../../task.ts";
import { addScaled } from "./combine.ts";
import { type Iterate, linearize, type NonlinearSystem, reportIteration, residualNorm } from "./iteration.ts";
import type { IterationLimits } from "./limits.ts";

const smallestDamping = 1e-4;
/** A step this small that does no good is rounding, and the iteration has gone as far as it can. */
const roundingChange = 1e-4;
/** A least-squares residual that falls by less than this share has reached its minimum. */
const leastGain = 5e-5;

/**
 * Newton's method, or Gauss-Newton for least squares, with the step halved until it does good. For a square system that
 * means the next correction is smaller, a test that does not depend on how the rows are scaled.
 */
export function* dampedNewton(system: NonlinearSystem, start: Float64Array, limits: IterationLimits): Task<Iterate> {
  const { gauge, isLeastSquares } = system;
  let [coefficients, residual] = [start, system.residual(start)];
  let linearization: Iterate["linearization"];
  if (!Number.isFinite(residualNorm(system, residual))) return { coefficients, failure: "not-finite" };
  yield reportIteration({ residual: residualNorm(system, residual), change: 1, damping: 1 }, 0);
  const floors = gauge.sizesOf(start).map((size) => 1e-6 * size);

  for (let count = 1; count <= limits.maxIterations; count++) {
    linearization = yield* linearize(system, coefficients, () => residual);
    if (!linearization) return { coefficients, failure: "singular" };
    const full = linearization.step(coefficients, residual);
    const direction = difference(full, coefficients);
    const before = gauge.scalesAt(coefficients);
    const scales = gauge.scalesAt(full).map((scale, k) => Math.max(scale, before[k], floors[k]));
    const [change, norm] = [gauge.measure(direction, scales), residualNorm(system, residual)];
    if (!Number.isFinite(change)) return { coefficients, failure: "singular" };

    let [damping, trial, atTrial] = [1, full, system.residual(full)];
    const nextChange = (): number => gauge.measure(difference(linearization!.step(trial, atTrial), trial), scales);
    const doesGood = (): boolean =>
      isLeastSquares ? residualNorm(system, atTrial) < norm : nextChange() <= (1 - damping / 4) * change;
    const isDone = system.isAffine || change < limits.tolerance;
    while (!isDone && !doesGood()) {
      if (change < roundingChange) return { coefficients, linearization };
      damping /= 2;
      if (damping < smallestDamping)
        return { coefficients, linearization, ...(!isLeastSquares && { failure: "stalled" }) };
      trial = addScaled(coefficients, damping, direction);
      atTrial = system.residual(trial);
    }
    [coefficients, residual] = [trial, atTrial];
    const reached = residualNorm(system, residual);
    yield reportIteration({ residual: reached, change: damping * change, damping }, count);
    const isLeast = isLeastSquares && reached > (1 - leastGain) * norm;
    if (isDone || isLeast) return { coefficients, linearization };
  }
  return { coefficients, linearization, failure: "limit" };
}
