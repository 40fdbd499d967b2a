import type { Task } from "../task.ts";
import { diagonalize } from "./bidiagonal.ts";
import { columnOf, type Matrix, transpose, zeros } from "./matrix.ts";
import { applyQ } from "./qr.ts";
import { gather, indexRange, maxAbs } from "./vector.ts";
import { type Block, subBlock, taskWithWorkspace, type Workspace } from "./workspace.ts";

/** A = left * diag(values) * right', with the values in falling order. Both sets have min(rows, columns) vectors. */
export interface Svd {
  left: Matrix;
  values: Float64Array;
  right: Matrix;
}

export function singularValueDecomposition(a: Matrix): Task<Svd> {
  return taskWithWorkspace(function* (space) {
    if (a.rows >= a.columns) return yield* decomposeTall(space, a, true);
    const { left, values, right } = yield* decomposeTall(space, transpose(a), true);
    return { left: right, values, right: left };
  });
}

export function singularValues(a: Matrix): Task<Float64Array> {
  return taskWithWorkspace(function* (space) {
    return (yield* decomposeTall(space, a.rows >= a.columns ? a : transpose(a), false)).values;
  });
}

function identity(space: Workspace, rows: number, columns: number): Block {
  const block = space.zeros(rows, columns);
  for (let j = 0; j < Math.min(rows, columns); j++) space.column(block, j)[j] = 1;
  return block;
}

/** Golub and Kahan's method: reflect to bidiagonal form, then rotate that to a diagonal. */
function* decomposeTall(space: Workspace, matrix: Matrix, withVectors: boolean): Task<Svd> {
  const { rows, columns: n } = matrix;
  const scale = maxAbs(matrix.data) || 1;
  const a = space.upload({ ...matrix, data: matrix.data.map((value) => value / scale) });
  const reflectors = space.zeros(n, n);
  const [leftTaus, rightTaus, scratch] = [n, n, rows].map((count) => space.reserve(count));
  for (let k = 0; k < n; k++) {
    if (k % 32 === 0) yield { stage: "Reducing to bidiagonal form", fraction: 1 - (1 - k / n) ** 3 };
    space.routines.bidiagonalStep(rows, n, a.address, k, leftTaus, reflectors.address, rightTaus, scratch);
  }
  const diagonal = new Float64Array(n).map((_, k) => space.entry(a, k, k));
  const above = new Float64Array(n).map((_, k) => (k + 1 < n ? space.entry(reflectors, k + 1, k) : 0));

  const left = identity(space, withVectors ? rows : 0, n);
  const right = identity(space, withVectors ? n : 0, n);
  if (withVectors) {
    applyQ(space, { factors: a, taus: leftTaus, count: n }, left);
    applyQ(space, { factors: subBlock(reflectors, 1, 0), taus: rightTaus, count: n - 1 }, subBlock(right, 1, 1));
  }
  const rotateColumns =
    ({ address, rows: height }: Block) =>
    (i: number, j: number, cosine: number, sine: number) =>
      space.routines.rotate(height, address + 8 * i * height, address + 8 * j * height, cosine, sine);
  yield* diagonalize(diagonal, above, rotateColumns(left), rotateColumns(right));

  const order = indexRange(n).toSorted((i, j) => Math.abs(diagonal[j]) - Math.abs(diagonal[i]));
  const sorted = (block: Block, sign: (j: number) => number): Matrix => {
    const result = zeros(block.rows, n);
    order.forEach((j, place) => columnOf(result, place).set(space.column(block, j).map((value) => sign(j) * value)));
    return result;
  };
  return {
    left: sorted(left, (j) => (diagonal[j] < 0 ? -1 : 1)),
    values: gather(diagonal, order).map((value) => scale * Math.abs(value)),
    right: sorted(right, () => 1),
  };
}
