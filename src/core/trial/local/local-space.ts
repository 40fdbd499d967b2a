import type { Derivative, Unknown } from "../../expression/tree.ts";
import { type Points, selectPoints } from "../../geometry/points.ts";
import { indexRange } from "../../linalg/vector.ts";
import type { TrialSpace } from "../space.ts";
import type { LocalBasis, Sites } from "./basis.ts";

/** A local basis for each field. Column `starts[field] + node` belongs to that field's function at that node. */
export interface LocalSpace extends TrialSpace {
  bases: readonly LocalBasis[];
  starts: readonly number[];
  /** For each of the unknowns, its sparse row at every site. Fields that share a basis share the work. */
  rowsAt(sites: Sites, unknowns: readonly Unknown[]): SparseRows[];
}

/** At site i, entry j has the column `start + shapes[i].stencil[j]` and the value `shapes[i].values[slot*length + j]`. */
export interface SparseRows {
  shapes: ReturnType<LocalBasis["shapesAt"]>;
  slot: number;
  start: number;
}

const sitesAtOnce = 8192;

/** The points in batches, so that the shape functions of a great many are never held at once. */
function forEachBatch(points: Points, visit: (batch: Points, first: number) => void): void {
  for (let first = 0; first < points.count; first += sitesAtOnce) {
    visit(selectPoints(points, indexRange(Math.min(sitesAtOnce, points.count - first), first)), first);
  }
}

export function localSpace(bases: readonly LocalBasis[]): LocalSpace {
  const starts = [0];
  for (const { nodes } of bases) starts.push(starts.at(-1)! + nodes.count);

  const rowsAt: LocalSpace["rowsAt"] = (sites, unknowns) => {
    const tables = new Map(
      [...new Set(unknowns.map(({ field }) => bases[field]))].map((basis) => {
        const wanted = new Map<string, Derivative>(
          unknowns
            .filter(({ field }) => bases[field] === basis)
            .map(({ derivative }) => [derivative.join(), derivative]),
        );
        return [basis, { keys: [...wanted.keys()], shapes: basis.shapesAt(sites, [...wanted.values()]) }];
      }),
    );
    return unknowns.map(({ field, derivative }) => {
      const { keys, shapes } = tables.get(bases[field])!;
      return { shapes, slot: keys.indexOf(derivative.join()), start: starts[field] };
    });
  };

  return {
    bases,
    starts,
    rowsAt,
    size: starts.at(-1)!,
    addMatrix({ matrix, row, column }, points, operator, columns) {
      const placeOf = new Map(Array.from(columns, (index, j) => [index, column + j]));
      rowsAt(points, operator).forEach(({ shapes, slot, start }, k) =>
        shapes.forEach(({ stencil, values }, i) =>
          stencil.forEach((node, j) => {
            const place = placeOf.get(start + node);
            if (place !== undefined)
              matrix.data[row + i + place * matrix.rows] +=
                (operator[k].weights?.[i] ?? 1) * values[slot * stencil.length + j];
          }),
        ),
      );
    },
    evaluate(points, unknowns, coefficients) {
      const results = unknowns.map(() => new Float64Array(points.count));
      forEachBatch(points, (batch, first) =>
        rowsAt(batch, unknowns).forEach(({ shapes, slot, start }, k) =>
          shapes.forEach(({ stencil, values }, i) => {
            for (let j = 0; j < stencil.length; j++)
              results[k][first + i] += values[slot * stencil.length + j] * coefficients[start + stencil[j]];
          }),
        ),
      );
      return results;
    },
  };
}
