import { factorCholesky } from "../src/core/linalg/cholesky.ts";
import { factorLu } from "../src/core/linalg/lu.ts";
import type { Matrix } from "../src/core/linalg/matrix.ts";
import { addProduct } from "../src/core/linalg/product.ts";
import { factorPivotedQr, factorQr } from "../src/core/linalg/qr.ts";
import { withWorkspace, Workspace } from "../src/core/linalg/workspace.ts";
import { complete } from "../src/core/task.ts";

// Each job includes copying its matrices into and out of WebAssembly memory.

/** The factors stay in WebAssembly memory, as numpy-ts's arrays do. Each call clears the product and gives its first row. */
export function residentProduct(a: Matrix, b: Matrix): () => number[] {
  const space = new Workspace();
  const [left, right] = [space.upload(a), space.upload(b)];
  return () =>
    space.temporarily(() => {
      const product = space.zeros(a.rows, b.columns);
      addProduct(space, product, 1, left, right);
      return Array.from({ length: b.columns }, (_, j) => space.entry(product, 0, j));
    });
}

export function luSolve(a: Matrix, b: Float64Array): Float64Array {
  return withWorkspace((space) => complete(factorLu(space, space.upload(a))).solve(b));
}

export function choleskySolve(a: Matrix, b: Float64Array): Float64Array {
  return withWorkspace((space) => complete(factorCholesky(space, space.upload(a)))!.solve(b));
}

/** R and the reflectors, which is also what ml-matrix computes. */
export function qr(a: Matrix): Matrix {
  return withWorkspace((space) => space.download(complete(factorQr(space, space.upload(a))).factors));
}

export function pivotedQr(a: Matrix): Matrix {
  return withWorkspace((space) => space.download(complete(factorPivotedQr(space, space.upload(a))).factors));
}
