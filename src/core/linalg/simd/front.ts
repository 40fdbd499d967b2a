// Dense work on the square front of a sparse factorization. Its first `summed` rows and columns are complete, so only
// they can hold a pivot. `pivots` receives the row exchanges, and `labels` follows the column exchanges.
import { exchangeRows } from "./lu";
import { at, entry, get, set } from "./memory";
import { half, multiply } from "./product";
import { solveTriangular } from "./triangular";
import { axpy, divide, swap } from "./vector";

/** A pivot must be at least this fraction of the largest entry in its column. */
const THRESHOLD: f64 = 0.01;

function exchangeColumns(n: i32, a: usize, labels: usize, one: i32, other: i32): void {
  swap(n, at(a, one * n), at(a, other * n), 1);
  const kept = load<i32>(labels + 4 * one);
  store<i32>(labels + 4 * one, load<i32>(labels + 4 * other));
  store<i32>(labels + 4 * other, kept);
}

/** The row of the best pivot for step k, or -1 if none is acceptable. */
function choosePivot(n: i32, summed: i32, column: usize, k: i32): i32 {
  let pivot = -1;
  let largest: f64 = 0;
  for (let i = k; i < summed; i++) {
    if (abs(get(column, i)) > largest) {
      largest = abs(get(column, i));
      pivot = i;
    }
  }
  const bound = largest / THRESHOLD;
  for (let i = summed; i < n; i++) if (abs(get(column, i)) > bound) return -1;
  return pivot;
}

function eliminateNarrowPanel(n: i32, summed: i32, a: usize, pivots: usize, labels: usize, first: i32, last: i32): i32 {
  let k = first;
  for (let end = last; k < end;) {
    const column = at(a, k * n);
    const pivot = choosePivot(n, summed, column, k);
    if (pivot < 0) {
      exchangeColumns(n, a, labels, k, --end);
      continue;
    }
    store<i32>(pivots + 4 * k, pivot);
    if (pivot !== k) exchangeRows(a, n, pivots, k, k + 1, first, last);
    divide(n - k - 1, at(column, k + 1), get(column, k));
    for (let j = k + 1; j < last; j++) axpy(n - k - 1, -get(a, k + j * n), at(column, k + 1), entry(a, n, k + 1, j));
    k++;
  }
  return k;
}

/** Moves the columns first..last-1 to just before `end`, and returns where they now start. */
export function postponeColumns(n: i32, a: usize, labels: usize, first: i32, last: i32, end: i32): i32 {
  for (let i = 0; i < min(last - first, end - last); i++) exchangeColumns(n, a, labels, first + i, end - 1 - i);
  return end - (last - first);
}

/**
 * Eliminates as many of the columns first..last-1 as have a pivot, and brings the columns from..to-1 around them up to
 * date. Returns the end of the eliminated columns; those that were passed over lie between it and `last`.
 */
export function frontStep(
  n: i32,
  summed: i32,
  a: usize,
  pivots: usize,
  labels: usize,
  first: i32,
  last: i32,
  from: i32,
  to: i32,
): i32 {
  let done: i32;
  if (last - first <= 8) {
    done = eliminateNarrowPanel(n, summed, a, pivots, labels, first, last);
  } else {
    const middle = first + half(last - first);
    done = frontStep(n, summed, a, pivots, labels, first, middle, first, last);
    const end = postponeColumns(n, a, labels, done, middle, last);
    done = frontStep(n, summed, a, pivots, labels, done, end, first, last);
  }
  exchangeRows(a, n, pivots, first, done, from, first);
  exchangeRows(a, n, pivots, first, done, last, to);
  const upper = entry(a, n, first, last);
  solveTriangular(done - first, to - last, entry(a, n, first, first), 1, n, true, true, upper, n);
  multiply(
    n - done,
    to - last,
    done - first,
    -1,
    entry(a, n, done, first),
    1,
    n,
    upper,
    1,
    n,
    entry(a, n, done, last),
    n,
  );
  return done;
}

/** Adds entry (i, j) of a square block to entry (places[i], places[j]) of a front. */
export function addToFront(count: i32, block: usize, places: usize, n: i32, a: usize): void {
  for (let j = 0; j < count; j++, block = at(block, count)) {
    const column = at(a, n * load<i32>(places + 4 * j));
    for (let i = 0; i < count; i++) {
      const row = load<i32>(places + 4 * i);
      set(column, row, get(column, row) + get(block, i));
    }
  }
}

/** Packs what remains of a front after `done` steps into a square block, which may overlap it from below. */
export function packRemainder(n: i32, a: usize, done: i32, block: usize): void {
  const count = n - done;
  for (let j = 0; j < count; j++) memory.copy(at(block, j * count), entry(a, n, done, done + j), (<usize>count) << 3);
}
