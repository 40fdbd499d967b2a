/** Where a matrix has entries, row by row: row i has those numbered starts[i]..starts[i + 1]-1. */
export interface Pattern {
  rows: number;
  columns: number;
  starts: Int32Array;
  /** The column of each entry. Those of a row come in any order, but none is repeated. */
  indices: Int32Array;
}

export interface SparseMatrix extends Pattern {
  values: Float64Array;
}

/** The pattern of a transpose. It serves any values: its entry k is entry positions[k] of the matrix. */
export interface Transposition extends Pattern {
  positions: Int32Array;
}

export function transposePattern({ rows, columns, starts, indices }: Pattern): Transposition {
  const count = starts[rows];
  const next = new Int32Array(columns + 1);
  for (let k = 0; k < count; k++) next[indices[k] + 1]++;
  for (let j = 0; j < columns; j++) next[j + 1] += next[j];
  const columnStarts = next.slice();
  const rowIndices = new Int32Array(count);
  const positions = new Int32Array(count);
  for (let i = 0; i < rows; i++) {
    for (let k = starts[i], end = starts[i + 1]; k < end; k++) {
      const place = next[indices[k]]++;
      rowIndices[place] = i;
      positions[place] = k;
    }
  }
  return { rows: columns, columns: rows, starts: columnStarts, indices: rowIndices, positions };
}

export function multiplySparse({ rows, starts, indices, values }: SparseMatrix, x: Float64Array): Float64Array {
  const product = new Float64Array(rows);
  for (let i = 0; i < rows; i++) {
    let sum = 0;
    for (let k = starts[i], end = starts[i + 1]; k < end; k++) sum += values[k] * x[indices[k]];
    product[i] = sum;
  }
  return product;
}

export function multiplyTransposed(
  { rows, columns, starts, indices, values }: SparseMatrix,
  x: Float64Array,
): Float64Array {
  const product = new Float64Array(columns);
  for (let i = 0; i < rows; i++)
    for (let k = starts[i]; k < starts[i + 1]; k++) product[indices[k]] += values[k] * x[i];
  return product;
}

/** The sum of absolute values in each row. */
export function rowSums({ rows, starts, values }: SparseMatrix): Float64Array {
  const sums = new Float64Array(rows);
  for (let i = 0; i < rows; i++) for (let k = starts[i]; k < starts[i + 1]; k++) sums[i] += Math.abs(values[k]);
  return sums;
}

/** The sum of absolute values in each column. */
export function columnSums({ rows, columns, starts, indices, values }: SparseMatrix): Float64Array {
  const sums = new Float64Array(columns);
  for (let k = 0; k < starts[rows]; k++) sums[indices[k]] += Math.abs(values[k]);
  return sums;
}
