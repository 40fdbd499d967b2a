import { type Matrix, zeros } from "../linalg/matrix.ts";
import type { SparseMatrix } from "../linalg/sparse/matrix.ts";
import { concatenate, indexRange, isAllFinite } from "../linalg/vector.ts";
import { Refusal } from "../refusal.ts";
import type { TrialSpace } from "../trial/space.ts";
import type { TestForm } from "./form.ts";

/** A*x = b, where any block of A can be had without forming the rest. */
export interface LinearSystem {
  rows: number;
  columns: number;
  rightSide: Float64Array;
  /** How much each row counts in a least-squares solve; 1 if absent. */
  weights?: Float64Array;
  /** It may use `storage` for the entries. */
  block(rows: Int32Array, columns: Int32Array, storage?: Float64Array): Matrix;
  /** Present if A = [K P; P' 0] with K symmetric: the number of columns of P. */
  symmetricBorder?: number;
  /** The rows are different kinds of equation, so their sizes mean nothing and direct solvers should even them out. */
  mixedRows?: boolean;
  /** Present if A is sparse: all of it, and where each unknown lies. */
  sparse?: { matrix: SparseMatrix; axes: readonly Float64Array[] };
}

/** Rows that ask the coefficients from `firstColumn` on to be orthogonal to each column of `moments`. */
export interface SideCondition {
  firstColumn: number;
  moments: Matrix;
}

export interface Assembly {
  space: TrialSpace;
  form: TestForm;
  sideConditions: SideCondition[];
  /** Added to the diagonal, one entry a row of the form. */
  smoothing?: Float64Array;
}

/** The rows of the form, then those of the side conditions. */
export function assemble({ space, form, sideConditions, smoothing }: Assembly): LinearSystem {
  const sideRows = sideConditions.flatMap((side) =>
    Array.from({ length: side.moments.columns }, (_, k) => ({ ...side, k })),
  );
  return {
    rows: form.size + sideRows.length,
    columns: space.size,
    rightSide: concatenate([form.rightSide, sideRows.map(() => 0)]),
    weights: concatenate([form.weights, sideRows.map(() => 1)]),
    block(rows, columns, storage) {
      const matrix = zeros(rows.length, columns.length, storage);
      form.addBlock(matrix, space, rows, columns);
      const placeOfColumn = smoothing && new Map(Array.from(columns, (column, j) => [column, j]));
      rows.forEach((row, i) => {
        if (row >= form.size) {
          const { firstColumn, moments, k } = sideRows[row - form.size];
          columns.forEach((column, j) => {
            const center = column - firstColumn;
            if (center >= 0 && center < moments.rows)
              matrix.data[i + j * rows.length] = moments.data[center + k * moments.rows];
          });
        } else if (placeOfColumn?.has(row)) {
          matrix.data[i + placeOfColumn.get(row)! * rows.length] += smoothing![row];
        }
      });
      if (isAllFinite(matrix.data)) return matrix;
      throw new Refusal(
        "method.epsilon",
        "the kernel overflows at this epsilon and size of domain. Choose an epsilon nearer to 1 over the node spacing.",
      );
    },
  };
}

export function wholeMatrix(system: LinearSystem, storage?: Float64Array): Matrix {
  return system.block(indexRange(system.rows), indexRange(system.columns), storage);
}

const entriesPerPanel = 1e6;

/** A(rows, columns), a few columns at a time. `first` is the place of a panel's first column among `columns`. */
export function* columnPanels(
  system: LinearSystem,
  rows: Int32Array,
  columns: Int32Array,
): Generator<{ first: number; panel: Matrix }> {
  const width = Math.ceil(entriesPerPanel / rows.length);
  for (let first = 0; first < columns.length; first += width)
    yield { first, panel: system.block(rows, columns.subarray(first, first + width)) };
}
