import { type Derivative, orderOf } from "../../expression/tree.ts";
import { indicesWhere, pointAt, selectPoints } from "../../geometry/points.ts";
import type { RowSpace, SparseRows } from "../stacked-space.ts";
import type { LocalBasis } from "./basis.ts";

/** A local basis for each field. Column `starts[field] + node` belongs to that field's function at that node. */
export interface LocalSpace extends RowSpace {
  bases: readonly LocalBasis[];
  starts: readonly number[];
}

const sitesAtOnce = 8192;

/** The row of a site as a sum over the coefficients. */
export function applyRow({ shapes, slot, start }: SparseRows, site: number, coefficients: Float64Array): number {
  const { stencil, values } = shapes[site];
  let sum = 0;
  for (let j = 0; j < stencil.length; j++) sum += values[slot * stencil.length + j] * coefficients[start + stencil[j]];
  return sum;
}

export function localSpace(bases: readonly LocalBasis[]): LocalSpace {
  const starts = [0];
  for (const { nodes } of bases) starts.push(starts.at(-1)! + nodes.count);

  // Fields that share a basis share the work.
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

  const valuesAt: LocalSpace["evaluate"] = (points, unknowns, coefficients) =>
    bases[0].evaluate
      ? unknowns.map(
          ({ field, derivative }) =>
            bases[field].evaluate!(points, [derivative], coefficients.subarray(starts[field], starts[field + 1]))[0],
        )
      : rowsAt(points, unknowns).map((rows) =>
          new Float64Array(points.count).map((_, site) => applyRow(rows, site, coefficients)),
        );

  return {
    bases,
    starts,
    rowsAt,
    size: starts.at(-1)!,
    isSparse: !bases[0].evaluate,
    nodalStart: ({ field, derivative }) =>
      bases[field].interpolates && orderOf(derivative) === 0 ? starts[field] : undefined,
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
      const isLookedUp = unknowns.every(({ field, derivative }) => orderOf(derivative) === 0 && bases[field].nodeAt);
      const lookUp = (i: number): boolean =>
        unknowns.every(({ field }, k) => {
          const node = bases[field].nodeAt!(pointAt(points, i));
          if (node >= 0) results[k][i] = coefficients[starts[field] + node];
          return node >= 0;
        });
      const rest = indicesWhere(points.count, (i) => !(isLookedUp && lookUp(i)));
      // In batches, so that the shape functions of a great many points are never held at once.
      for (let first = 0; first < rest.length; first += sitesAtOnce) {
        const batch = rest.subarray(first, first + sitesAtOnce);
        valuesAt(selectPoints(points, batch), unknowns, coefficients).forEach((values, k) =>
          batch.forEach((point, site) => (results[k][point] = values[site])),
        );
      }
      return results;
    },
  };
}
