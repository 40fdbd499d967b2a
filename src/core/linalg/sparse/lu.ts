import type { Task } from "../../task.ts";
import { type Inverse, inverseOneNorm } from "../condition.ts";
import { maxAbs } from "../vector.ts";
import { taskWithWorkspace } from "../workspace.ts";
import { dissect } from "./dissection.ts";
import { symmetricGraph } from "./graph.ts";
import { multiplySparse, rowSums, type SparseMatrix, transposeSparse } from "./matrix.ts";
import { factorFronts } from "./multifrontal.ts";
import { checkFactorSize, type Plan, planFronts } from "./plan.ts";

/** A factored sparse matrix. It shares no memory with the matrix or with a workspace. */
export interface SparseLu extends Inverse {
  /** A column has no pivot but exactly zero, or an entry is not finite. Solving then gives NaN. */
  singular: boolean;
  /** An estimate of the condition number in the 1-norm, of the matrix as it was given. */
  condition(): number;
  /** How many numbers the factors hold. */
  factorEntries: number;
}

const mostRefinements = 5;
const acceptedBackwardError = 8 * Number.EPSILON;

/**
 * Factors a square matrix by the multifrontal method, in the order of a nested dissection. `axes` holds one to three
 * coordinates of each unknown; they decide the cost, not the answer.
 */
export function* factorSparseLu(matrix: SparseMatrix, axes: readonly Float64Array[]): Task<SparseLu> {
  const size = matrix.rows;
  // Powers of two scale without rounding.
  const scales = rowSums(matrix).map((sum) => 2 ** -Math.round(Math.log2(sum)));
  if (!scales.every((scale) => scale > 0 && scale < Infinity)) return singularLu(size);
  const scaled = scaleRows(matrix, scales);
  const transposed = transposeSparse(scaled);
  const plan = yield* analyze(scaled, transposed, axes);
  checkFactorSize(size, plan.factorEntries + plan.stackEntries);
  const factors = yield* taskWithWorkspace((space) => factorFronts(space, scaled, transposed, plan));
  if (!factors) return singularLu(size);

  const scale = (vector: Float64Array): Float64Array => times(vector, scales);
  const direct = (b: Float64Array): Float64Array => factors.solve(b, false);
  const adjoint = (b: Float64Array): Float64Array => factors.solve(b, true);
  const [refinedDirect, refinedAdjoint] = [withRefinement(scaled, direct), withRefinement(transposed, adjoint)];
  let condition: number | undefined;
  return {
    size,
    singular: false,
    factorEntries: factors.entries,
    solve: (b) => refinedDirect(scale(b)),
    solveTransposed: (b) => scale(refinedAdjoint(b)),
    condition: () =>
      (condition ??=
        maxAbs(rowSums(transposed, scales)) *
        inverseOneNorm({ size, solve: (b) => direct(scale(b)), solveTransposed: (b) => scale(adjoint(b)) })),
  };
}

function* analyze(matrix: SparseMatrix, transposed: SparseMatrix, axes: readonly Float64Array[]): Task<Plan> {
  yield { stage: "Ordering", fraction: 0 };
  const graph = symmetricGraph(matrix, transposed);
  return planFronts(graph, yield* dissect(graph, axes));
}

function singularLu(size: number): SparseLu {
  const solve = (): Float64Array => new Float64Array(size).fill(NaN);
  return { size, singular: true, factorEntries: 0, solve, solveTransposed: solve, condition: () => Infinity };
}

function times(a: Float64Array, b: Float64Array): Float64Array {
  const product = new Float64Array(a.length);
  for (let i = 0; i < a.length; i++) product[i] = a[i] * b[i];
  return product;
}

function scaleRows({ rows, columns, starts, indices, values }: SparseMatrix, scales: Float64Array): SparseMatrix {
  const scaled = new Float64Array(starts[rows]);
  for (let i = 0; i < rows; i++) for (let k = starts[i]; k < starts[i + 1]; k++) scaled[k] = scales[i] * values[k];
  return { rows, columns, starts: starts.slice(), indices: indices.slice(0, starts[rows]), values: scaled };
}

/** Corrects a solution for as long as its residual is above rounding level and keeps halving. */
function withRefinement(matrix: SparseMatrix, solve: Inverse["solve"]): Inverse["solve"] {
  const norm = maxAbs(rowSums(matrix));
  const residualOf = (x: Float64Array, b: Float64Array): Float64Array => {
    const residual = multiplySparse(matrix, x);
    for (let i = 0; i < b.length; i++) residual[i] = b[i] - residual[i];
    return residual;
  };
  return (b) => {
    let x = solve(b);
    let residual = residualOf(x, b);
    for (let pass = 0; pass < mostRefinements; pass++) {
      const misfit = maxAbs(residual);
      if (!(misfit > acceptedBackwardError * norm * maxAbs(x))) break;
      const corrected = solve(residual);
      for (let i = 0; i < x.length; i++) corrected[i] += x[i];
      residual = residualOf(corrected, b);
      if (maxAbs(residual) < misfit) x = corrected;
      if (!(maxAbs(residual) < misfit / 2)) break;
    }
    return x;
  };
}
