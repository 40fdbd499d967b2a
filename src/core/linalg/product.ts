import type { Matrix } from "./matrix.ts";
import { type Block, withWorkspace, type Workspace } from "./workspace.ts";

export interface ProductOptions {
  transposeLeft?: boolean;
  transposeRight?: boolean;
}

/** c += alpha*a*b */
export function addProduct(
  space: Workspace,
  c: Block,
  alpha: number,
  a: Block,
  b: Block,
  options: ProductOptions = {},
): void {
  const [aDown, aAcross, depth] = options.transposeLeft ? [a.stride, 1, a.rows] : [1, a.stride, a.columns];
  const [bDown, bAcross, height] = options.transposeRight ? [b.stride, 1, b.columns] : [1, b.stride, b.rows];
  if (depth !== height) throw new RangeError(`Cannot multiply ${depth} columns by ${height} rows.`);
  // prettier-ignore
  space.routines.multiply(c.rows, c.columns, depth, alpha, a.address, aDown, aAcross, b.address, bDown, bAcross, c.address, c.stride);
}

export function multiply(a: Matrix, b: Matrix, options: ProductOptions = {}): Matrix {
  return withWorkspace((space) => {
    const c = space.zeros(options.transposeLeft ? a.columns : a.rows, options.transposeRight ? b.rows : b.columns);
    addProduct(space, c, 1, space.upload(a), space.upload(b), options);
    return space.download(c);
  });
}

/** a*x */
export function timesVector(space: Workspace, a: Block, x: Float64Array): Float64Array {
  return space.temporarily(() => {
    const y = space.zeros(a.rows, 1);
    space.routines.multiplyVector(a.rows, a.columns, 1, a.address, a.stride, space.store(x), 1, y.address);
    return space.column(y, 0).slice();
  });
}

/** a'*x */
export function transposedTimesVector(space: Workspace, a: Block, x: Float64Array): Float64Array {
  return space.temporarily(() => {
    const y = space.reserve(a.columns);
    space.routines.multiplyTransposedVector(a.rows, a.columns, 1, a.address, a.stride, space.store(x), y);
    return space.view(y, a.columns).slice();
  });
}
