import { at, entry, get, set } from "./memory";
import { half, multiply } from "./product";
import { solveTriangular } from "./triangular";
import { axpy, divide } from "./vector";

/** Repeats the row exchanges of steps first..last-1 in the columns from..to-1. */
export function exchangeRows(a: usize, stride: i32, pivots: usize, first: i32, last: i32, from: i32, to: i32): void {
  for (let j = from; j < to; j++) {
    const column = at(a, j * stride);
    for (let i = first; i < last; i++) {
      const other = load<i32>(pivots + 4 * i);
      const kept = get(column, i);
      set(column, i, get(column, other));
      set(column, other, kept);
    }
  }
}

function factorNarrowPanel(n: i32, a: usize, stride: i32, pivots: usize, first: i32, last: i32): void {
  for (let k = first; k < last; k++) {
    const column = at(a, k * stride);
    let pivot = k;
    let largest = abs(get(column, k));
    for (let i = k + 1; i < n; i++) {
      if (abs(get(column, i)) > largest) {
        largest = abs(get(column, i));
        pivot = i;
      }
    }
    store<i32>(pivots + 4 * k, pivot);
    exchangeRows(a, stride, pivots, k, k + 1, first, last);
    if (largest === 0) continue;
    divide(n - k - 1, at(column, k + 1), get(column, k));
    for (let j = k + 1; j < last; j++) {
      axpy(n - k - 1, -get(a, k + j * stride), at(column, k + 1), entry(a, stride, k + 1, j));
    }
  }
}

/**
 * Eliminates the columns first..last-1 of an n by n matrix with partial pivoting, and brings the columns from..to-1
 * around them up to date. A zero pivot stays on the diagonal for the caller to find.
 */
export function luStep(n: i32, a: usize, stride: i32, pivots: usize, first: i32, last: i32, from: i32, to: i32): void {
  const width = last - first;
  if (width <= 8) {
    factorNarrowPanel(n, a, stride, pivots, first, last);
  } else {
    const middle = first + half(width);
    luStep(n, a, stride, pivots, first, middle, first, last);
    luStep(n, a, stride, pivots, middle, last, first, last);
  }
  exchangeRows(a, stride, pivots, first, last, from, first);
  exchangeRows(a, stride, pivots, first, last, last, to);
  const upper = entry(a, stride, first, last);
  const lower = entry(a, stride, last, first);
  solveTriangular(width, to - last, entry(a, stride, first, first), 1, stride, true, true, upper, stride);
  multiply(n - last, to - last, width, -1, lower, 1, stride, upper, 1, stride, entry(a, stride, last, last), stride);
}
