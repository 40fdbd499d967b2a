import type { Unknown } from "../expression/tree.ts";
import type { Points } from "../geometry/points.ts";
import type { Matrix } from "../linalg/matrix.ts";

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
      for (let from = 0, to = 0; from < columns.length; from = to) {
        const k = starts.findLastIndex((start) => start <= columns[from]);
        while (to < columns.length && columns[to] >= starts[k] && columns[to] < starts[k + 1]) to++;
        const run = columns.slice(from, to).map((column) => column - starts[k]);
        spaces[k].addMatrix({ ...target, column: target.column + from }, points, operator, run);
      }
    },
    evaluate: (points, unknowns, coefficients) =>
      spaces
        .map((space, k) => space.evaluate(points, unknowns, coefficients.subarray(starts[k], starts[k + 1])))
        .reduce((sums, values) => sums.map((sum, u) => sum.map((value, i) => value + values[u][i]))),
  };
}
