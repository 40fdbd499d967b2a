import { equilibrateRows, scaleRows } from "../../forms/scaling.ts";
import { checkDenseSize } from "../../limits.ts";
import { columnOf, type Matrix, tabulate, zeros } from "../../linalg/matrix.ts";
import { factorSparseLu, type SparseLu } from "../../linalg/sparse/lu.ts";
import { multiplySparse, type SparseMatrix } from "../../linalg/sparse/matrix.ts";
import { gather, rootMeanSquare } from "../../linalg/vector.ts";
import { addScaled } from "./combine.ts";
import { Workspace } from "../../linalg/workspace.ts";
import { asStage, type Task } from "../../task.ts";
import { denseAlternative } from "../direct.ts";
import { byHouseholder, byLu, byPivotedQr, bySvd, type Factorization } from "../factorizations.ts";
import type { GreedyOptions } from "../greedy/selection.ts";
import { spread } from "../greedy/solvers.ts";
import type { Solver } from "../solver.ts";

/** A factored Jacobian. It is good until its factorer is used again. */
export interface Linearization {
  solver: string;
  /** The coefficients at which the residual would vanish, or be least, if it were linear. */
  step(coefficients: Float64Array, residual: Float64Array): Float64Array;
  condition(): number;
  /** Those that a greedy solver kept. */
  columns?: Int32Array;
}

/** Gives nothing for a singular matrix. The weights are those of the rows in a least-squares solve. */
export type Factorer = (
  matrix: SparseMatrix,
  weights?: Float64Array,
  /** A typical right side, by which a greedy solver chooses. */
  sample?: () => Float64Array,
) => Task<Linearization | undefined>;

export function denseOf({ rows, columns, starts, indices, values }: SparseMatrix, weights?: Float64Array): Matrix {
  checkDenseSize(rows, columns, "nodes", denseAlternative);
  const matrix = zeros(rows, columns);
  for (let i = 0; i < rows; i++)
    for (let k = starts[i]; k < starts[i + 1]; k++) matrix.data[i + indices[k] * rows] += values[k];
  if (weights) scaleRows(matrix, weights);
  return matrix;
}

const weighted = (values: Float64Array, weights?: Float64Array): Float64Array =>
  weights ? values.map((value, i) => value * weights[i]) : values;

/** Orders each pattern only once. */
export function sparseFactorer(axes: readonly Float64Array[]): Factorer {
  const known = new WeakMap<Int32Array, SparseLu>();
  return function* (matrix) {
    const { starts, values } = matrix;
    const lu = yield* known.get(starts)?.refactor(values) ?? factorSparseLu(matrix, axes);
    known.set(starts, lu);
    if (lu.singular) return undefined;
    return {
      solver: "sparse-lu",
      condition: lu.condition,
      step(coefficients, residual) {
        const next = lu.solveOnce(residual);
        for (let i = 0; i < next.length; i++) next[i] = coefficients[i] - next[i];
        return next;
      },
    };
  };
}

/** Gives each column unit length, and returns the factors. */
function normalizeColumns(matrix: Matrix): Float64Array {
  return new Float64Array(matrix.columns).map((_, j) => {
    const column = columnOf(matrix, j);
    const factor = 1 / (rootMeanSquare(column) || 1);
    for (let i = 0; i < column.length; i++) column[i] *= factor;
    return factor;
  });
}

const rankCutoff = 1e-14;

/** LU for a square matrix. Otherwise, and if that fails, least squares on columns of unit length. */
export function denseFactorer(name: string, tolerance = rankCutoff): Factorer {
  const memory = new Workspace();
  const free = memory.mark();
  return function* (sparse, weights) {
    free();
    const isSquare = sparse.rows === sparse.columns;
    const matrix = denseOf(sparse, isSquare ? undefined : weights);
    if (!matrix.data.every(Number.isFinite)) return undefined;
    const rowScales = isSquare ? equilibrateRows(matrix) : weights;
    let factored = isSquare && !["qr", "svd"].includes(name) ? yield* byLu(memory, matrix) : undefined;
    const columnScales = factored ? undefined : normalizeColumns(matrix);
    factored ??= yield* name === "svd" ? bySvd(matrix, tolerance) : byPivotedQr(memory, matrix, tolerance);
    const { solve, condition } = factored;
    return {
      solver: factored.name,
      condition,
      step: (coefficients, residual) =>
        addScaled(coefficients, -1, weighted(solve(weighted(residual, rowScales)), columnScales)),
    };
  };
}

/** Chooses columns for each new matrix, and fits all the rows with them for as long as it stays. */
export function greedyFactorer(solver: Solver, options: GreedyOptions): Factorer {
  const memory = new Workspace();
  const free = memory.mark();
  return function* (sparse, weights, sample) {
    free();
    const matrix = denseOf(sparse, weights);
    const block = (rows: Int32Array, columns: Int32Array): Matrix =>
      tabulate(rows.length, columns.length, (i, j) => matrix.data[rows[i] + columns[j] * matrix.rows]);
    const given = weighted(sample!(), weights);
    // A field that starts at zero would need no column, and could then never leave it.
    const rightSide = given.some((value) => value !== 0) ? given : given.map(() => 1);
    const system = { rows: matrix.rows, columns: matrix.columns, rightSide, block, mixedRows: true };
    const { selection } = yield* asStage("Choosing centres", solver.solve(system, { stopAt: 0, ...options }));
    const { columns, condition } = selection!;
    const narrow = zeros(matrix.rows, columns.length);
    columns.forEach((column, j) => columnOf(narrow, j).set(columnOf(matrix, column)));
    const factored: Factorization | undefined = yield* byHouseholder(memory, narrow);
    if (!factored) return undefined;
    return {
      solver: solver.name,
      columns,
      condition: () => condition,
      step(coefficients, residual) {
        // What the coefficients have in columns that are no longer kept moves to the right side.
        const dropped = coefficients.slice();
        for (const column of columns) dropped[column] = 0;
        const defect = dropped.some((value) => value !== 0)
          ? addScaled(residual, -1, multiplySparse(sparse, dropped))
          : residual;
        return spread(
          columns,
          addScaled(gather(coefficients, columns), -1, factored.solve(weighted(defect, weights))),
          matrix.columns,
        );
      },
    };
  };
}
