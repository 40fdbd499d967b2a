import { makeReflector, reflect } from "./householder";
import { at, entry, get, set } from "./memory";
import { axpy, multiplyVector } from "./vector";

/**
 * Step k of the reduction of a tall matrix to upper bidiagonal form. The left reflector stays in column k of A. The
 * right one goes to column k of `right` (columns by columns) from row k + 1 on, headed by the superdiagonal entry.
 * `scratch` holds `rows` doubles.
 */
export function bidiagonalStep(
  rows: i32,
  columns: i32,
  a: usize,
  k: i32,
  leftTaus: usize,
  right: usize,
  rightTaus: usize,
  scratch: usize,
): void {
  const corner = entry(a, rows, k, k);
  const width = columns - k - 1;
  const height = rows - k - 1;
  set(leftTaus, k, makeReflector(rows - k, corner));
  reflect(rows - k, width, corner, get(leftTaus, k), at(corner, rows), rows);
  if (width === 0) return;

  const v = entry(right, columns, k + 1, k);
  for (let j = 0; j < width; j++) set(v, j, get(corner, (j + 1) * rows));
  const tau = makeReflector(width, v);
  set(rightTaus, k, tau);
  const beta = get(v, 0);
  set(v, 0, 1);
  const trailing = entry(a, rows, k + 1, k + 1);
  memory.fill(scratch, 0, (<usize>height) << 3);
  multiplyVector(height, width, tau, trailing, rows, v, 1, scratch);
  for (let j = 0; j < width; j++) axpy(height, -get(v, j), scratch, at(trailing, j * rows));
  set(v, 0, beta);
}
