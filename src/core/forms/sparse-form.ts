import type { SparseMatrix } from "../linalg/sparse/matrix.ts";
import { spatialOrder } from "../linalg/sparse/renumbering.ts";
import { indexRange } from "../linalg/vector.ts";
import type { Task } from "../task.ts";
import type { RowSpace } from "../trial/stacked-space.ts";
import { type RowGroup, selectRows } from "./collocation.ts";
import type { TestForm } from "./form.ts";
import type { SparseBuilder } from "./sparse-builder.ts";

const rowsAtOnce = 512;

/** Writes collocation rows. `rowOf` gives the row for a group's k-th point; each point uses the stencil of its node. */
export function* addPointRows(
  builder: SparseBuilder,
  space: RowSpace,
  group: RowGroup,
  rowOf: (k: number) => number,
): Task<void> {
  const { indices, source, relation } = group;
  if (relation.rest) {
    const sites = indexRange(indices.length);
    const term = {
      key: relation.key,
      expression: relation.rest,
      rows: sites.map(rowOf),
      sites,
      weights: source.map(() => 1),
    };
    builder.loads.push({ sites: { ...group.points, owners: indices }, atNodes: true, space, terms: [term] });
  }
  const starts = group.operator.map((term) => space.nodalStart(term));
  // Near points share most of their stencils, so taking them together keeps the nodes in the cache.
  const order = spatialOrder(group.points.axes);
  for (let first = 0; first < indices.length; first += rowsAtOnce) {
    yield { stage: "Finding the stencil weights", fraction: first / indices.length };
    const batch = order.subarray(first, first + rowsAtOnce);
    const { points, operator } = selectRows(group, batch);
    const general = space.rowsAt(
      { ...points, owners: batch.map((k) => indices[k]) },
      operator.filter((_, term) => starts[term] === undefined),
    );
    const rows = starts.map((start) => (start === undefined ? general.shift() : undefined));
    batch.forEach((k, i) => {
      operator.forEach(({ weights }, term) => {
        if (rows[term]) builder.addShapes(rows[term], i, weights?.[i] ?? 1);
        else builder.add(starts[term]! + indices[k], weights?.[i] ?? 1);
      });
      builder.commit(rowOf(k));
      builder.rightSide[rowOf(k)] = source[k];
    });
  }
}

/** A test form that has been applied to one local space already, and so serves only that. */
export function assembledForm(
  { rows: size, starts, indices, values }: SparseMatrix,
  rightSide: Float64Array,
): TestForm {
  return {
    size,
    rightSide,
    weights: new Float64Array(size).fill(1),
    addBlock(matrix, _space, rows, columns) {
      const placeOf = new Map(Array.from(columns, (column, j) => [column, j]));
      rows.forEach((row, i) => {
        for (let k = starts[row]; k < starts[row + 1]; k++) {
          const j = placeOf.get(indices[k]);
          if (j !== undefined) matrix.data[i + j * matrix.rows] += values[k];
        }
      });
    },
    apply: ({ coefficients }) =>
      rightSide.map((_, row) => {
        let sum = 0;
        for (let k = starts[row]; k < starts[row + 1]; k++) sum += values[k] * coefficients[indices[k]];
        return sum;
      }),
  };
}
