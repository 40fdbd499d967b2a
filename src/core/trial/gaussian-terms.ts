import { type Derivative, noDerivative } from "../expression/tree.ts";
import type { Points } from "../geometry/points.ts";
import { columnOf, type Matrix, zeros } from "../linalg/matrix.ts";
import type { GaussianSeries } from "./gaussian-series.ts";

/** A product of one function from the series of each axis. */
export interface Term {
  degrees: number[];
  logWeight: number;
}

/** All terms of the Gaussian's expansion, heaviest first. */
export function* termsByWeight(series: readonly GaussianSeries[]): Generator<Term, never> {
  const termOf = (degrees: number[]): Term => ({
    degrees,
    logWeight: degrees.reduce((sum, k, axis) => sum + series[axis].logWeight(k), 0),
  });
  const waiting = [termOf(series.map(() => 0))];
  for (;;) {
    const term = waiting.pop()!;
    yield term;
    // Raising only the axes up to the first raised one reaches each term once.
    for (let axis = 0; axis < series.length; axis++) {
      const next = termOf(term.degrees.with(axis, term.degrees[axis] + 1));
      waiting.splice(waiting.findLastIndex(({ logWeight }) => logWeight < next.logWeight) + 1, 0, next);
      if (term.degrees[axis] > 0) break;
    }
  }
}

/** For each axis, the derivative of its functions at the points, as far as the terms need them. */
export function axisTables(
  series: readonly GaussianSeries[],
  terms: readonly Term[],
  points: Points,
  derivative: Derivative = noDerivative,
): Matrix[] {
  return series.map((axisSeries, axis) => {
    const highest = terms.reduce((most, { degrees }) => Math.max(most, degrees[axis]), 0);
    return axisSeries.functions(points.axes[axis], highest + 1, derivative[axis]);
  });
}

/** Adds the terms to `sum`, a row a point and a column a term, with each row times its weight. */
export function addTerms(tables: Matrix[], terms: readonly Term[], sum: Float64Array, weights?: Float64Array): void {
  const { rows } = tables[0];
  const ones = zeros(rows, 1).data.fill(1);
  const w = weights ?? ones;
  terms.forEach(({ degrees }, j) => {
    const [x, y = ones, z = ones] = tables.map((table, axis) => columnOf(table, degrees[axis]));
    for (let i = 0, start = j * rows; i < rows; i++) sum[start + i] += w[i] * x[i] * y[i] * z[i];
  });
}
