import type { LinearSystem } from "../../forms/system.ts";
import { type Matrix, tabulate } from "../../linalg/matrix.ts";
import { indexOfMaxAbs, indexRange, maxAbs } from "../../linalg/vector.ts";
import { Refusal } from "../../refusal.ts";
import { complete } from "../../task.ts";
import { plural } from "../../words.ts";
import { blockGreedy } from "./block-greedy.ts";
import type { Selector, Stop } from "./selection.ts";
import { determinantGreedy, sequentialGreedy } from "./sequential-greedy.ts";

/** A list of rows; or the entries column by column; or a function that gives each entry when it is needed. */
export type MatrixInput =
  | readonly ArrayLike<number>[]
  | { rows: number; columns: number; data: ArrayLike<number> }
  | { rows: number; columns: number; entry(row: number, column: number): number };

export interface SelectColumnsOptions {
  solver?: "block-greedy" | "sequential-greedy" | "determinant-greedy";
  /** The vector that the chosen columns should be able to fit; all ones by default. */
  rightSide?: ArrayLike<number>;
  maxColumns?: number;
  /** The reciprocal of the largest condition number to accept; 2^-52 by default. */
  tolerance?: number;
  /** For block-greedy: consider all columns each round, or a shortlist by dual residual. */
  search?: "full" | "shortlist";
}

export interface ColumnSelection {
  /** Counted from 0, in the order chosen. */
  columns: number[];
  rows: number[];
  /** The estimated condition number of the chosen rows and columns. */
  condition: number;
  stop: Stop;
}

// prettier-ignore
const selectors = new Map<string, Selector>([["block-greedy", blockGreedy], ["sequential-greedy", sequentialGreedy], ["determinant-greedy", determinantGreedy]]);

function entriesOf(matrix: MatrixInput): { rows: number; columns: number; entry(row: number, column: number): number } {
  if ("entry" in matrix) return matrix;
  if ("data" in matrix) {
    if (matrix.data.length !== matrix.rows * matrix.columns)
      throw new Refusal("matrix.data", "must have rows*columns entries.");
    return { ...matrix, entry: (i, j) => matrix.data[i + j * matrix.rows] };
  }
  const ragged = matrix.findIndex(({ length }) => length !== matrix[0].length);
  if (ragged >= 0)
    throw new Refusal(
      `matrix[${ragged}]`,
      `has ${plural(matrix[ragged].length, "number")}, but the first row has ${matrix[0].length}.`,
    );
  return { rows: matrix.length, columns: matrix[0]?.length ?? 0, entry: (i, j) => matrix[i][j] };
}

/** Chooses well-conditioned columns of any matrix, reading only the entries that the search needs. */
export function selectColumns(matrix: MatrixInput, options: SelectColumnsOptions = {}): ColumnSelection {
  const source = entriesOf(matrix);
  const { solver = "block-greedy", maxColumns, tolerance, search } = options;
  const select = selectors.get(solver);
  if (!select) throw new Refusal("solver", `must be one of ${[...selectors.keys()].join(", ")}.`);
  if (![source.rows, source.columns].every((size) => Number.isInteger(size) && size > 0))
    throw new Refusal("matrix", "needs at least one row and one column.");
  if (maxColumns !== undefined && !(Number.isInteger(maxColumns) && maxColumns > 0))
    throw new Refusal("maxColumns", "must be a whole number, at least 1.");
  if (tolerance !== undefined && !(tolerance >= 0 && tolerance < 1))
    throw new Refusal("tolerance", "must be at least 0 and less than 1.");
  const rightSide = options.rightSide ? Float64Array.from(options.rightSide) : new Float64Array(source.rows).fill(1);
  if (rightSide.length !== source.rows || !rightSide.every(Number.isFinite))
    throw new Refusal("rightSide", `needs ${plural(source.rows, "finite number")}, one a row.`);

  const read = (rows: Int32Array, columns: Int32Array, scale: number): Matrix =>
    tabulate(rows.length, columns.length, (i, j) => {
      const value = source.entry(rows[i], columns[j]);
      if (!Number.isFinite(value)) throw new Refusal(`matrix[${rows[i]}][${columns[j]}]`, "is not a finite number.");
      return value / scale;
    });
  // Squares of very large or small entries leave the range of doubles. Dividing by a power of two avoids that and
  // changes no choice, except under the determinant rule, which depends on the scale.
  const size = maxAbs(read(Int32Array.of(indexOfMaxAbs(rightSide)), indexRange(source.columns), 1).data);
  const scale = select === determinantGreedy || size === 0 ? 1 : 2 ** Math.floor(Math.log2(size) - 1);
  const block = (rows: Int32Array, columns: Int32Array): Matrix => read(rows, columns, scale);
  const system: LinearSystem = { rows: source.rows, columns: source.columns, rightSide, block };
  const { rows, columns, condition, stop } = complete(select(system, { maxCenters: maxColumns, tolerance, search }));
  return { columns: [...columns], rows: [...rows], condition, stop };
}
