import type { Unknown } from "../expression/tree.ts";
import type { Points } from "../geometry/points.ts";
import type { TrialSpace } from "./space.ts";

/** The derivatives of order 0 to 3 of Phi, whose second derivative is the multiquadric w = sqrt(r^2 + c^2). */
function derivativeOf(order: number, r: number, c: number): number {
  const w = Math.sqrt(r * r + c * c);
  if (order >= 2) return order === 2 ? w : r / w;
  // asinh(|r|/c), which does not cancel in this form.
  const arc = Math.log((Math.abs(r) + w) / c);
  if (order === 1) return (r * w + c * c * (r < 0 ? -arc : arc)) / 2;
  return (w * w * w) / 6 + ((c * c) / 2) * (Math.abs(r) * arc - w);
}

/** On a line: a twice-integrated multiquadric at each center, with its own width c, and then 1 and the coordinate. */
export function integratedMultiquadrics(centers: Float64Array, widths: Float64Array): TrialSpace {
  const count = centers.length;
  const entry = (order: number, s: number, column: number): number => {
    if (column < count) return derivativeOf(order, s - centers[column], widths[column]);
    const power = column - count;
    return order > power ? 0 : order === power ? 1 : s;
  };
  return {
    size: count + 2,
    addMatrix({ matrix, row, column }, { count: rows, axes: [s] }, operator, columns) {
      const { data } = matrix;
      for (const { derivative, weights } of operator) {
        const [order] = derivative;
        for (let j = 0; j < columns.length; j++) {
          const start = row + (column + j) * matrix.rows;
          for (let i = 0; i < rows; i++) data[start + i] += (weights ? weights[i] : 1) * entry(order, s[i], columns[j]);
        }
      }
    },
    evaluate: ({ axes: [s] }: Points, unknowns: readonly Unknown[], coefficients) =>
      unknowns.map(({ derivative: [order] }) =>
        s.map((at) => {
          let sum = 0;
          for (let j = 0; j < count + 2; j++) sum += coefficients[j] * entry(order, at, j);
          return sum;
        }),
      ),
  };
}
