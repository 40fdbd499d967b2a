import type { SparseMatrix } from "../../linalg/sparse/matrix.ts";
import { prepareProduct } from "../../linalg/sparse/product.ts";
import { gather, indexRange } from "../../linalg/vector.ts";
import { type Factorer, sparseFactorer } from "./linearization.ts";

/** A block of a pattern. Its values are the positions of its entries in the whole. */
function blockOf(
  { starts, indices }: SparseMatrix,
  rows: [number, number],
  [from, to]: [number, number],
): SparseMatrix {
  const [own, positions] = [[0], [] as number[]];
  for (let i = rows[0]; i < rows[1]; i++) {
    for (let k = starts[i]; k < starts[i + 1]; k++) if (indices[k] >= from && indices[k] < to) positions.push(k);
    own.push(positions.length);
  }
  return {
    rows: rows[1] - rows[0],
    columns: to - from,
    starts: Int32Array.from(own),
    indices: Int32Array.from(positions, (k) => indices[k] - from),
    values: Float64Array.from(positions),
  };
}

/** Below this size a factorization is cheap however it is done. */
const worthSplitting = 1000;

/**
 * Where the leading fields do not feel the others, the matrix is block triangular. Factoring its two diagonal blocks takes
 * half the fill of the whole. `cuts` are the first unknowns of the fields after the first.
 */
export function oneWayFactorer(axes: readonly Float64Array[], cuts: number[]): Factorer {
  const whole = sparseFactorer(axes);
  const size = axes[0].length;
  if (size < worthSplitting || cuts.length === 0) return whole;
  const splits = new WeakMap<Int32Array, { cut: number; blocks: SparseMatrix[]; factorers: Factorer[] } | undefined>();
  const splitOf = (matrix: SparseMatrix): ReturnType<typeof splits.get> => {
    const cut = cuts.find((place) => indexRange(matrix.starts[place]).every((k) => matrix.indices[k] < place));
    if (cut === undefined) return undefined;
    const [first, second]: [number, number][] = [
      [0, cut],
      [cut, size],
    ];
    return {
      cut,
      blocks: [blockOf(matrix, first, first), blockOf(matrix, second, second), blockOf(matrix, second, first)],
      factorers: [first, second].map((range) => sparseFactorer(axes.map((axis) => axis.subarray(...range)))),
    };
  };

  return function* (matrix) {
    if (!splits.has(matrix.starts)) splits.set(matrix.starts, splitOf(matrix));
    const split = splits.get(matrix.starts);
    if (!split) return yield* whole(matrix);
    const { cut, blocks, factorers } = split;
    const [upper, lower, coupling] = blocks.map((block) => ({ ...block, values: gather(matrix.values, block.values) }));
    const [leading, trailing] = [yield* factorers[0](upper), yield* factorers[1](lower)];
    if (!leading || !trailing) return undefined;
    const [couple, none] = [prepareProduct(coupling), new Float64Array(cut)];
    return {
      solver: leading.solver,
      condition: () => Math.max(leading.condition(), trailing.condition()),
      step(coefficients, residual) {
        const change = leading.step(none, residual.subarray(0, cut));
        const rest = couple(change);
        for (let i = 0; i < rest.length; i++) rest[i] += residual[cut + i];
        const next = new Float64Array(size);
        for (let i = 0; i < cut; i++) next[i] = coefficients[i] + change[i];
        next.set(trailing.step(coefficients.subarray(cut), rest), cut);
        return next;
      },
    };
  };
}
