import type { SparseMatrix } from "../linalg/sparse/matrix.ts";
import type { SparseRows } from "../trial/stacked-space.ts";
import type { LoadSpec } from "./load.ts";

/** The entries of rows, in the order in which they were committed. */
interface Chunk {
  indices: Int32Array;
  values: Float64Array;
  used: number;
}

const longestChunk = 1 << 16;

/** Builds a sparse system a row at a time. A row may be returned to later. */
export class SparseBuilder {
  readonly rightSide: Float64Array;
  readonly loads: LoadSpec[] = [];
  /** Row i has lengths[i] entries of chunkOf[i], from offsets[i] on, where there is room for rooms[i]. */
  private readonly chunkOf: (Chunk | undefined)[];
  private readonly offsets: Int32Array;
  private readonly lengths: Int32Array;
  private readonly rooms: Int32Array;
  private chunk: Chunk = { indices: new Int32Array(0), values: new Float64Array(0), used: 0 };
  /** The row in hand, spread out over all the columns, and which of them it touches. */
  private readonly sums: Float64Array;
  private readonly isTouched: Uint8Array;
  private readonly touched: Int32Array;
  private touchedCount = 0;

  constructor(size: number, columns = size) {
    this.rightSide = new Float64Array(size);
    this.chunkOf = Array.from({ length: size });
    this.offsets = new Int32Array(size);
    this.lengths = new Int32Array(size);
    this.rooms = new Int32Array(size);
    this.sums = new Float64Array(columns);
    this.isTouched = new Uint8Array(columns);
    this.touched = new Int32Array(columns);
  }

  add(column: number, value: number): void {
    if (!this.isTouched[column]) {
      this.isTouched[column] = 1;
      this.touched[this.touchedCount++] = column;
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
    const { chunkOf, offsets, lengths, rooms, sums } = this;
    const earlier = chunkOf[row];
    for (let k = offsets[row]; k < offsets[row] + lengths[row]; k++) this.add(earlier!.indices[k], earlier!.values[k]);
    const count = (lengths[row] = this.touchedCount);
    if (count > rooms[row]) {
      // A row that outgrows its room leaves it unused, so it must not do that often.
      rooms[row] = Math.min(sums.length, Math.max(count, 2 * rooms[row]));
      chunkOf[row] = this.chunkWithRoom(rooms[row]);
      offsets[row] = this.chunk.used;
      this.chunk.used += rooms[row];
    }
    for (let k = 0, to = offsets[row], chunk = chunkOf[row]!; k < count; k++, to++) {
      const column = (chunk.indices[to] = this.touched[k]);
      chunk.values[to] = sums[column];
      sums[column] = this.isTouched[column] = 0;
    }
    this.touchedCount = 0;
  }

  get matrix(): SparseMatrix {
    const { chunkOf, offsets, lengths } = this;
    const rows = lengths.length;
    const starts = new Int32Array(rows + 1);
    for (let i = 0; i < rows; i++) starts[i + 1] = starts[i] + lengths[i];
    const [indices, values] = [new Int32Array(starts[rows]), new Float64Array(starts[rows])];
    for (let i = 0; i < rows; i++) {
      for (let from = offsets[i], to = starts[i], chunk = chunkOf[i]!; to < starts[i + 1]; from++, to++) {
        indices[to] = chunk.indices[from];
        values[to] = chunk.values[from];
      }
    }
    return { rows, columns: this.sums.length, starts, indices, values };
  }

  private chunkWithRoom(count: number): Chunk {
    const { used, indices } = this.chunk;
    if (used + count > indices.length) {
      const length = Math.max(4 * count, Math.min(longestChunk, 2 * indices.length));
      this.chunk = { indices: new Int32Array(length), values: new Float64Array(length), used: 0 };
    }
    return this.chunk;
  }
}
