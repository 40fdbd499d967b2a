import { type LinearSystem, wholeMatrix } from "../forms/system.ts";
import { checkDenseSize } from "../limits.ts";
import { inverseOneNorm } from "../linalg/condition.ts";
import { inverseDiagonal } from "../linalg/inverse-diagonal.ts";
import { factorLu } from "../linalg/lu.ts";
import { oneNorm } from "../linalg/matrix.ts";
import { dot } from "../linalg/vector.ts";
import { taskWithWorkspace } from "../linalg/workspace.ts";
import { asStage, type Task } from "../task.ts";

/** What one factorization of an interpolation system tells about how well it predicts. */
export interface CrossValidation {
  coefficients: Float64Array;
  condition: number;
  /** For each node, its value minus that of the fit without it (Rippa's formula a_i/inv(M)_ii). */
  errors: Float64Array;
  /**
   * The data's standard deviation under the most likely Gaussian process with this covariance, as a geometric mean over
   * the directions that the polynomials leave free: sqrt(a'f*det^(1/free)). The smaller, the likelier.
   */
  likelihoodScale: number;
}

/** For a square system [K P; P' 0] whose first `nodes` rows are the data. Gives nothing if it is singular. */
export function crossValidate(system: LinearSystem, nodes: number): Task<CrossValidation | undefined> {
  checkDenseSize(
    system.rows,
    3 * system.columns,
    "report",
    "Leave-one-out holds three matrices of the system's size. Use fewer nodes.",
  );
  return taskWithWorkspace(function* (space) {
    const matrix = wholeMatrix(system);
    const lu = yield* asStage("Leaving one out", factorLu(space, space.upload(matrix)));
    const coefficients = lu.solve(system.rightSide);
    if (lu.singular || !coefficients.every(Number.isFinite)) return undefined;
    const errors = inverseDiagonal(space, lu)
      .subarray(0, nodes)
      .map((diagonal, i) => coefficients[i] / diagonal);

    // The polynomials are scaled with the kernel. The first is constant, so its value undoes that.
    const border = system.rows - nodes;
    let logDeterminant = border > 0 ? -2 * border * Math.log(matrix.data[nodes * matrix.rows]) : 0;
    for (let k = 0; k < lu.size; k++) logDeterminant += Math.log(Math.abs(space.entry(lu.factors, k, k)));
    const likelihoodScale = Math.sqrt(
      dot(coefficients, system.rightSide) * Math.exp(logDeterminant / (nodes - border)),
    );
    return {
      coefficients,
      errors,
      likelihoodScale,
      condition: Math.min(oneNorm(matrix) * inverseOneNorm(lu), Number.MAX_VALUE),
    };
  });
}
