// Symmetric matrices of which only the upper triangle is stored.
import { addProduct, at, get, laneSum, set } from "./memory";
import { axpy, dot } from "./vector";

/** The largest column sum of absolute values. `sums` has room for n doubles. */
export function symmetricOneNorm(n: i32, a: usize, stride: i32, sums: usize): f64 {
  for (let j = 0; j < n; j++, a = at(a, stride)) {
    let pairs = f64x2.splat(0);
    let i = 0;
    for (; i + 2 <= j; i += 2) {
      const sizes = f64x2.abs(v128.load(at(a, i)));
      pairs = f64x2.add(pairs, sizes);
      v128.store(at(sums, i), f64x2.add(v128.load(at(sums, i)), sizes));
    }
    const odd = i < j ? abs(get(a, i)) : 0;
    if (i < j) set(sums, i, get(sums, i) + odd);
    set(sums, j, laneSum(pairs) + odd + abs(get(a, j)));
  }
  let largest: f64 = 0;
  for (let j = 0; j < n; j++) largest = max(largest, get(sums, j));
  return largest;
}

/** Overwrites A with H*A*H for H = I - tau*v*v'. That is A - v*w' - w*v', with p = tau*A*v and w = p - (tau*p'*v/2)*v. */
export function reflectSymmetric(n: i32, a: usize, stride: i32, v: usize, tau: f64, w: usize): void {
  for (let j = 0; j < n; j++) {
    const column = at(a, j * stride);
    axpy(j, tau * get(v, j), column, w);
    set(w, j, tau * dot(j + 1, column, v));
  }
  axpy(n, -0.5 * tau * dot(n, w, v), v, w);
  for (let j = 0; j < n; j++) {
    const column = at(a, j * stride);
    const vj = f64x2.splat(get(v, j));
    const wj = f64x2.splat(get(w, j));
    let i = 0;
    for (; i < j; i += 2) {
      const change = addProduct(f64x2.mul(v128.load(at(v, i)), wj), v128.load(at(w, i)), vj);
      v128.store(at(column, i), f64x2.sub(v128.load(at(column, i)), change));
    }
    if (i === j) set(column, j, get(column, j) - 2 * get(v, j) * get(w, j));
  }
}
