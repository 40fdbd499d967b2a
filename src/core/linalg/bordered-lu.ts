import { GrowingSquare } from "./column-store.ts";
import { type Inverse, inverseOneNorm } from "./condition.ts";
import { substitute, type Triangle } from "./triangular.ts";
import { dot, sumAbs } from "./vector.ts";
import type { Workspace } from "./workspace.ts";

const lower: Triangle = { part: "lower", unit: true };
const upper: Triangle = { part: "upper" };
const transposed = (triangle: Triangle): Triangle => ({ ...triangle, transposed: true });

/** S = L*U without pivoting, for a matrix that gains a row and a column at a time, at O(k^2) each. */
export class BorderedLu implements Inverse {
  private readonly space: Workspace;
  private readonly factors: GrowingSquare;
  private readonly columnSums: number[] = [];

  constructor(space: Workspace) {
    this.space = space;
    this.factors = new GrowingSquare(space);
  }

  get size(): number {
    return this.factors.size;
  }

  /** Extends S to [S column; row' corner] and returns the new pivot, which is det(new S)/det(S). */
  border(column: Float64Array, row: Float64Array, corner: number): number {
    const u = substitute(this.space, this.factors.block, [lower], column);
    const l = substitute(this.space, this.factors.block, [transposed(upper)], row);
    const pivot = corner - dot(l, u);
    this.factors.border(u, pivot, l);
    row.forEach((value, j) => (this.columnSums[j] += Math.abs(value)));
    this.columnSums.push(sumAbs(column) + Math.abs(corner));
    return pivot;
  }

  solve(b: Float64Array): Float64Array {
    return substitute(this.space, this.factors.block, [lower, upper], b);
  }

  solveTransposed(b: Float64Array): Float64Array {
    return substitute(this.space, this.factors.block, [transposed(upper), transposed(lower)], b);
  }

  /** In the 1-norm; infinite after a zero pivot. */
  condition(): number {
    return Math.max(...this.columnSums) * inverseOneNorm(this);
  }
}
