import type { Address } from "./routines.ts";
import { sumAbs } from "./vector.ts";
import { negated, type Wide, wideQuotient, wideSum, widen } from "./wide-number.ts";
import type { Block, Workspace } from "./workspace.ts";

/**
 * A double-double matrix in a workspace. Each column is its high parts and then its low parts, both padded to `height`.
 * Columns of matrices with equally many rows can be combined.
 */
export class WideMatrix {
  readonly space: Workspace;
  readonly rows: number;
  readonly columns: number;
  /** Even, and more than `rows`. */
  readonly height: number;
  private readonly block: Block;

  constructor(space: Workspace, rows: number, columns: number) {
    this.space = space;
    this.rows = rows;
    this.columns = columns;
    this.height = rows + 2 - (rows % 2);
    this.block = space.zeros(2 * this.height, columns);
  }

  address(i: number, j: number): Address {
    return this.block.address + 8 * (i + j * this.block.stride);
  }

  /** Views of column j, which die at the next reservation. */
  high(j: number): Float64Array {
    return this.space.view(this.address(0, j), this.rows);
  }

  low(j: number): Float64Array {
    return this.space.view(this.address(this.height, j), this.rows);
  }

  get(i: number, j: number): Wide {
    return [this.space.entry(this.block, i, j), this.space.entry(this.block, this.height + i, j)];
  }

  set(i: number, j: number, [high, low]: Wide): void {
    const entries = this.space.view(this.address(i, j), this.height + 1);
    entries[0] = high;
    entries[this.height] = low;
  }

  /** Adds `factor` times the rows from..to-1 of column k of `source` to those of column j. */
  addMultiple(j: number, factor: Wide, source: WideMatrix, k: number, from: number, to = this.rows): void {
    if (factor[0] === 0) return;
    const [x, y] = [source.address(from, k), this.address(from, j)];
    this.space.routines.wideAxpy(to - from, factor[0], factor[1], x, y, this.height);
  }

  /** The rows from..to-1 of column j times those of column k of `other`. */
  dot(j: number, other: WideMatrix, k: number, from: number, to = this.rows): Wide {
    const { space } = this;
    const free = space.mark();
    const sums = space.zeros(8, 2);
    space.routines.wideDot(to - from, this.address(from, j), other.address(from, k), this.height, sums.address);
    let total = widen(0);
    for (let i = 0; i < 8; i++) total = wideSum(total, [space.entry(sums, i, 0), space.entry(sums, i, 1)]);
    free();
    return total;
  }

  /** Multiplies each row by the entry of the one-column matrix `factors`. */
  scaleRows(factors: WideMatrix): void {
    for (let j = 0; j < this.columns; j++) {
      const column = this.address(0, j);
      this.space.routines.wideProduct(this.height, column, factors.address(0, 0), 0, 0, column);
    }
  }

  /** The largest column sum of absolute values. */
  oneNorm(): number {
    let largest = 0;
    for (let j = 0; j < this.columns; j++) largest = Math.max(largest, sumAbs(this.high(j)));
    return largest;
  }

  /** A new column of the same height that starts with these values. */
  vector(values: ArrayLike<number>): WideMatrix {
    const x = new WideMatrix(this.space, this.rows, 1);
    x.high(0).set(values);
    return x;
  }

  /** Overwrites x with inv(U)*x, where U is the leading upper triangle of this size. */
  solveUpper(size: number, x: WideMatrix): void {
    for (let k = size - 1; k >= 0; k--) {
      const value = wideQuotient(x.get(k, 0), this.get(k, k));
      x.set(k, 0, value);
      x.addMultiple(0, negated(value), this, k, 0, k);
    }
  }

  /** Overwrites x with inv(U')*x. */
  solveUpperTransposed(size: number, x: WideMatrix): void {
    for (let k = 0; k < size; k++)
      x.set(k, 0, wideQuotient(wideSum(x.get(k, 0), negated(x.dot(0, this, k, 0, k))), this.get(k, k)));
  }
}
