import type { Matrix } from "../linalg/matrix.ts";

export function scaleRows({ rows, columns, data }: Matrix, factors: Float64Array): void {
  for (let j = 0; j < columns; j++) for (let i = 0, start = j * rows; i < rows; i++) data[start + i] *= factors[i];
}

/** Scales each row so that its largest entry is 1, or its weight if given. Returns the factors. */
export function equilibrateRows(matrix: Matrix, weights?: Float64Array): Float64Array {
  const { rows, columns, data } = matrix;
  const largest = new Float64Array(rows);
  // Four columns a pass, since the running maximum seldom changes.
  for (let j = 0; j < columns; j += 4) {
    const [a, b, c, d] = [0, 1, 2, 3].map((k) => Math.min(j + k, columns - 1) * rows);
    for (let i = 0; i < rows; i++) {
      const p = Math.abs(data[a + i]);
      const q = Math.abs(data[b + i]);
      const r = Math.abs(data[c + i]);
      const s = Math.abs(data[d + i]);
      if (p > largest[i] || q > largest[i] || r > largest[i] || s > largest[i]) largest[i] = Math.max(p, q, r, s);
    }
  }
  const factors = largest.map((size, i) => (weights?.[i] ?? 1) / (size > 1e-300 ? size : 1));
  scaleRows(matrix, factors);
  return factors;
}
