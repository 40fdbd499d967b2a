import type { Points } from "../../../src/core/geometry/points.ts";
import { columnOf, zeros } from "../../../src/core/linalg/matrix.ts";
import type { OperatorTerm, TrialSpace } from "../../../src/core/trial/space.ts";

export type Sampler = (space: TrialSpace, columns: Int32Array, coefficients: Float64Array) => Float64Array;

/** Applies an operator at fixed points to one step after another. Each chosen basis function is evaluated only once. */
export function samplerOf(points: Points, operator: readonly OperatorTerm[]): Sampler {
  const known = new Map<number, Float64Array>();
  return (space, columns, coefficients) => {
    const sum = new Float64Array(points.count);
    if (points.count === 0) return sum;
    const fresh = columns.filter((column) => !known.has(column)).sort();
    const matrix = zeros(points.count, fresh.length);
    if (fresh.length > 0) space.addMatrix({ matrix, row: 0, column: 0 }, points, operator, fresh);
    fresh.forEach((column, j) => known.set(column, columnOf(matrix, j)));
    // Four columns a pass, as the traffic to `sum` is what costs.
    for (let k = 0; k < columns.length; k += 4) {
      const [a, b, c, d] = [0, 1, 2, 3].map((next) => known.get(columns[k + next] ?? columns[k])!);
      const [p, q, r, s] = [0, 1, 2, 3].map((next) => coefficients[k + next] ?? 0);
      for (let i = 0; i < sum.length; i++) sum[i] += p * a[i] + q * b[i] + r * c[i] + s * d[i];
    }
    return sum;
  };
}
