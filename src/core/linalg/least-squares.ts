import type { Task } from "../task.ts";
import type { Matrix } from "./matrix.ts";
import { factorQr, solveQr, triangleCondition } from "./qr.ts";
import { taskWithWorkspace } from "./workspace.ts";

/** Minimizes |A*x - b| for a tall or square A by Householder QR. No column is dropped, however small its pivot. */
export function leastSquares(a: Matrix, b: Float64Array): Task<{ solution: Float64Array; condition: number }> {
  if (a.rows < a.columns) throw new RangeError("Least squares needs at least as many rows as columns.");
  return taskWithWorkspace(function* (space) {
    const qr = yield* factorQr(space, space.upload(a));
    return { solution: solveQr(space, qr, b), condition: triangleCondition(space, qr.factors, qr.count) };
  });
}
