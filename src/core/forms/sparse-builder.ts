import type { SparseMatrix } from "../linalg/sparse/matrix.ts";
import type { SparseRows } from "../trial/stacked-space.ts";
import type { LoadSpec } from "./load.ts";

interface Piece {
  indices: Int32Array;
  values: Float64Array;
}

/** Builds a sparse system a row at a time. A row may be returned to later. */
export class SparseBuilder {
  readonly rightSide: Float64Array;
  readonly loads: LoadSpec[] = [];
  private readonly rows: (Piece | undefined)[];
  /** The row in hand, spread out over all the columns, and which of them it touches. */
  private readonly sums: Float64Array;
  private readonly isTouched: Uint8Array;
  private touched: number[] = [];

  constructor(size: number, columns = size) {
    this.rightSide = new Float64Array(size);
    this.rows = Array.from({ length: size });
    this.sums = new Float64Array(columns);
    this.isTouched = new Uint8Array(columns);
  }

  add(column: number, value: number): void {
    if (!this.isTouched[column]) {
      this.isTouched[column] = 1;
      this.touched.push(column);
    }
    this.sums[column] += value;
  }

  /** Adds a multiple of the shape functions at one site to the row in hand. */
  addShapes({ shapes, slot, start }: SparseRows, site: number, factor: number): void {
    if (factor === 0) return;
    const { stencil, values } = shapes[site];
    for (let j = 0, offset = slot * stencil.length; j < stencil.length; j++)
      this.add(start + stencil[j], factor * values[offset + j]);
  }

  /** Adds what is in hand to a row. */
  commit(row: number): void {
    const earlier = this.rows[row];
    earlier?.indices.forEach((column, k) => this.add(column, earlier.values[k]));
    const indices = new Int32Array(this.touched);
    const values = new Float64Array(indices.length);
    for (let k = 0; k < indices.length; k++) {
      values[k] = this.sums[indices[k]];
      this.sums[indices[k]] = this.isTouched[indices[k]] = 0;
    }
    this.rows[row] = { indices, values };
    this.touched = [];
  }

  get matrix(): SparseMatrix {
    const size = this.rows.length;
    const starts = new Int32Array(size + 1);
    this.rows.forEach((row, i) => (starts[i + 1] = starts[i] + (row?.indices.length ?? 0)));
    const [indices, values] = [new Int32Array(starts[size]), new Float64Array(starts[size])];
    this.rows.forEach((row, i) => {
      indices.set(row?.indices ?? [], starts[i]);
      values.set(row?.values ?? [], starts[i]);
    });
    return { rows: size, columns: this.sums.length, starts, indices, values };
  }
}
