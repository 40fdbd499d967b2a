import type { LinearSystem } from "../forms/system.ts";
import { factorSparseLu } from "../linalg/sparse/lu.ts";
import { Refusal } from "../refusal.ts";
import type { Task } from "../task.ts";
import { brief } from "../words.ts";
import { illConditioned, type SolverOutcome } from "./solver.ts";

/** Rows are scaled to a largest entry of 1, so that the condition number does not depend on units. */
export function* solveSparse(
  { matrix, axes }: NonNullable<LinearSystem["sparse"]>,
  rightSide: Float64Array,
): Task<SolverOutcome> {
  const values = matrix.values.slice();
  const scaled = rightSide.map((value, row) => {
    const [from, to] = [matrix.starts[row], matrix.starts[row + 1]];
    let size = 0;
    for (let k = from; k < to; k++) size = Math.max(size, Math.abs(values[k]));
    size ||= 1;
    for (let k = from; k < to; k++) values[k] /= size;
    return value / size;
  });
  const lu = yield* factorSparseLu({ ...matrix, values }, axes);
  if (lu.singular) {
    throw new Refusal(
      "method",
      "the matrix is singular: on these nodes this method leaves part of the solution undetermined. Try larger stencils, more nodes, or another method.",
    );
  }
  const condition = Math.min(lu.condition(), Number.MAX_VALUE);
  const message = `The condition number is about ${brief(condition, 1)}, so rounding rules the solution.`;
  return {
    coefficients: lu.solve(scaled),
    condition,
    solver: "sparse-lu",
    warnings: condition > illConditioned ? [{ code: "ill-conditioned", message }] : [],
  };
}
