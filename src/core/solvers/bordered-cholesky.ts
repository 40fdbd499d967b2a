import { factorCholesky } from "../linalg/cholesky.ts";
import { inverseOneNorm } from "../linalg/condition.ts";
import { asColumn, type Matrix, oneNorm } from "../linalg/matrix.ts";
import { timesVector, transposedTimesVector } from "../linalg/product.ts";
import { applyQ, applyQTransposed, factorQr } from "../linalg/qr.ts";
import { substitute } from "../linalg/triangular.ts";
import { concatenate, difference } from "../linalg/vector.ts";
import { type Block, subBlock, type Workspace } from "../linalg/workspace.ts";
import type { Task } from "../task.ts";
import type { Factorization } from "./factorizations.ts";

function transposeInPlace(space: Workspace, { address, rows, stride }: Block): void {
  const data = space.view(address, rows * stride);
  for (let j = 0; j < rows; j++) {
    for (let i = 0; i < j; i++) {
      const kept = data[i + j * stride];
      data[i + j * stride] = data[j + i * stride];
      data[j + i * stride] = kept;
    }
  }
}

/**
 * Cholesky for [K P; P' 0], where P has `border` columns. With P = Q*R, the trailing block of Q'*K*Q is K on the
 * coefficients that P' sends to zero, and is definite for a conditionally positive definite kernel.
 * Gives nothing if it is not definite in floating point.
 */
export function* byCholesky(space: Workspace, matrix: Matrix, border: number): Task<Factorization | undefined> {
  const n = matrix.rows - border;
  const whole = space.upload(matrix);
  const kernel = subBlock(whole, 0, 0, n, n);
  const qr = yield* factorQr(space, subBlock(whole, 0, n, n, border));
  if (border > 0) {
    applyQTransposed(space, qr, kernel);
    transposeInPlace(space, kernel);
    applyQTransposed(space, qr, kernel);
  }
  const cholesky = yield* factorCholesky(space, subBlock(kernel, border, border));
  if (!cholesky) return undefined;

  const rotate = (apply: typeof applyQ, vector: Float64Array): Float64Array =>
    space.temporarily(() => {
      const block = space.upload(asColumn(vector));
      apply(space, qr, block);
      return space.column(block, 0).slice();
    });
  const solve = (b: Float64Array): Float64Array => {
    const rotated = rotate(applyQTransposed, b.subarray(0, n));
    const fixed = substitute(space, qr.factors, [{ part: "upper", transposed: true }], b.subarray(n));
    const coupling = timesVector(space, subBlock(kernel, border, 0, n - border, border), fixed);
    const both = concatenate([fixed, cholesky.solve(difference(rotated.subarray(border), coupling))]);
    const rest = difference(
      rotated.subarray(0, border),
      transposedTimesVector(space, subBlock(kernel, 0, 0, n, border), both),
    );
    return concatenate([rotate(applyQ, both), substitute(space, qr.factors, [{ part: "upper" }], rest)]);
  };
  return {
    name: "cholesky",
    solve,
    condition: () => oneNorm(matrix) * inverseOneNorm({ size: matrix.rows, solve, solveTransposed: solve }),
  };
}
