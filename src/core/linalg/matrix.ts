/** A dense matrix stored column by column: entry (i, j) is `data[i + j*rows]`. */
export interface Matrix {
  rows: number;
  columns: number;
  data: Float64Array;
}

/** In `storage` if given: memory that is used for the first time costs more than the numbers that fill it. */
export function zeros(rows: number, columns: number, storage?: Float64Array): Matrix {
  return { rows, columns, data: storage?.subarray(0, rows * columns).fill(0) ?? new Float64Array(rows * columns) };
}

export function tabulate(rows: number, columns: number, entry: (row: number, column: number) => number): Matrix {
  const matrix = zeros(rows, columns);
  for (let j = 0; j < columns; j++) for (let i = 0; i < rows; i++) matrix.data[i + j * rows] = entry(i, j);
  return matrix;
}

export function asColumn(data: Float64Array): Matrix {
  return { rows: data.length, columns: 1, data };
}

/** A view of column j, not a copy. */
export function columnOf(matrix: Matrix, j: number): Float64Array {
  return matrix.data.subarray(j * matrix.rows, (j + 1) * matrix.rows);
}

export function transpose({ rows, columns, data }: Matrix): Matrix {
  return tabulate(columns, rows, (i, j) => data[j + i * rows]);
}

/** The largest column sum of absolute values. */
export function oneNorm({ rows, columns, data }: Matrix): number {
  let largest = 0;
  for (let j = 0; j < columns; j++) {
    let sum = 0;
    for (let i = j * rows, end = i + rows; i < end; i++) sum += Math.abs(data[i]);
    largest = Math.max(largest, sum);
  }
  return largest;
}
