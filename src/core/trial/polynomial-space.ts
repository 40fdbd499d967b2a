import type { Derivative } from "../expression/tree.ts";
import type { Bounds, Points } from "../geometry/points.ts";
import { indexRange } from "../linalg/vector.ts";
import type { TrialSpace } from "./space.ts";

/** The exponents of all monomials up to a total degree, lowest degree first. */
export function monomialExponents(dimension: number, degree: number): Derivative[] {
  const exponents: Derivative[] = [];
  for (let total = 0; total <= degree; total++) {
    for (let c = 0; c <= (dimension > 2 ? total : 0); c++) {
      for (let b = 0; b <= (dimension > 1 ? total - c : 0); b++) exponents.push([total - b - c, b, c]);
    }
  }
  return exponents;
}

/** The derivatives of one order of T_0 ... T_degree, with [low, high] mapped to [-1, 1]. */
function chebyshevDerivatives(
  values: Float64Array,
  low: number,
  high: number,
  degree: number,
  order: number,
): Float64Array[] {
  const stretch = high > low ? 2 / (high - low) : 1;
  const filled = (value: number): Float64Array => new Float64Array(values.length).fill(value);
  if (degree === 0) return [filled(Number(order === 0))];
  const x = filled(0);
  for (let i = 0; i < x.length; i++) x[i] = stretch * (values[i] - (low + high) / 2);
  let table: Float64Array[] = [];
  // Differentiating T(n+1) = 2x*T(n) - T(n-1) k times adds 2k times the derivative of order k - 1 of T(n).
  for (let k = 0; k <= order; k++) {
    const lower = table;
    const next = [filled(Number(k === 0)), k === 0 ? x : filled(k === 1 ? stretch : 0)];
    for (let n = 1; n < degree; n++) {
      next.push(
        x.map((value, i) => 2 * value * next[n][i] - next[n - 1][i] + (k > 0 ? 2 * k * stretch * lower[n][i] : 0)),
      );
    }
    table = next;
  }
  return table;
}

/** All polynomials up to a total degree, as products of Chebyshev polynomials on `bounds`, each of size `height`. */
export function polynomialSpace(bounds: Bounds, degree: number, field: number, height = 1): TrialSpace {
  const exponents = monomialExponents(bounds.min.length, degree);

  /** Calls `use` with the values of the derivative of each chosen function. */
  function forEachColumn(
    points: Points,
    derivative: Derivative,
    columns: Int32Array,
    use: (values: Float64Array, j: number) => void,
  ): void {
    const tables = points.axes.map((values, axis) =>
      chebyshevDerivatives(values, bounds.min[axis], bounds.max[axis], degree, derivative[axis]),
    );
    const values = new Float64Array(points.count);
    columns.forEach((column, j) => {
      values.fill(height);
      tables.forEach((table, axis) => {
        const factor = table[exponents[column][axis]];
        for (let i = 0; i < values.length; i++) values[i] *= factor[i];
      });
      use(values, j);
    });
  }

  return {
    size: exponents.length,
    addMatrix({ matrix, row, column }, points, operator, columns) {
      for (const { derivative, weights } of operator.filter((term) => term.field === field)) {
        forEachColumn(points, derivative, columns, (values, j) => {
          const start = row + (column + j) * matrix.rows;
          for (let i = 0; i < values.length; i++) matrix.data[start + i] += (weights ? weights[i] : 1) * values[i];
        });
      }
    },
    evaluate: (points, unknowns, coefficients) =>
      unknowns.map((unknown) => {
        const sum = new Float64Array(points.count);
        if (unknown.field !== field) return sum;
        forEachColumn(points, unknown.derivative, indexRange(exponents.length), (values, j) => {
          for (let i = 0; i < values.length; i++) sum[i] += coefficients[j] * values[i];
        });
        return sum;
      }),
  };
}
