/**
 * A sparse matrix stored row by row: row i has the entries starts[i]..starts[i + 1]-1 of `indices` and `values`.
 * The column indices of a row come in any order, but none is repeated.
 */
export interface SparseMatrix {
  rows: number;
  columns: number;
  starts: Int32Array;
  indices: Int32Array;
  values: Float64Array;
}

export function transposeSparse({ rows, columns, starts, indices, values }: SparseMatrix): SparseMatrix {
  const count = starts[rows];
  const next = new Int32Array(columns + 1);
  for (let k = 0; k < count; k++) next[indices[k] + 1]++;
  for (let j = 0; j < columns; j++) next[j + 1] += next[j];
  const columnStarts = next.slice();
  const rowIndices = new Int32Array(count);
  const columnValues = new Float64Array(count);
  for (let i = 0; i < rows; i++) {
    for (let k = starts[i], end = starts[i + 1]; k < end; k++) {
      const place = next[indices[k]]++;
      rowIndices[place] = i;
      columnValues[place] = values[k];
    }
  }
  return { rows: columns, columns: rows, starts: columnStarts, indices: rowIndices, values: columnValues };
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

/** The sum of absolute values in each row, with the entries of column j divided by `divisors[j]` if given. */
export function rowSums({ rows, starts, indices, values }: SparseMatrix, divisors?: Float64Array): Float64Array {
  const sums = new Float64Array(rows);
  for (let i = 0; i < rows; i++) {
    let sum = 0;
    for (let k = starts[i], end = starts[i + 1]; k < end; k++) {
      sum += Math.abs(divisors ? values[k] / divisors[indices[k]] : values[k]);
    }
    sums[i] = sum;
  }
  return sums;
}
