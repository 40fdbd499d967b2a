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
  /** One pass through the factors, without the iterative refinement that `solve` adds: for time steps and Newton steps. */
  solveOnce(b: Float64Array): Float64Array;
  /** Factors the matrix with the same `starts` and `indices` and these values, in the same order. This one stays valid. */
  refactor(values: Float64Array): Task<SparseLu>;
}

/** What matrices of one pattern share. */
interface Analysis {
  pattern: Omit<SparseMatrix, "values">;
  /** Its values are the positions of its entries in the matrix. */
  transposed: SparseMatrix;
  plan: Plan;
}

const mostRefinements = 5;
const acceptedBackwardError = 8 * Number.EPSILON;

/**
 * Factors a square matrix by the multifrontal method, in the order of a nested dissection. `axes` holds one to three
 * coordinates of each unknown; they decide the cost, not the answer.
 */
export function* factorSparseLu(matrix: SparseMatrix, axes: readonly Float64Array[]): Task<SparseLu> {
  yield { stage: "Ordering", fraction: 0 };
  const { rows, columns, starts, indices, values } = matrix;
  const positions = new Float64Array(starts[rows]);
  for (let k = 0; k < positions.length; k++) positions[k] = k;
  const pattern = { rows, columns, starts: starts.slice(), indices: indices.slice(0, starts[rows]) };
  const transposed = transposeSparse({ ...pattern, values: positions });
  const graph = symmetricGraph(matrix, transposed);
  const plan = planFronts(graph, yield* dissect(graph, axes));
  checkFactorSize(rows, plan.factorEntries + plan.stackEntries);
  return yield* factorValues({ pattern, transposed, plan }, values);
}

function* factorValues(analysis: Analysis, values: Float64Array): Task<SparseLu> {
  const { pattern, plan } = analysis;
  const size = pattern.rows;
  const refactor = (others: Float64Array): Task<SparseLu> => factorValues(analysis, others);
  const scales = rowSums({ ...pattern, values }).map(nearestPowerOfTwoToReciprocal);
  if (!scales.every((scale) => scale > 0 && scale < Infinity)) return singularLu(size, refactor);
  const scaled = scaleRows({ ...pattern, values }, scales);
  const transposed = { ...analysis.transposed, values: pick(scaled.values, analysis.transposed.values) };
  const factors = yield* taskWithWorkspace((space) => factorFronts(space, scaled, transposed, plan));
  if (!factors) return singularLu(size, refactor);

  const scale = (vector: Float64Array): Float64Array => times(vector, scales);
  const solveOnce = (b: Float64Array): Float64Array => factors.solve(b, false, scales);
  const adjoint = (b: Float64Array): Float64Array => factors.solve(b, true);
  const refinedDirect = withRefinement(scaled, (b) => factors.solve(b, false));
  const refinedAdjoint = withRefinement(transposed, adjoint);
  let condition: number | undefined;
  return {
    size,
    singular: false,
    factorEntries: factors.entries,
    solve: (b) => refinedDirect(scale(b)),
    solveTransposed: (b) => scale(refinedAdjoint(b)),
    solveOnce,
    refactor,
    condition: () =>
      (condition ??=
        maxAbs(rowSums(transposed, scales)) *
        inverseOneNorm({ size, solve: solveOnce, solveTransposed: (b) => scale(adjoint(b)) })),
  };
}

function singularLu(size: number, refactor: SparseLu["refactor"]): SparseLu {
  const solve = (): Float64Array => new Float64Array(size).fill(NaN);
  const solves = { solve, solveOnce: solve, solveTransposed: solve };
  return { size, singular: true, factorEntries: 0, ...solves, refactor, condition: () => Infinity };
}

/** Powers of two scale without rounding. */
function nearestPowerOfTwoToReciprocal(size: number): number {
  return 2 ** -Math.round(Math.log2(size));
}

function pick(values: Float64Array, positions: Float64Array): Float64Array {
  const picked = new Float64Array(positions.length);
  for (let k = 0; k < positions.length; k++) picked[k] = values[positions[k]];
  return picked;
}

function times(a: Float64Array, b: Float64Array): Float64Array {
  const product = new Float64Array(a.length);
  for (let i = 0; i < a.length; i++) product[i] = a[i] * b[i];
  return product;
}

function scaleRows({ rows, columns, starts, indices, values }: SparseMatrix, scales: Float64Array): SparseMatrix {
  const scaled = new Float64Array(starts[rows]);
  for (let i = 0; i < rows; i++) for (let k = starts[i]; k < starts[i + 1]; k++) scaled[k] = scales[i] * values[k];
  return { rows, columns, starts, indices, values: scaled };
}

/** Corrects a solution for as long as its residual is above rounding level and keeps halving. */
function withRefinement(matrix: SparseMatrix, solve: Inverse["solve"]): Inverse["solve"] {
  let norm: number | undefined;
  const residualOf = (x: Float64Array, b: Float64Array): Float64Array => {
    const residual = multiplySparse(matrix, x);
    for (let i = 0; i < b.length; i++) residual[i] = b[i] - residual[i];
    return residual;
  };
  return (b) => {
    norm ??= maxAbs(rowSums(matrix));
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
