import type { Task } from "../task.ts";
import { inverseOneNorm } from "./condition.ts";
import { asColumn } from "./matrix.ts";
import type { Address } from "./routines.ts";
import { substitute } from "./triangular.ts";
import { indexRange, sumAbs } from "./vector.ts";
import { type Block, subBlock, type Workspace } from "./workspace.ts";

/** R stands on and above the diagonal of `factors`, and the `count` Householder reflectors that make up Q below it. */
export interface Qr {
  factors: Block;
  taus: Address;
  count: number;
}

/** Column `order[j]` of A is column j of Q*R. */
export interface PivotedQr extends Qr {
  order: Int32Array;
}

const panelWidth = 32;

function applyPanel(space: Workspace, qr: Qr, first: number, transposed: boolean, c: Block): void {
  const count = Math.min(panelWidth, qr.count - first);
  const { address, rows, stride } = subBlock(qr.factors, first, first);
  space.temporarily(() => {
    const scratch = space.reserve(count * (rows + count + c.columns));
    // prettier-ignore
    space.routines.applyReflectors(rows, c.columns, count, address, stride, qr.taus + 8 * first, transposed, c.address + 8 * first, c.stride, scratch);
  });
}

/** Householder QR in place, without pivoting. */
export function* factorQr(space: Workspace, a: Block): Task<Qr> {
  const count = Math.min(a.rows, a.columns);
  const qr = { factors: a, taus: space.reserve(count), count };
  for (let k = 0; k < count; k += panelWidth) {
    yield { stage: "Factoring", fraction: 1 - (1 - k / count) ** 2 };
    const width = Math.min(panelWidth, count - k);
    space.routines.qrPanel(a.rows - k, width, subBlock(a, k, k).address, a.stride, qr.taus + 8 * k);
    applyPanel(space, qr, k, true, subBlock(a, 0, k + width));
  }
  return qr;
}

/** Householder QR in place that takes the longest remaining column at each step, for all steps or the first `count`. */
export function* factorPivotedQr(space: Workspace, a: Block, count = Math.min(a.rows, a.columns)): Task<PivotedQr> {
  const { address, rows, columns, stride } = a;
  const taus = space.reserve(count);
  const free = space.mark();
  const order = space.store(indexRange(columns));
  const norms = space.reserve(columns);
  space.routines.columnNorms(rows, columns, address, stride, norms);
  const computed = space.store(space.view(norms, columns).slice());
  const scratch = space.reserve((panelWidth + 1) * (columns + 1));
  for (let k = 0; k < count;) {
    yield { stage: "Factoring", fraction: 1 - (1 - k / count) ** 2 };
    const most = Math.min(panelWidth, count - k);
    k += space.routines.pivotedQrStep(rows, columns, address, stride, k, most, taus, order, norms, computed, scratch);
  }
  const finalOrder = Int32Array.from(space.view(order, columns));
  free();
  return { factors: a, taus, count, order: finalOrder };
}

/** Overwrites c with Q*c. */
export function applyQ(space: Workspace, qr: Qr, c: Block): void {
  for (let k = panelWidth * Math.floor((qr.count - 1) / panelWidth); k >= 0; k -= panelWidth)
    applyPanel(space, qr, k, false, c);
}

/** Overwrites c with Q'*c. */
export function applyQTransposed(space: Workspace, qr: Qr, c: Block): void {
  for (let k = 0; k < qr.count; k += panelWidth) applyPanel(space, qr, k, true, c);
}

/** The least-squares coefficients of the first `rank` columns; by default all of them, however ill-conditioned. */
export function solveQr(space: Workspace, qr: Qr, b: Float64Array, rank = qr.count): Float64Array {
  return space.temporarily(() => {
    const rotated = space.upload(asColumn(b));
    applyQTransposed(space, { ...qr, count: rank }, rotated);
    return substitute(space, qr.factors, [{ part: "upper" }], space.column(rotated, 0).slice(0, rank));
  });
}

/** How many leading diagonal entries of R exceed `tolerance` times the first. */
export function numericalRank(space: Workspace, qr: PivotedQr, tolerance: number): number {
  const threshold = tolerance * Math.abs(space.entry(qr.factors, 0, 0));
  let rank = 0;
  while (rank < qr.count && Math.abs(space.entry(qr.factors, rank, rank)) > threshold) rank++;
  return rank;
}

/** The estimated 1-norm condition number of the leading `size` by `size` upper triangle. */
export function triangleCondition(space: Workspace, r: Block, size: number): number {
  let norm = 0;
  for (let j = 0; j < size; j++) norm = Math.max(norm, sumAbs(space.column(r, j).subarray(0, j + 1)));
  if (norm === 0) return Infinity;
  return (
    norm *
    inverseOneNorm({
      size,
      solve: (b) => substitute(space, r, [{ part: "upper" }], b),
      solveTransposed: (b) => substitute(space, r, [{ part: "upper", transposed: true }], b),
    })
  );
}
