import { addProduct, at, get, laneSum, set } from "./memory";

/** y += alpha*x */
export function axpy(count: i32, alpha: f64, x: usize, y: usize): void {
  const factor = f64x2.splat(alpha);
  let i = 0;
  for (; i + 4 <= count; i += 4) {
    const from = at(x, i);
    const to = at(y, i);
    v128.store(to, addProduct(v128.load(to), factor, v128.load(from)));
    v128.store(to, addProduct(v128.load(to, 16), factor, v128.load(from, 16)), 16);
  }
  for (; i < count; i++) set(y, i, get(y, i) + alpha * get(x, i));
}

export function dot(count: i32, x: usize, y: usize): f64 {
  let even = f64x2.splat(0);
  let odd = even;
  let i = 0;
  for (; i + 4 <= count; i += 4) {
    even = addProduct(even, v128.load(at(x, i)), v128.load(at(y, i)));
    odd = addProduct(odd, v128.load(at(x, i), 16), v128.load(at(y, i), 16));
  }
  let sum = laneSum(f64x2.add(even, odd));
  for (; i < count; i++) sum += get(x, i) * get(y, i);
  return sum;
}

/** The 2-norm, also where the squares would overflow or underflow. */
export function norm(count: i32, x: usize): f64 {
  const squares = dot(count, x, x);
  if (squares > 1e-280 && squares < 1e280) return sqrt(squares);
  let largest: f64 = 0;
  for (let i = 0; i < count; i++) largest = max(largest, abs(get(x, i)));
  if (!(largest > 0)) return largest;
  let sum: f64 = 0;
  for (let i = 0; i < count; i++) sum += (get(x, i) / largest) * (get(x, i) / largest);
  return largest * sqrt(sum);
}

export function divide(count: i32, x: usize, divisor: f64): void {
  const pair = f64x2.splat(divisor);
  let i = 0;
  for (; i + 2 <= count; i += 2) v128.store(at(x, i), f64x2.div(v128.load(at(x, i)), pair));
  if (i < count) set(x, i, get(x, i) / divisor);
}

export function swap(count: i32, x: usize, y: usize, step: i32): void {
  for (let i = 0; i < count; i++) {
    const kept = get(x, i * step);
    set(x, i * step, get(y, i * step));
    set(y, i * step, kept);
  }
}

/** (x, y) = (c*x + s*y, c*y - s*x) */
export function rotate(count: i32, x: usize, y: usize, c: f64, s: f64): void {
  const cosine = f64x2.splat(c);
  const sine = f64x2.splat(s);
  let i = 0;
  for (; i + 2 <= count; i += 2) {
    const a = v128.load(at(x, i));
    const b = v128.load(at(y, i));
    v128.store(at(x, i), addProduct(f64x2.mul(cosine, a), sine, b));
    v128.store(at(y, i), f64x2.sub(f64x2.mul(cosine, b), f64x2.mul(sine, a)));
  }
  if (i < count) {
    const a = get(x, i);
    set(x, i, c * a + s * get(y, i));
    set(y, i, c * get(y, i) - s * a);
  }
}

/** y += alpha*A*x, four columns a pass. The entries of x lie `step` apart. */
export function multiplyVector(
  rows: i32,
  columns: i32,
  alpha: f64,
  a: usize,
  stride: i32,
  x: usize,
  step: i32,
  y: usize,
): void {
  let j = 0;
  const evenRows = rows & ~1;
  for (; j + 4 <= columns; j += 4) {
    const x0 = f64x2.splat(alpha * get(x, j * step));
    const x1 = f64x2.splat(alpha * get(x, (j + 1) * step));
    const x2 = f64x2.splat(alpha * get(x, (j + 2) * step));
    const x3 = f64x2.splat(alpha * get(x, (j + 3) * step));
    const a0 = at(a, j * stride);
    const a1 = at(a0, stride);
    const a2 = at(a1, stride);
    const a3 = at(a2, stride);
    for (let i: usize = 0, end = (<usize>evenRows) << 3; i < end; i += 16) {
      const first = addProduct(f64x2.mul(x0, v128.load(a0 + i)), x1, v128.load(a1 + i));
      const second = addProduct(f64x2.mul(x2, v128.load(a2 + i)), x3, v128.load(a3 + i));
      v128.store(y + i, f64x2.add(v128.load(y + i), f64x2.add(first, second)));
    }
    if (evenRows < rows) {
      let last = get(y, evenRows);
      for (let k = j; k < j + 4; k++) last += alpha * get(x, k * step) * get(a, evenRows + k * stride);
      set(y, evenRows, last);
    }
  }
  for (; j < columns; j++) axpy(rows, alpha * get(x, j * step), at(a, j * stride), y);
}

/** y = alpha*A'*x, four columns a pass. */
export function multiplyTransposedVector(
  rows: i32,
  columns: i32,
  alpha: f64,
  a: usize,
  stride: i32,
  x: usize,
  y: usize,
): void {
  let j = 0;
  const evenRows = rows & ~1;
  for (; j + 4 <= columns; j += 4) {
    const a0 = at(a, j * stride);
    const a1 = at(a0, stride);
    const a2 = at(a1, stride);
    const a3 = at(a2, stride);
    let s0 = f64x2.splat(0);
    let s1 = s0;
    let s2 = s0;
    let s3 = s0;
    for (let i: usize = 0, end = (<usize>evenRows) << 3; i < end; i += 16) {
      const pair = v128.load(x + i);
      s0 = addProduct(s0, pair, v128.load(a0 + i));
      s1 = addProduct(s1, pair, v128.load(a1 + i));
      s2 = addProduct(s2, pair, v128.load(a2 + i));
      s3 = addProduct(s3, pair, v128.load(a3 + i));
    }
    const last = evenRows < rows ? get(x, evenRows) : 0;
    set(y, j, alpha * (laneSum(s0) + last * get(a0, rows - 1)));
    set(y, j + 1, alpha * (laneSum(s1) + last * get(a1, rows - 1)));
    set(y, j + 2, alpha * (laneSum(s2) + last * get(a2, rows - 1)));
    set(y, j + 3, alpha * (laneSum(s3) + last * get(a3, rows - 1)));
  }
  for (; j < columns; j++) set(y, j, alpha * dot(rows, at(a, j * stride), x));
}
