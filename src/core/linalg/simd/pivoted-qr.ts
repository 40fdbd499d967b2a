// Column-pivoted QR with delayed updates: within a block the trailing matrix is kept as A - V*F', and only the pivot
// column and pivot row are brought up to date at each step.
import { makeReflector } from "./householder";
import { at, entry, get, set } from "./memory";
import { multiply } from "./product";
import { multiplyTransposedVector, multiplyVector, norm, swap } from "./vector";

/** A downdated norm that has shrunk by this factor (squared) has lost half its digits and is recomputed. */
const STALE: f64 = 1.5e-8;

export function columnNorms(rows: i32, columns: i32, a: usize, stride: i32, norms: usize): void {
  for (let j = 0; j < columns; j++) set(norms, j, norm(rows, at(a, j * stride)));
}

/** Takes `row` out of the column norms. Stale ones are marked -1; returns whether there are any. */
function downdateNorms(count: i32, row: usize, norms: usize, computed: usize): bool {
  let anyStale = false;
  for (let j = 0; j < count; j++) {
    const current = get(norms, j);
    if (current === 0) continue;
    const share = abs(get(row, j)) / current;
    const left = max(0, (1 + share) * (1 - share));
    const shrinkage = current / get(computed, j);
    const stale = left * shrinkage * shrinkage <= STALE;
    set(norms, j, stale ? -1 : current * sqrt(left));
    anyStale = anyStale || stale;
  }
  return anyStale;
}

/**
 * Takes up to `most` steps from step `first` and returns how many. `norms` are the remaining column norms, `computed`
 * their values when last computed in full, `order` the original column numbers. `scratch` holds
 * (most + 1)*(columns + 1) doubles.
 */
export function pivotedQrStep(
  rows: i32,
  columns: i32,
  a: usize,
  stride: i32,
  first: i32,
  most: i32,
  taus: usize,
  order: usize,
  norms: usize,
  computed: usize,
  scratch: usize,
): i32 {
  const f = scratch;
  const row = at(f, most * columns);
  const overlap = at(row, columns);
  let done = 0;
  for (let stale = false; done < most && !stale; done++) {
    const k = first + done;
    let pivot = k;
    for (let j = k + 1; j < columns; j++) if (get(norms, j) > get(norms, pivot)) pivot = j;
    swap(rows, at(a, k * stride), at(a, pivot * stride), 1);
    swap(done, at(f, k), at(f, pivot), columns);
    swap(1, at(order, k), at(order, pivot), 1);
    set(norms, pivot, get(norms, k));
    set(computed, pivot, get(computed, k));

    const v = entry(a, stride, k, k);
    const earlier = entry(a, stride, k, first);
    multiplyVector(rows - k, done, -1, earlier, stride, at(f, k), columns, v);
    const tau = makeReflector(rows - k, v);
    set(taus, k, tau);
    const beta = get(v, 0);
    set(v, 0, 1);

    const rest = columns - k - 1;
    const restOfF = at(f, k + 1);
    const newColumn = at(restOfF, done * columns);
    multiplyTransposedVector(rows - k, rest, tau, at(v, stride), stride, v, newColumn);
    multiplyTransposedVector(rows - k, done, -tau, earlier, stride, v, overlap);
    multiplyVector(rest, done, 1, restOfF, columns, overlap, 1, newColumn);

    for (let j = 0; j < rest; j++) set(row, j, get(v, (j + 1) * stride));
    multiplyVector(rest, done + 1, -1, restOfF, columns, earlier, stride, row);
    for (let j = 0; j < rest; j++) set(v, (j + 1) * stride, get(row, j));
    set(v, 0, beta);
    stale = downdateNorms(rest, row, at(norms, k + 1), at(computed, k + 1));
  }
  const next = first + done;
  const trailing = entry(a, stride, next, next);
  multiply(
    rows - next,
    columns - next,
    done,
    -1,
    entry(a, stride, next, first),
    1,
    stride,
    at(f, next),
    columns,
    1,
    trailing,
    stride,
  );
  for (let j = next; j < columns; j++) {
    // Norms that are merely close to stale are refreshed too, so that they do not cut the next block short.
    if (get(norms, j) >= 1e-2 * get(computed, j)) continue;
    set(norms, j, norm(rows - next, entry(a, stride, next, j)));
    set(computed, j, get(norms, j));
  }
  return done;
}
