import type { Task } from "../../task.ts";
import { type Inverse, inverseOneNorm } from "../condition.ts";
import { difference, gather, maxAbs } from "../vector.ts";
import { taskWithWorkspace } from "../workspace.ts";
import { dissect } from "./dissection.ts";
import { symmetricGraph } from "./graph.ts";
import {
  columnSums,
  multiplySparse,
  multiplyTransposed,
  type Pattern,
  rowSums,
  type SparseMatrix,
  transposePattern,
  type Transposition,
} from "./matrix.ts";
import { factorFronts } from "./multifrontal.ts";
import { checkFactorSize, type Plan, planFronts } from "./plan.ts";
import { inverseOrder, renumber, spatialOrder } from "./renumbering.ts";

/** A factored sparse matrix. It shares no memory with the matrix or with a workspace. */
export interface SparseLu extends Inverse {
  /** A column has no pivot but exactly zero, or an entry is not finite. Solving then gives NaN. */
  singular: boolean;
  /** An estimate of the condition number in the 1-norm, with each row scaled to a largest entry of 1, so that units do not matter. */
  condition(): number;
  /** How many numbers the factors hold. */
  factorEntries: number;
  /** One pass through the factors, without the iterative refinement that `solve` adds: for time steps and Newton steps. */
  solveOnce(b: Float64Array): Float64Array;
  /** Factors the matrix with the same `starts` and `indices` and these values, in the same order. This one stays valid. */
  refactor(values: Float64Array): Task<SparseLu>;
}

/** What matrices of one pattern share. Inside, row and unknown i are those that the caller numbers order[i]. */
interface Analysis {
  order: Int32Array;
  ranks: Int32Array;
  /** Where the caller's rows start. */
  givenStarts: Int32Array;
  pattern: Pattern;
  transposed: Transposition;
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
  const order = spatialOrder(axes);
  const pattern = renumber(matrix, order);
  const transposed = transposePattern(pattern);
  const graph = symmetricGraph(pattern, transposed);
  const places = axes.map((axis) => gather(axis, order));
  const plan = planFronts(graph, yield* dissect(graph, places));
  checkFactorSize(matrix.rows, plan.factorEntries + plan.stackEntries);
  const numbering = { order, ranks: inverseOrder(order), givenStarts: matrix.starts.slice() };
  return yield* factorValues({ ...numbering, pattern, transposed, plan }, matrix.values);
}

function* factorValues(analysis: Analysis, values: Float64Array): Task<SparseLu> {
  const { order, ranks, transposed, plan } = analysis;
  const size = order.length;
  const refactor = (others: Float64Array): Task<SparseLu> => factorValues(analysis, others);
  const { scaled, scales } = equilibrate(analysis, values);
  if (!scales.every((scale) => scale > 0 && scale < Infinity)) return singularLu(size, refactor);
  const factors = yield* taskWithWorkspace((space) => factorFronts(space, scaled, transposed, plan));
  if (!factors) return singularLu(size, refactor);

  const direct: LinearMap = (b) => factors.solve(b, false);
  const adjoint: LinearMap = (b) => factors.solve(b, true);
  const scale: LinearMap = (b) => scaleInPlace(b, scales);
  const renumbered =
    (solve: LinearMap): LinearMap =>
    (b) =>
      gather(solve(gather(b, order)), ranks);
  const oneNorm = (): number => maxAbs(columnSums(scaled));
  let condition: number | undefined;
  return {
    size,
    singular: false,
    factorEntries: factors.entries,
    solve: renumbered((b) => solveRefined(direct, (x) => multiplySparse(scaled, x), maxAbs(rowSums(scaled)), scale(b))),
    solveTransposed: renumbered((b) =>
      scale(solveRefined(adjoint, (x) => multiplyTransposed(scaled, x), oneNorm(), b)),
    ),
    solveOnce: (b) => factors.solve(b, false, { order, ranks, scales }),
    refactor,
    condition: () => (condition ??= oneNorm() * inverseOneNorm({ size, solve: direct, solveTransposed: adjoint })),
  };
}

function singularLu(size: number, refactor: SparseLu["refactor"]): SparseLu {
  const solve = (): Float64Array => new Float64Array(size).fill(NaN);
  const solves = { solve, solveOnce: solve, solveTransposed: solve };
  return { size, singular: true, factorEntries: 0, ...solves, refactor, condition: () => Infinity };
}

function scaleInPlace(values: Float64Array, scales: Float64Array): Float64Array {
  for (let i = 0; i < values.length; i++) values[i] *= scales[i];
  return values;
}

/** The matrix in the inner numbering, with each row scaled to a largest entry of 1. */
function equilibrate(
  { order, givenStarts, pattern }: Analysis,
  given: Float64Array,
): { scaled: SparseMatrix; scales: Float64Array } {
  const { rows, starts } = pattern;
  const [values, scales] = [new Float64Array(starts[rows]), new Float64Array(rows)];
  for (let i = 0; i < rows; i++) {
    const shift = givenStarts[order[i]] - starts[i];
    let largest = 0;
    for (let k = starts[i]; k < starts[i + 1]; k++) largest = Math.max(largest, Math.abs(given[k + shift]));
    scales[i] = 1 / largest;
    for (let k = starts[i]; k < starts[i + 1]; k++) values[k] = scales[i] * given[k + shift];
  }
  return { scaled: { ...pattern, values }, scales };
}

type LinearMap = (x: Float64Array) => Float64Array;

/** Corrects a solution for as long as its residual is above rounding level and keeps halving. */
function solveRefined(solve: LinearMap, multiply: LinearMap, norm: number, b: Float64Array): Float64Array {
  let x = solve(b);
  let residual = difference(b, multiply(x));
  for (let pass = 0; pass < mostRefinements; pass++) {
    const misfit = maxAbs(residual);
    if (!(misfit > acceptedBackwardError * norm * maxAbs(x))) break;
    const corrected = solve(residual);
    for (let i = 0; i < x.length; i++) corrected[i] += x[i];
    residual = difference(b, multiply(corrected));
    if (maxAbs(residual) < misfit) x = corrected;
    if (!(maxAbs(residual) < misfit / 2)) break;
  }
  return x;
}
