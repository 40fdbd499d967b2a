import type { LinearSystem } from "../forms/system.ts";
import { factorSparseLu } from "../linalg/sparse/lu.ts";
import { Refusal } from "../refusal.ts";
import type { Task } from "../task.ts";
import { brief } from "../words.ts";
import { illConditioned, type SolverOutcome } from "./solver.ts";

export function* solveSparse(
  { matrix, axes }: NonNullable<LinearSystem["sparse"]>,
  rightSide: Float64Array,
): Task<SolverOutcome> {
  const lu = yield* factorSparseLu(matrix, axes);
  if (lu.singular) {
    throw new Refusal(
      "method",
      "the matrix is singular: on these nodes this method leaves part of the solution undetermined. Try larger stencils, more nodes, or another method.",
    );
  }
  const condition = Math.min(lu.condition(), Number.MAX_VALUE);
  const message = `The condition number is about ${brief(condition, 1)}, so rounding rules the solution.`;
  return {
    coefficients: lu.solve(rightSide),
    condition,
    solver: "sparse-lu",
    warnings: condition > illConditioned ? [{ code: "ill-conditioned", message }] : [],
  };
}
