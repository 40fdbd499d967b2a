import { inverseOneNorm } from "../linalg/condition.ts";
import { factorLu } from "../linalg/lu.ts";
import { columnOf, type Matrix, oneNorm } from "../linalg/matrix.ts";
import { factorPivotedQr, factorQr, numericalRank, solveQr, triangleCondition } from "../linalg/qr.ts";
import { singularValueDecomposition } from "../linalg/svd.ts";
import { dot } from "../linalg/vector.ts";
import type { Workspace } from "../linalg/workspace.ts";
import type { Task } from "../task.ts";

/** A factored matrix, good for as long as its workspace is. `solve` is least squares if the matrix is tall. */
export interface Factorization {
  name: string;
  solve(b: Float64Array): Float64Array;
  condition(): number;
  rank?: number;
}

/** Gives nothing if a pivot is exactly zero. */
export function* byLu(space: Workspace, matrix: Matrix): Task<Factorization | undefined> {
  const lu = yield* factorLu(space, space.upload(matrix));
  return lu.singular
    ? undefined
    : { name: "lu", solve: lu.solve, condition: () => oneNorm(matrix) * inverseOneNorm(lu) };
}

/** Keeps every column. Gives nothing if a pivot is exactly zero. */
export function* byHouseholder(space: Workspace, matrix: Matrix): Task<Factorization | undefined> {
  const qr = yield* factorQr(space, space.upload(matrix));
  for (let k = 0; k < qr.count; k++) if (space.entry(qr.factors, k, k) === 0) return undefined;
  return {
    name: "least-squares",
    solve: (b) => solveQr(space, qr, b),
    condition: () => triangleCondition(space, qr.factors, qr.count),
  };
}

/** Gives zero coefficients to the columns whose pivot is at most `tolerance` times the first. */
export function* byPivotedQr(space: Workspace, matrix: Matrix, tolerance: number): Task<Factorization> {
  const qr = yield* factorPivotedQr(space, space.upload(matrix));
  const rank = numericalRank(space, qr, tolerance);
  return {
    name: "qr",
    rank,
    condition: () => triangleCondition(space, qr.factors, qr.count),
    solve(b) {
      const x = new Float64Array(matrix.columns);
      solveQr(space, qr, b, rank).forEach((value, k) => (x[qr.order[k]] = value));
      return x;
    },
  };
}

/** The shortest least-squares solution, without the singular values that are at most `tolerance` times the first. */
export function* bySvd(matrix: Matrix, tolerance: number): Task<Factorization> {
  const { left, values, right } = yield* singularValueDecomposition(matrix);
  const rank = values.filter((value) => value > tolerance * values[0]).length;
  return {
    name: "svd",
    rank,
    condition: () => (rank === 0 ? Infinity : values[0] / values.at(-1)!),
    solve(b) {
      const x = new Float64Array(matrix.columns);
      for (let k = 0; k < rank; k++) {
        const amount = dot(columnOf(left, k), b) / values[k];
        columnOf(right, k).forEach((value, j) => (x[j] += amount * value));
      }
      return x;
    },
  };
}
