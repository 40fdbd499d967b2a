import type { LinearSystem } from "../forms/system.ts";
import { factorCholesky } from "../linalg/cholesky.ts";
import { inverseOneNorm } from "../linalg/condition.ts";
import { asColumn, columnOf } from "../linalg/matrix.ts";
import { timesVector, transposedTimesVector } from "../linalg/product.ts";
import { applyQ, applyQTransposed, factorQr, type Qr } from "../linalg/qr.ts";
import { substitute } from "../linalg/triangular.ts";
import { concatenate, difference, indexRange } from "../linalg/vector.ts";
import { type Block, subBlock, type Workspace } from "../linalg/workspace.ts";
import type { Task } from "../task.ts";
import type { Factorization } from "./factorizations.ts";

const panelWidth = 96;

/** Forms the matrix on and above its diagonal, straight into the workspace. What lies below is arbitrary. */
function* formUpperTriangle(space: Workspace, system: LinearSystem): Task<Block> {
  const { rows } = system;
  const whole = { address: space.reserve(rows * rows), rows, columns: rows, stride: rows };
  const free = space.mark();
  const storage = space.view(space.reserve(rows * panelWidth), rows * panelWidth);
  for (let first = 0; first < rows; first += panelWidth) {
    yield { stage: "Forming the matrix", fraction: (first / rows) ** 2 };
    const last = Math.min(rows, first + panelWidth);
    const panel = system.block(indexRange(last), indexRange(last - first, first), storage);
    for (let j = first; j < last; j++) space.column(whole, j).set(columnOf(panel, j - first));
  }
  free();
  return whole;
}

/** Overwrites the upper triangle of K with that of Q'*K*Q, and completes as many columns as Q has reflectors. */
function rotateSymmetric(space: Workspace, qr: Qr, kernel: Block): void {
  const { address, rows, stride } = kernel;
  const [v, scratch] = [space.zeros(rows, 1), space.reserve(rows)];
  for (let k = 0; k < qr.count; k++) {
    space.column(v, 0).set(space.column(qr.factors, k));
    space.column(v, 0).fill(0, 0, k)[k] = 1;
    space.routines.reflectSymmetric(rows, address, stride, v.address, space.view(qr.taus, qr.count)[k], scratch);
  }
  for (let k = 0; k < qr.count; k++) {
    const column = space.column(kernel, k);
    for (let i = k + 1; i < rows; i++) column[i] = space.entry(kernel, k, i);
  }
}

/**
 * Cholesky for [K P; P' 0], where P has `symmetricBorder` columns. With P = Q*R, the trailing block of Q'*K*Q is K on the
 * coefficients that P' sends to zero, and is definite for a conditionally positive definite kernel.
 * Gives nothing if it is not definite in floating point.
 */
export function* byCholesky(space: Workspace, system: LinearSystem): Task<Factorization | undefined> {
  const { rows: size, symmetricBorder: border = 0 } = system;
  const n = size - border;
  const whole = yield* formUpperTriangle(space, system);
  const norm = space.routines.symmetricOneNorm(size, whole.address, size, space.reserve(size));
  const kernel = subBlock(whole, 0, 0, n, n);
  const qr = yield* factorQr(space, subBlock(whole, 0, n, n, border));
  rotateSymmetric(space, qr, kernel);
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
    condition: () => norm * inverseOneNorm({ size, solve, solveTransposed: solve }),
  };
}
