import type { Unknown } from "../expression/tree.ts";
import type { Points } from "../geometry/points.ts";
import type { Lane } from "../kernels/lanes.ts";
import { type WideLanes, wideLanes } from "../kernels/wide-lanes.ts";
import { indexRange } from "../linalg/vector.ts";
import { withWorkspace } from "../linalg/workspace.ts";
import type { OperatorTerm, TrialSpace } from "./space.ts";
import type { WideBasis } from "./wide-bases.ts";

const batchSize = 512;

interface Batch {
  first: number;
  count: number;
  lanes: WideLanes;
  /** Calls `use` for each listed column and each unknown in that column's field, with its values at the batch's points. */
  forEachColumn(columns: Int32Array, use: (place: number, values: Map<number, Lane>) => void): void;
}

function forEachBatch(
  bases: readonly WideBasis[],
  points: Points,
  unknowns: readonly Unknown[],
  visit: (batch: Batch) => void,
): void {
  for (let first = 0; first < points.count; first += batchSize) {
    withWorkspace((space) => {
      const count = Math.min(batchSize, points.count - first);
      const lanes = wideLanes(space, count + (count % 2));
      const axes = points.axes.map((values) => lanes.from(values.subarray(first, first + count)));
      const forEachColumn: Batch["forEachColumn"] = (columns, use) => {
        let start = 0;
        for (const basis of bases) {
          const own = unknowns.flatMap(({ field }, k) => (field === basis.field ? [k] : []));
          if (own.length > 0) {
            const derivatives = own.map((k) => unknowns[k].derivative);
            const valuesOf = basis.at(lanes, axes, derivatives);
            columns.forEach((column, place) => {
              if (column < start || column >= start + basis.size) return;
              space.temporarily(() => use(place, new Map(valuesOf(column - start).map((lane, n) => [own[n], lane]))));
            });
          }
          start += basis.size;
        }
      };
      visit({ first, count, lanes, forEachColumn });
    });
  }
}

/**
 * The operator applied to the chosen functions of the bases, in stretches of a column: `use` gets the column's place in
 * `columns`, the first point of the stretch, and the high and low parts. Columns that are zero are skipped.
 */
export function forEachWideColumn(
  bases: readonly WideBasis[],
  points: Points,
  operator: readonly OperatorTerm[],
  columns: Int32Array,
  use: (place: number, first: number, high: Float64Array, low: Float64Array) => void,
): void {
  forEachBatch(bases, points, operator, ({ first, count, lanes, forEachColumn }) => {
    const weights = operator.map((term) => term.weights && lanes.from(term.weights.subarray(first, first + count)));
    forEachColumn(columns, (place, values) => {
      const sum = lanes.from([]);
      for (const [k, lane] of values) lanes.accumulate(sum, 1, weights[k] ? lanes.times(lane, weights[k]) : lane);
      const [high, low] = lanes.parts(sum);
      use(place, first, high.subarray(0, count), low.subarray(0, count));
    });
  });
}

/**
 * The bases, one after another. Coefficients are their high parts followed by their low parts, which may be left off.
 * Values are summed in double-double and rounded last.
 */
export function wideSpace(bases: readonly WideBasis[]): TrialSpace {
  const size = bases.reduce((sum, basis) => sum + basis.size, 0);
  return {
    size,
    addMatrix({ matrix, row, column }, points, operator, columns) {
      forEachWideColumn(bases, points, operator, columns, (place, first, high) => {
        const start = row + first + (column + place) * matrix.rows;
        for (let i = 0; i < high.length; i++) matrix.data[start + i] += high[i];
      });
    },
    evaluate(points, unknowns, coefficients) {
      const results = unknowns.map(() => new Float64Array(points.count));
      forEachBatch(bases, points, unknowns, ({ first, count, lanes, forEachColumn }) => {
        const sums = unknowns.map(() => lanes.from([]));
        forEachColumn(indexRange(size), (j, values) => {
          for (const [k, lane] of values)
            lanes.accumulate(sums[k], [coefficients[j], coefficients[size + j] ?? 0], lane);
        });
        sums.forEach((sum, k) => results[k].set(lanes.parts(sum)[0].subarray(0, count), first));
      });
      return results;
    },
  };
}
