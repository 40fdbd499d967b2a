import type { Matrix } from "../linalg/matrix.ts";
import type { TrialSpace } from "../trial/space.ts";
import type { TrialFunction } from "../trial/trial-function.ts";

/** A way of testing the problem: `size` linear functionals, and the values they should take. It works with any trial space. */
export interface TestForm {
  size: number;
  rightSide: Float64Array;
  /** How much each row counts in a least-squares solve. */
  weights: Float64Array;
  /** Adds functional `rows[i]` of basis function `columns[j]` to entry (i, j). */
  addBlock(matrix: Matrix, space: TrialSpace, rows: Int32Array, columns: Int32Array): void;
  /** Every functional of one function. */
  apply(trial: TrialFunction): Float64Array;
}
