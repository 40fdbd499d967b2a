import { evaluateAll } from "../../expression/evaluate.ts";
import { orderOf } from "../../expression/tree.ts";
import { type Points, toList } from "../../geometry/points.ts";
import { concatenate, dot, maxAbs } from "../../linalg/vector.ts";
import type { Warning } from "../../refusal.ts";
import { solveDirectly } from "../../solvers/direct.ts";
import { asStage, type Task } from "../../task.ts";
import { fieldValues } from "../../trial/trial-function.ts";
import type { Model } from "../model.ts";
import type { CheckPoints } from "./check-points.ts";
import { referenceSystem } from "./reference.ts";

// At a resonance any multiple of an eigenfunction can be added to the solution. If the data do not excite it, every method
// may leave out the same multiple, so no comparison of solutions shows that. The operator's own eigenvalue does.

/** As shares of the reaction term: an eigenvalue that deserves a second look, and one that may be zero. */
const [near, tiny] = [5e-3, 5e-4];

/** The largest coefficient of u itself where it works against the highest derivatives, as in lap(u) + k^2*u; otherwise 0. */
function opposingReaction({ problem }: Model, { even }: CheckPoints): number {
  const [{ terms, order }] = problem.equations;
  const leading = terms.find(({ derivative }) => derivative[0] === order);
  const reaction = terms.find(({ derivative }) => orderOf(derivative) === 0);
  if (problem.fields.length > 1 || order === 0 || order % 2 || !leading || !reaction) return 0;
  const [a, c] = evaluateAll([leading.coefficient, reaction.coefficient], even);
  return maxAbs(c.filter((value, i) => (-1) ** (order / 2) * a[i] * value < 0));
}

/** The eigenvalue nearest to zero on about `count` other nodes, by two steps of inverse iteration from a load without symmetry. */
function* leastEigenvalue(model: Model, checks: CheckPoints, count: number): Task<number> {
  const { domain } = model;
  const { space, form, system } = referenceSystem(model, checks, count);
  const onEquations = (valuesAt: (points: Points) => Float64Array): Float64Array =>
    concatenate([
      ...form.groups.map(({ role, points }) =>
        role === "equation" ? valuesAt(points) : new Float64Array(points.count),
      ),
      new Float64Array(system.rows - form.size),
    ]);
  function* response(load: Float64Array): Task<Float64Array> {
    const { solutions } = yield* asStage("Checking the answer", solveDirectly(system, [load]));
    return onEquations((points) => fieldValues({ space, coefficients: solutions[0] }, 1, points)[0]);
  }
  const ramp = onEquations((points) =>
    Float64Array.from(toList(points), (point) =>
      Math.exp(
        point.reduce(
          (sum, x, axis) => sum + ((3 + axis) * (x - domain.min[axis])) / (domain.max[axis] - domain.min[axis]),
          0,
        ),
      ),
    ),
  );
  const first = yield* response(ramp);
  const second = yield* response(first);
  return dot(first, first) / dot(first, second);
}

/** Present if an eigenvalue of a linear problem tends to zero, as far as two sets of nodes can tell. */
export function* resonanceOf(model: Model, checks: CheckPoints): Task<Warning | undefined> {
  const reaction = opposingReaction(model, checks);
  if (reaction === 0) return undefined;
  const count = [150, 350, 600][model.domain.dimension - 1];
  const coarse = yield* leastEigenvalue(model, checks, count);
  if (!(Math.abs(coarse) < near * reaction)) return undefined;
  const fine = yield* leastEigenvalue(model, checks, 3 * count);
  if (!(Math.abs(fine) < Math.min(tiny * reaction, Math.abs(coarse - fine)))) return undefined;
  return {
    code: "not-unique",
    message:
      "the problem is at a resonance, or too near one to tell: without its sources it has a solution besides zero, and any multiple of that can be added. Change the coefficient, or a condition.",
  };
}
