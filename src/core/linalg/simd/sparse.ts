// Solves with the factors L*D*U of a sparse matrix, and products with one.
//
// The factors are a run of records, one a front. A record's pivots are padded in front to a multiple of four (`count`),
// and its rows behind to an even number (`size`); padding has zero entries and the label of a spare unknown. It holds:
//   count and size, in 16 bytes; the labels of the rows, then of the columns; the pivots; L; the transpose of U;
//   its own length in bytes, in 16 bytes.
// L and U have a unit diagonal, and come in panels of four columns: the six entries of the triangle, then for each pair
// of rows below it four pairs. A solve thus reads memory in one stream.
import { addProduct, at, get, laneSum, set } from "./memory";

function trapezoidLength(count: i32, size: i32): i32 {
  const panels = count >> 2;
  return panels * (4 * size - 8 * panels - 2);
}

/** The doubles in the record of `done` steps on a front of n rows. */
export function recordLength(n: i32, done: i32): i32 {
  const count = (done + 3) & ~3;
  const size = (n + count - done + 1) & ~1;
  return 4 + size + count + 2 * trapezoidLength(count, size);
}

function paddedEntry(n: i32, a: usize, down: i32, across: i32, i: i32, k: i32): f64 {
  return k < 0 || i >= n ? 0 : get(a, i * down + k * across);
}

/** Packs the columns -padding..done-1, each divided by its entry of `divisors` if there are any. */
function packTrapezoid(
  n: i32,
  done: i32,
  padding: i32,
  a: usize,
  down: i32,
  across: i32,
  divisors: usize,
  out: usize,
): usize {
  for (let k = -padding; k < done; k += 4) {
    for (let q = 0; q < 3; q++) {
      const divisor = divisors ? get(divisors, padding + k + q) : 1;
      for (let p = q + 1; p < 4; p++, out += 8)
        store<f64>(out, paddedEntry(n, a, down, across, k + p, k + q) / divisor);
    }
    const pairs = (n - k - 3) >> 1;
    for (let q = 0; q < 4; q++) {
      const divisor = f64x2.splat(divisors ? get(divisors, padding + k + q) : 1);
      let to = at(out, 2 * q);
      let i = k + 4;
      if (k + q >= 0) {
        for (let from = at(a, i * down + (k + q) * across); i + 1 < n; i += 2, to += 64, from = at(from, 2 * down)) {
          const pair = v128.load64_lane(at(from, down), v128.load64_zero(from), 1);
          v128.store(to, divisors ? f64x2.div(pair, divisor) : pair);
        }
      }
      for (; i < n; i += 2, to += 64) {
        v128.store(to, f64x2.div(f64x2(paddedEntry(n, a, down, across, i, k + q), 0), divisor));
      }
    }
    out = at(out, 8 * pairs);
  }
  return out;
}

function packLabels(n: i32, padding: i32, size: i32, labels: usize, spare: i32, out: usize): void {
  for (let i = -padding; i < size - padding; i++, out += 4) {
    store<i32>(out, i < 0 || i >= n ? spare : load<i32>(labels + 4 * i));
  }
}

/** Writes the record of a front that holds L below its diagonal, and D*U on and above it. */
export function packFront(n: i32, done: i32, a: usize, rows: usize, columns: usize, spare: i32, record: usize): void {
  const padding = -done & 3;
  const count = done + padding;
  const size = (n + padding + 1) & ~1;
  store<i32>(record, count);
  store<i32>(record, size, 4);
  packLabels(n, padding, size, rows, spare, record + 16);
  packLabels(n, padding, size, columns, spare, record + 16 + 4 * size);
  const pivots = at(record, 2 + size);
  for (let k = -padding; k < done; k++) set(pivots, padding + k, k < 0 ? 1 : get(a, k + k * n));
  const upper = packTrapezoid(n, done, padding, a, 1, n, 0, at(pivots, count));
  const end = packTrapezoid(n, done, padding, a, n, 1, pivots, upper);
  store<usize>(end, end + 16 - record);
}

function substituteForward(count: i32, size: i32, t: usize, x: usize): void {
  const end = at(x, size);
  for (const last = at(x, count); x < last; x += 32) {
    const x0 = get(x, 0);
    const x1 = get(x, 1) - get(t, 0) * x0;
    const x2 = get(x, 2) - get(t, 1) * x0 - get(t, 3) * x1;
    const x3 = get(x, 3) - get(t, 2) * x0 - get(t, 4) * x1 - get(t, 5) * x2;
    set(x, 1, x1);
    set(x, 2, x2);
    set(x, 3, x3);
    const a = f64x2.splat(x0);
    const b = f64x2.splat(x1);
    const c = f64x2.splat(x2);
    const d = f64x2.splat(x3);
    t += 48;
    for (let y = x + 32; y < end; y += 16, t += 64) {
      const first = addProduct(f64x2.mul(a, v128.load(t)), b, v128.load(t, 16));
      const second = addProduct(f64x2.mul(c, v128.load(t, 32)), d, v128.load(t, 48));
      v128.store(y, f64x2.sub(v128.load(y), f64x2.add(first, second)));
    }
  }
}

/** Solves with the transpose of the trapezoid that ends at t. */
function substituteBackward(count: i32, size: i32, t: usize, first: usize): void {
  const end = at(first, size);
  for (let x = at(first, count); x > first;) {
    let a = f64x2.splat(0);
    let b = a;
    let c = a;
    let d = a;
    for (let y = end; y > x;) {
      y -= 16;
      t -= 64;
      const known = v128.load(y);
      a = addProduct(a, known, v128.load(t));
      b = addProduct(b, known, v128.load(t, 16));
      c = addProduct(c, known, v128.load(t, 32));
      d = addProduct(d, known, v128.load(t, 48));
    }
    x -= 32;
    t -= 48;
    const x3 = get(x, 3) - laneSum(d);
    const x2 = get(x, 2) - laneSum(c) - get(t, 5) * x3;
    const x1 = get(x, 1) - laneSum(b) - get(t, 4) * x3 - get(t, 3) * x2;
    set(x, 0, get(x, 0) - laneSum(a) - get(t, 2) * x3 - get(t, 1) * x2 - get(t, 0) * x1);
    set(x, 1, x1);
    set(x, 2, x2);
    set(x, 3, x3);
  }
}

function gather(count: i32, labels: usize, from: usize, local: usize): void {
  for (let i = 0; i < count; i++) set(local, i, get(from, load<i32>(labels + 4 * i)));
}

function scatter(count: i32, labels: usize, local: usize, to: usize): void {
  for (let i = 0; i < count; i++) set(to, load<i32>(labels + 4 * i), get(local, i));
}

/**
 * Solves for x with the records that take `length` doubles, and spoils b. Both have a spare zero after their last entry,
 * and `local` has room for any record's rows.
 */
export function solveFronts(records: usize, length: i32, transposed: bool, b: usize, x: usize, local: usize): void {
  let record = records;
  for (const end = at(records, length); record < end;) {
    const count = load<i32>(record);
    const size = load<i32>(record, 4);
    const rows = record + 16 + (transposed ? 4 * size : 0);
    const columns = record + 16 + (transposed ? 0 : 4 * size);
    const pivots = at(record, 2 + size);
    const trapezoid = trapezoidLength(count, size);
    gather(size, rows, b, local);
    substituteForward(count, size, at(pivots, count + (transposed ? trapezoid : 0)), local);
    for (let i = 0; i < count; i++) set(x, load<i32>(columns + 4 * i), get(local, i) / get(pivots, i));
    scatter(size - count, rows + 4 * count, at(local, count), b);
    record = at(pivots, count + 2 * trapezoid + 2);
  }
  while (record > records) {
    const end = record - 16;
    record -= load<usize>(end);
    const count = load<i32>(record);
    const size = load<i32>(record, 4);
    const columns = record + 16 + (transposed ? 0 : 4 * size);
    gather(size, columns, x, local);
    substituteBackward(count, size, transposed ? at(end, -trapezoidLength(count, size)) : end, local);
    scatter(count, columns, local, x);
  }
}

function gatherPair(x: usize, offsets: usize): v128 {
  return v128.load64_lane(x + load<u32>(offsets, 4), v128.load64_zero(x + load<u32>(offsets)), 1);
}

/** y = A*x for a matrix stored row by row. `offsets` holds 8 times the column of each value. */
export function multiplyRows(rows: i32, starts: usize, offsets: usize, values: usize, x: usize, y: usize): void {
  for (let i = 0; i < rows; i++, starts += 4) {
    let left = load<i32>(starts, 4) - load<i32>(starts);
    let even = f64x2.splat(0);
    let odd = even;
    for (; left >= 4; left -= 4, offsets += 16, values += 32) {
      even = addProduct(even, v128.load(values), gatherPair(x, offsets));
      odd = addProduct(odd, v128.load(values, 16), gatherPair(x, offsets + 8));
    }
    let sum = laneSum(f64x2.add(even, odd));
    for (; left > 0; left--, offsets += 4, values += 8) sum += load<f64>(values) * load<f64>(x + load<u32>(offsets));
    set(y, i, sum);
  }
}
