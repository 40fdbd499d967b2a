import type { Task } from "../task.ts";
import { maxAbs } from "./vector.ts";

/** Told of each rotation: (column i, column j) becomes (c*i + s*j, c*j - s*i). */
type Rotate = (i: number, j: number, cosine: number, sine: number) => void;

/** [c, s, r] with c*a + s*b = r and c*b - s*a = 0. */
function givens(a: number, b: number): [number, number, number] {
  const r = Math.sqrt(a * a + b * b);
  return r === 0 ? [1, 0, 0] : [a / r, b / r, r];
}

/**
 * Rotates an upper bidiagonal matrix with entries of size about 1 (diagonal d, superdiagonal e) until only d is left.
 * Its entries are then the singular values, up to sign.
 */
export function* diagonalize(d: Float64Array, e: Float64Array, left: Rotate, right: Rotate): Task<void> {
  const tiny = 1e-3 * Number.EPSILON * Math.max(maxAbs(d), maxAbs(e));
  const negligible = (k: number): boolean =>
    Math.abs(e[k]) <= tiny + (Number.EPSILON / 2) * (Math.abs(d[k]) + Math.abs(d[k + 1]));
  for (let last = d.length - 1, sweeps = 0; last > 0;) {
    let first = last;
    while (first > 0 && !negligible(first - 1)) first--;
    if (first > 0) e[first - 1] = 0;
    if (first === last) {
      if (--last % 32 === 0) yield { stage: "Finding singular values", fraction: 1 - (last / d.length) ** 2 };
      continue;
    }
    if (sweeps++ > 100 * d.length) throw new Error("The singular value iteration did not converge.");
    let zero = first;
    while (zero < last && Math.abs(d[zero]) > tiny) zero++;
    if (zero < last) clearRow(d, e, zero, last, left);
    else chaseBulge(d, e, first, last, left, right);
  }
}

/** A zero on the diagonal lets the rest of its row be rotated away, which splits the matrix. */
function clearRow(d: Float64Array, e: Float64Array, row: number, last: number, left: Rotate): void {
  let stray = e[row];
  d[row] = e[row] = 0;
  for (let k = row + 1; k <= last; k++) {
    const [c, s, r] = givens(d[k], stray);
    d[k] = r;
    stray = -s * e[k];
    e[k] *= c;
    left(k, row, c, s);
  }
}

/** One implicit QR step on B'*B, shifted by the eigenvalue of its last 2 by 2 block that is nearer the corner. */
function chaseBulge(d: Float64Array, e: Float64Array, first: number, last: number, left: Rotate, right: Rotate): void {
  const before = d[last - 1] ** 2 + (last - 1 > first ? e[last - 2] ** 2 : 0);
  const corner = d[last] ** 2 + e[last - 1] ** 2;
  const coupling = d[last - 1] * e[last - 1];
  const gap = (before - corner) / 2;
  const shift = corner - coupling ** 2 / (gap + (gap < 0 ? -1 : 1) * Math.hypot(gap, coupling));
  let head = d[first] ** 2 - shift;
  let bulge = d[first] * e[first];
  for (let k = first; k < last; k++) {
    let [c, s, r] = givens(head, bulge);
    if (k > first) e[k - 1] = r;
    head = c * d[k] + s * e[k];
    e[k] = c * e[k] - s * d[k];
    bulge = s * d[k + 1];
    d[k + 1] *= c;
    right(k, k + 1, c, s);

    [c, s, r] = givens(head, bulge);
    d[k] = r;
    head = c * e[k] + s * d[k + 1];
    d[k + 1] = c * d[k + 1] - s * e[k];
    bulge = s * e[k + 1];
    e[k + 1] *= c;
    left(k, k + 1, c, s);
  }
  e[last - 1] = head;
}
