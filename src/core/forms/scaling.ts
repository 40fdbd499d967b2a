import type { Matrix } from "../linalg/matrix.ts";

export function scaleRows({ rows, columns, data }: Matrix, factors: Float64Array): void {
  for (let j = 0; j < columns; j++) for (let i = 0, start = j * rows; i < rows; i++) data[start + i] *= factors[i];
}

/** Scales each row so that its largest entry is 1, or its weight if given. Returns the factors. */
export function equilibrateRows(matrix: Matrix, weights?: Float64Array): Float64Array {
  const { rows, columns, data } = matrix;
  const largest = new Float64Array(rows);
  for (let j = 0; j < columns; j++) {
    for (let i = 0, start = j * rows; i < rows; i++) {
      const size = Math.abs(data[start + i]);
      if (size > largest[i]) largest[i] = size;
    }
  }
  const factors = largest.map((size, i) => (weights?.[i] ?? 1) / (size > 1e-300 ? size : 1));
  scaleRows(matrix, factors);
  return factors;
}
