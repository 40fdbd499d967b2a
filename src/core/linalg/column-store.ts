import { columnOf, type Matrix } from "./matrix.ts";
import { type Block, subBlock, type Workspace } from "./workspace.ts";

const pageWidth = 32;

/** A tall matrix that gains columns. They are kept in pages, so none is ever moved. */
export class ColumnStore {
  columns = 0;
  readonly rows: number;
  private readonly space: Workspace;
  private readonly pages: Block[] = [];

  constructor(space: Workspace, rows: number) {
    this.space = space;
    this.rows = rows;
  }

  append(column: Float64Array): void {
    const { rows, space } = this;
    if (this.columns % pageWidth === 0)
      this.pages.push({ address: space.reserve(rows * pageWidth), rows, columns: pageWidth, stride: rows });
    this.column(this.columns++).set(column);
  }

  appendAll(matrix: Matrix): void {
    for (let j = 0; j < matrix.columns; j++) this.append(columnOf(matrix, j));
  }

  /** A view that dies at the workspace's next reservation. */
  column(j: number): Float64Array {
    return this.space.column(this.pages[Math.floor(j / pageWidth)], j % pageWidth);
  }

  row(i: number): Float64Array {
    return new Float64Array(this.columns).map((_, j) =>
      this.space.entry(this.pages[Math.floor(j / pageWidth)], i, j % pageWidth),
    );
  }

  /** start + alpha*A*x, where A is as many leading columns as x has entries. */
  addProduct(start: Float64Array, alpha: number, x: Float64Array): Float64Array {
    const { rows, space } = this;
    return space.temporarily(() => {
      const [sum, weights] = [space.store(start), space.store(x)];
      for (let first = 0; first < x.length; first += pageWidth) {
        const { address } = this.pages[first / pageWidth];
        space.routines.multiplyVector(
          rows,
          Math.min(pageWidth, x.length - first),
          alpha,
          address,
          rows,
          weights + 8 * first,
          1,
          sum,
        );
      }
      return space.view(sum, rows).slice();
    });
  }
}

/** A square matrix that gains a row and a column at a time. */
export class GrowingSquare {
  size = 0;
  private readonly space: Workspace;
  private room: Block;

  constructor(space: Workspace) {
    this.space = space;
    this.room = space.zeros(72, 72);
  }

  get block(): Block {
    return subBlock(this.room, 0, 0, this.size, this.size);
  }

  /** The new row and column come without their shared corner. A triangular matrix leaves the row out. */
  border(column: Float64Array, corner: number, row?: Float64Array): void {
    const { size, space } = this;
    if (size === this.room.rows) {
      const larger = space.zeros(2 * size, 2 * size);
      for (let j = 0; j < size; j++) space.column(larger, j).set(space.column(this.room, j));
      this.room = larger;
    }
    const data = space.view(this.room.address, this.room.stride * (size + 1));
    data.set(column, size * this.room.stride);
    data[size + size * this.room.stride] = corner;
    row?.forEach((value, j) => (data[size + j * this.room.stride] = value));
    this.size++;
  }
}
