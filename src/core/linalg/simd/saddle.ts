// Solves [K P; P' 0]*[x; mu] = [k; p] for x, where P is n by m. Split the rows after the m-th, so that P1 is square, and
// let W = P2*inv(P1). The constraints give x1 = g - W'*x2 with g = inv(P1')*p, and [-W I] takes mu out of the rest:
//   (B2 - B1*W')*x2 = k2 - W*k1 - B1*g,  where [B1 B2] = [-W I]*K.
// That is about half the work of LU on the whole. K, P and k have the same stride.
import { exchangeRows, luStep } from "./lu";
import { at, entry, get } from "./memory";
import { multiply } from "./product";
import { solveTriangular } from "./triangular";
import { multiplyVector, norm } from "./vector";

/**
 * Overwrites P with the LU factors of P1 above W. `pivots` receives the row exchanges, which the caller makes in K and k.
 * False if the columns before it match some column to within `dependence` of its norm. `norms` has room for m doubles.
 */
export function factorConstraints(
  n: i32,
  m: i32,
  p: usize,
  stride: i32,
  pivots: usize,
  dependence: f64,
  norms: usize,
): bool {
  for (let k = 0; k < m; k++) store<f64>(at(norms, k), norm(n, at(p, k * stride)));
  luStep(n, p, stride, pivots, 0, m, 0, m);
  for (let k = 0; k < m; k++) {
    const size = get(norms, k);
    if (!(size > 1e-9 && abs(get(p, k + k * stride)) > dependence * size)) return false;
  }
  for (let k = m - 2; k >= 0; k--) {
    const later = entry(p, stride, m, k + 1);
    multiplyVector(n - m, m - k - 1, -1, later, stride, entry(p, stride, k + 1, k), 1, entry(p, stride, m, k));
  }
  return true;
}

/** Overwrites the lower rows of K with B1 and the LU factors of B2 - B1*W'. False if that is singular. */
export function factorSaddle(n: i32, m: i32, p: usize, a: usize, stride: i32, pivots: usize): bool {
  const free = n - m;
  const reduced = entry(a, stride, m, m);
  multiply(free, n, m, -1, at(p, m), 1, stride, a, 1, stride, at(a, m), stride);
  multiply(free, free, m, -1, at(a, m), 1, stride, at(p, m), stride, 1, reduced, stride);
  luStep(free, reduced, stride, pivots, 0, free, 0, free);
  for (let k = 0; k < free; k++) if (!(abs(get(reduced, k + k * stride)) > 0)) return false;
  return true;
}

/** Overwrites each column k with x. The columns p lie in `moments`, m by `columns`, which is spoilt. */
export function solveSaddle(
  n: i32,
  m: i32,
  p: usize,
  a: usize,
  stride: i32,
  pivots: usize,
  columns: i32,
  k: usize,
  moments: usize,
): void {
  const free = n - m;
  const reduced = entry(a, stride, m, m);
  const lower = at(k, m);
  solveTriangular(m, columns, p, stride, 1, true, false, moments, m);
  solveTriangular(m, columns, p, stride, 1, false, true, moments, m);
  multiply(free, columns, m, -1, at(p, m), 1, stride, k, 1, stride, lower, stride);
  multiply(free, columns, m, -1, at(a, m), 1, stride, moments, 1, m, lower, stride);
  exchangeRows(lower, stride, pivots, 0, free, 0, columns);
  solveTriangular(free, columns, reduced, 1, stride, true, true, lower, stride);
  solveTriangular(free, columns, reduced, 1, stride, false, false, lower, stride);
  for (let j = 0; j < columns; j++)
    for (let i = 0; i < m; i++) store<f64>(entry(k, stride, i, j), get(moments, i + j * m));
  multiply(m, columns, free, -1, at(p, m), stride, 1, lower, 1, stride, k, stride);
}
