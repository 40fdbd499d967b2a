import { at, get, set } from "./memory";
import { half, multiply } from "./product";
import { axpy, dot } from "./vector";

/** One right side, reading T along whichever direction is contiguous. */
function solveVector(n: i32, t: usize, down: i32, across: i32, lower: bool, unit: bool, x: usize): void {
  for (let step = 0; step < n; step++) {
    const i = lower ? step : n - 1 - step;
    let value = get(x, i);
    if (down !== 1) {
      const first = lower ? 0 : i + 1;
      value -= dot(step, at(t, i * down + first), at(x, first));
    }
    if (!unit) value /= get(t, i * (down + across));
    set(x, i, value);
    if (down === 1) {
      const first = lower ? i + 1 : 0;
      axpy(n - 1 - step, -value, at(t, first + i * across), at(x, first));
    }
  }
}

/** Substitution in a 4 by 4 lower triangle held in registers. Negative steps turn an upper triangle into one. */
function solveFour(columns: i32, t: usize, down: i32, across: i32, unit: bool, x: usize, step: i32, stride: i32): void {
  const t10 = get(t, down);
  const t20 = get(t, 2 * down);
  const t30 = get(t, 3 * down);
  const t21 = get(t, 2 * down + across);
  const t31 = get(t, 3 * down + across);
  const t32 = get(t, 3 * down + 2 * across);
  for (let j = 0; j < columns; j++, x = at(x, stride)) {
    let x0 = get(x, 0);
    if (!unit) x0 /= get(t, 0);
    let x1 = get(x, step) - t10 * x0;
    if (!unit) x1 /= get(t, down + across);
    let x2 = get(x, 2 * step) - t20 * x0 - t21 * x1;
    if (!unit) x2 /= get(t, 2 * (down + across));
    let x3 = get(x, 3 * step) - t30 * x0 - t31 * x1 - t32 * x2;
    if (!unit) x3 /= get(t, 3 * (down + across));
    set(x, 0, x0);
    set(x, step, x1);
    set(x, 2 * step, x2);
    set(x, 3 * step, x3);
  }
}

/** Overwrites B with inv(T)*B. T has the steps `down` and `across`, one of them 1; `unit` takes its diagonal as ones. */
export function solveTriangular(
  n: i32,
  columns: i32,
  t: usize,
  down: i32,
  across: i32,
  lower: bool,
  unit: bool,
  b: usize,
  stride: i32,
): void {
  if (n < 4 || columns < 3) {
    for (let j = 0; j < columns; j++) solveVector(n, t, down, across, lower, unit, at(b, j * stride));
  } else if (n === 4) {
    if (lower) solveFour(columns, t, down, across, unit, b, 1, stride);
    else solveFour(columns, at(t, 3 * (down + across)), -down, -across, unit, at(b, 3), -1, stride);
  } else {
    const top = half(n);
    const corner = at(t, top * (down + across));
    if (lower) {
      solveTriangular(top, columns, t, down, across, lower, unit, b, stride);
      multiply(n - top, columns, top, -1, at(t, top * down), down, across, b, 1, stride, at(b, top), stride);
      solveTriangular(n - top, columns, corner, down, across, lower, unit, at(b, top), stride);
    } else {
      solveTriangular(n - top, columns, corner, down, across, lower, unit, at(b, top), stride);
      multiply(top, columns, n - top, -1, at(t, top * across), down, across, at(b, top), 1, stride, b, stride);
      solveTriangular(top, columns, t, down, across, lower, unit, b, stride);
    }
  }
}
