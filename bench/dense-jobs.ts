import { factorLu } from "../src/core/linalg/lu.ts";
import type { Matrix } from "../src/core/linalg/matrix.ts";
import { factorPivotedQr, factorQr } from "../src/core/linalg/qr.ts";
import { withWorkspace } from "../src/core/linalg/workspace.ts";
import { complete } from "../src/core/task.ts";

// Each job includes copying its matrices into and out of WebAssembly memory.

export { multiply } from "../src/core/linalg/product.ts";

export function luSolve(a: Matrix, b: Float64Array): Float64Array {
  return withWorkspace((space) => complete(factorLu(space, space.upload(a))).solve(b));
}

/** R and the reflectors, which is also what ml-matrix computes. */
export function qr(a: Matrix): Matrix {
  return withWorkspace((space) => space.download(complete(factorQr(space, space.upload(a))).factors));
}

export function pivotedQr(a: Matrix): Matrix {
  return withWorkspace((space) => space.download(complete(factorPivotedQr(space, space.upload(a))).factors));
}
