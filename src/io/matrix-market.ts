import type { Matrix } from "../core/linalg/matrix.ts";
import type { SparseMatrix } from "../core/linalg/sparse/matrix.ts";

// Files come in pieces, as a large one would not fit in one string. Numbers read back to the same bits.

const head = (format: string, comment: string, sizes: number[]): string =>
  `%%MatrixMarket matrix ${format} real general\n% ${comment.replaceAll(/[^ -~]/g, " ").slice(0, 900)}\n${sizes.join(" ")}\n`;

export function* denseMatrixMarket({ rows, columns, data }: Matrix, comment: string): Generator<string> {
  yield head("array", comment, [rows, columns]);
  for (let j = 0; j < columns; j++) yield `${data.subarray(j * rows, (j + 1) * rows).join("\n")}\n`;
}

export function* sparseMatrixMarket(matrix: SparseMatrix, comment: string): Generator<string> {
  const { rows, columns, starts, indices, values } = matrix;
  yield head("coordinate", comment, [rows, columns, starts[rows]]);
  for (let i = 0; i < rows; i++) {
    const row = values.subarray(starts[i], starts[i + 1]);
    yield Array.from(row, (value, k) => `${i + 1} ${indices[starts[i] + k] + 1} ${value}\n`).join("");
  }
}
