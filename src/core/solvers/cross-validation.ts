import type { LinearSystem } from "../forms/system.ts";
import { checkDenseSize } from "../limits.ts";
import { inverseOneNorm } from "../linalg/condition.ts";
import { inverseDiagonal } from "../linalg/inverse-diagonal.ts";
import { factorLu } from "../linalg/lu.ts";
import { dot, indexRange, maxAbs } from "../linalg/vector.ts";
import { type Block, taskWithWorkspace, type Workspace } from "../linalg/workspace.ts";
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

/** Panels this small stay in the cache and in the allocator's pool, which a fresh whole matrix for each trial does not. */
const entriesPerPanel = 12_000;

/** The square system's matrix in the workspace, and its 1-norm. Of a symmetric one only the lower half is computed. */
function formInPlace(space: Workspace, system: LinearSystem): { block: Block; norm: number } {
  const n = system.rows;
  const block = { address: space.reserve(n * n), rows: n, columns: n, stride: n };
  const isSymmetric = system.symmetricBorder !== undefined;
  const [all, sums] = [indexRange(n), new Float64Array(n)];
  const width = Math.max(24, Math.floor(entriesPerPanel / n));
  for (let first = 0; first < n; first += width) {
    const top = isSymmetric ? first : 0;
    const { data, rows, columns } = system.block(all.subarray(top), all.subarray(first, first + width));
    const entries = space.view(block.address, n * n);
    for (let j = 0; j < columns; j++) {
      let sum = sums[first + j];
      for (let i = 0; i < rows; i++) sum += Math.abs((entries[top + i + (first + j) * n] = data[i + j * rows]));
      sums[first + j] = sum;
    }
    for (let i = columns; isSymmetric && i < rows; i++) {
      let sum = sums[top + i];
      for (let j = 0; j < columns; j++) sum += Math.abs((entries[first + j + (top + i) * n] = data[i + j * rows]));
      sums[top + i] = sum;
    }
  }
  return { block, norm: maxAbs(sums) };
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
    const { block, norm } = formInPlace(space, system);
    // The polynomials are scaled with the kernel. The first is constant, so its value undoes that.
    const border = system.rows - nodes;
    let logDeterminant = border > 0 ? -2 * border * Math.log(space.entry(block, 0, nodes)) : 0;

    const lu = yield* asStage("Leaving one out", factorLu(space, block));
    const coefficients = lu.solve(system.rightSide);
    if (lu.singular || !coefficients.every(Number.isFinite)) return undefined;
    const errors = inverseDiagonal(space, lu)
      .subarray(0, nodes)
      .map((diagonal, i) => coefficients[i] / diagonal);

    for (let k = 0; k < lu.size; k++) logDeterminant += Math.log(Math.abs(space.entry(lu.factors, k, k)));
    const likelihoodScale = Math.sqrt(
      dot(coefficients, system.rightSide) * Math.exp(logDeterminant / (nodes - border)),
    );
    return {
      coefficients,
      errors,
      likelihoodScale,
      condition: Math.min(norm * inverseOneNorm(lu), Number.MAX_VALUE),
    };
  });
}
