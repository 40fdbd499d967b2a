import type { Unknown } from "../expression/tree.ts";
import { indicesWhere, type Points } from "../geometry/points.ts";
import { type Matrix, zeros } from "../linalg/matrix.ts";

/** One term of a linear differential operator, with its coefficient at each point (1 if there are no weights). */
export interface OperatorTerm extends Unknown {
  weights?: Float64Array;
}

/** The part of a matrix that starts at the given row and column. */
export interface Target {
  matrix: Matrix;
  row: number;
  column: number;
}

/** A set of basis functions. Each has a value for every field; most are zero in all fields but one. */
export interface TrialSpace {
  size: number;
  /** Adds the operator, applied to the chosen basis functions, to the target: a row a point, a column a function. */
  addMatrix(target: Target, points: Points, operator: readonly OperatorTerm[], columns: Int32Array): void;
  /** Each of the unknowns at the points, for the function with these coefficients. No matrix is formed. */
  evaluate(points: Points, unknowns: readonly Unknown[], coefficients: Float64Array): Float64Array[];
}

/** The basis functions of all the spaces, one space after another. */
export function joinSpaces(spaces: readonly TrialSpace[]): TrialSpace {
  if (spaces.length === 1) return spaces[0];
  const starts = [0];
  for (const { size } of spaces) starts.push(starts.at(-1)! + size);
  return {
    size: starts.at(-1)!,
    addMatrix(target, points, operator, columns) {
      spaces.forEach((space, k) => {
        const places = indicesWhere(columns.length, (j) => columns[j] >= starts[k] && columns[j] < starts[k + 1]);
        if (places.length === 0) return;
        const own = places.map((j) => columns[j] - starts[k]);
        if (places.at(-1)! - places[0] < places.length) {
          space.addMatrix({ ...target, column: target.column + places[0] }, points, operator, own);
          return;
        }
        const part = zeros(points.count, places.length);
        space.addMatrix({ matrix: part, row: 0, column: 0 }, points, operator, own);
        places.forEach((place, j) => {
          const start = target.row + (target.column + place) * target.matrix.rows;
          for (let i = 0; i < part.rows; i++) target.matrix.data[start + i] += part.data[i + j * part.rows];
        });
      });
    },
    evaluate: (points, unknowns, coefficients) =>
      sumOfValues(
        spaces.map((space, k) => space.evaluate(points, unknowns, coefficients.subarray(starts[k], starts[k + 1]))),
      ),
  };
}

/** Adds up the results of several calls of `evaluate`. */
export function sumOfValues(results: Float64Array[][]): Float64Array[] {
  return results[0].map((first, u) => {
    const sum = first.slice();
    for (const values of results.slice(1)) for (let i = 0, term = values[u]; i < sum.length; i++) sum[i] += term[i];
    return sum;
  });
}
