// A reflector is H = I - tau*v*v'. The first entry of v is 1 and is not stored.
import { at, entry, get, set } from "./memory";
import { multiply } from "./product";
import { solveTriangular } from "./triangular";
import { axpy, divide, dot, norm } from "./vector";

/** Turns x into (beta, v[1..]) with H*x = beta*e1, and returns tau. */
export function makeReflector(count: i32, x: usize): f64 {
  if (norm(count - 1, at(x, 1)) === 0) return 0;
  const head = get(x, 0);
  const beta = -copysign(norm(count, x), head);
  divide(count - 1, at(x, 1), head - beta);
  set(x, 0, beta);
  return (beta - head) / beta;
}

export function reflect(rows: i32, columns: i32, v: usize, tau: f64, c: usize, stride: i32): void {
  for (let j = 0; j < columns; j++) {
    const column = at(c, j * stride);
    const amount = tau * (get(column, 0) + dot(rows - 1, at(v, 1), at(column, 1)));
    set(column, 0, get(column, 0) - amount);
    axpy(rows - 1, -amount, at(v, 1), at(column, 1));
  }
}

export function qrPanel(rows: i32, columns: i32, a: usize, stride: i32, taus: usize): void {
  for (let k = 0; k < columns; k++) {
    const v = entry(a, stride, k, k);
    set(taus, k, makeReflector(rows - k, v));
    reflect(rows - k, columns - k - 1, v, get(taus, k), at(v, stride), stride);
  }
}

/**
 * Overwrites C with Q*C or Q'*C, where Q is the product of `count` reflectors. It uses Q = I - V*inv(S)*V', S being the
 * upper triangle of V'*V with 1/tau on the diagonal. `scratch` holds count*(rows + count + columns) doubles.
 */
export function applyReflectors(
  rows: i32,
  columns: i32,
  count: i32,
  reflectors: usize,
  reflectorStride: i32,
  taus: usize,
  transposed: bool,
  c: usize,
  stride: i32,
  scratch: usize,
): void {
  if (columns < 8 || count < 4) {
    for (let step = 0; step < count; step++) {
      const k = transposed ? step : count - 1 - step;
      reflect(rows - k, columns, entry(reflectors, reflectorStride, k, k), get(taus, k), at(c, k), stride);
    }
    return;
  }
  const v = scratch;
  const s = at(v, rows * count);
  const w = at(s, count * count);
  memory.fill(scratch, 0, at(w, count * columns) - scratch);
  for (let k = 0; k < count; k++) {
    if (get(taus, k) === 0) continue;
    memory.copy(entry(v, rows, k, k), entry(reflectors, reflectorStride, k, k), (<usize>(rows - k)) << 3);
    set(v, k + k * rows, 1);
  }
  multiply(count, count, rows, 1, v, rows, 1, v, 1, rows, s, count);
  for (let k = 0; k < count; k++) set(s, k + k * count, get(taus, k) === 0 ? 1 : 1 / get(taus, k));
  multiply(count, columns, rows, 1, v, rows, 1, c, 1, stride, w, count);
  solveTriangular(count, columns, s, 1, count, transposed, false, w, count);
  multiply(rows, columns, count, -1, v, 1, rows, w, 1, count, c, stride);
}
