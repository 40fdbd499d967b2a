import type { TrialSpace } from "./space.ts";

/**
 * Adds `factor*weights` times a derivative of Phi, of order 0 to 3, at each s. The second derivative of Phi is the
 * multiquadric w = sqrt(r^2 + c^2), for r = s - center. log((|r| + w)/c) is asinh(|r|/c), and does not cancel.
 */
function addDerivative(
  out: Float64Array,
  order: number,
  s: Float64Array,
  center: number,
  c: number,
  factor: number,
  weights?: Float64Array,
): void {
  const square = c * c;
  const inverse = 1 / c;
  for (let i = 0; i < s.length; i++) {
    const r = s[i] - center;
    const reach = Math.abs(r);
    const w = Math.sqrt(r * r + square);
    let value = w;
    if (order === 0) value = (w * w * w) / 6 + 0.5 * square * (reach * Math.log((reach + w) * inverse) - w);
    else if (order === 1) value = 0.5 * (r * w + square * Math.sign(r) * Math.log((reach + w) * inverse));
    else if (order === 3) value = r / w;
    out[i] += (weights === undefined ? factor : factor * weights[i]) * value;
  }
}

/** On a line: a twice-integrated multiquadric at each center, with its own width c, and then 1 and the coordinate. */
export function integratedMultiquadrics(centers: Float64Array, widths: Float64Array): TrialSpace {
  const count = centers.length;
  function addColumn(
    out: Float64Array,
    order: number,
    s: Float64Array,
    column: number,
    factor: number,
    weights?: Float64Array,
  ): void {
    if (column < count) return addDerivative(out, order, s, centers[column], widths[column], factor, weights);
    const power = column - count;
    if (order <= power)
      for (let i = 0; i < s.length; i++) out[i] += factor * (weights?.[i] ?? 1) * (order === power ? 1 : s[i]);
  }
  return {
    size: count + 2,
    addMatrix({ matrix, row, column }, { axes: [s] }, operator, columns) {
      columns.forEach((chosen, j) => {
        const out = matrix.data.subarray(row + (column + j) * matrix.rows);
        for (const { derivative, weights } of operator) addColumn(out, derivative[0], s, chosen, 1, weights);
      });
    },
    evaluate: ({ axes: [s] }, unknowns, coefficients) =>
      unknowns.map(({ derivative: [order] }) => {
        const values = new Float64Array(s.length);
        for (let j = 0; j < count + 2; j++) addColumn(values, order, s, j, coefficients[j]);
        return values;
      }),
  };
}
