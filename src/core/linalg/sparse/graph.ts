import type { Pattern } from "./matrix.ts";

/** An undirected graph: vertex v has the entries starts[v]..starts[v + 1]-1 of `neighbors`. */
export interface Graph {
  size: number;
  starts: Int32Array;
  neighbors: Int32Array;
}

/** Joins i and j wherever a square matrix has an entry (i, j) or (j, i) off its diagonal. */
export function symmetricGraph(matrix: Pattern, transposed: Pattern): Graph {
  const size = matrix.rows;
  const starts = new Int32Array(size + 1);
  const neighbors = new Int32Array(2 * matrix.starts[size]);
  const seenFrom = new Int32Array(size).fill(-1);
  const halves = [matrix, transposed];
  for (let v = 0, count = 0; v < size; v++) {
    seenFrom[v] = v;
    for (const { starts: rowStarts, indices } of halves) {
      for (let k = rowStarts[v], end = rowStarts[v + 1]; k < end; k++) {
        const w = indices[k];
        if (seenFrom[w] !== v) neighbors[count++] = w;
        seenFrom[w] = v;
      }
    }
    starts[v + 1] = count;
  }
  return { size, starts, neighbors };
}
