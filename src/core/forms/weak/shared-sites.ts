import { selectPoints } from "../../geometry/points.ts";
import type { LocalBasis } from "../../trial/local/basis.ts";

/**
 * On a grid, overlapping test boxes have most of their quadrature points in common. This computes the shape functions once
 * for all sites within `grain` of each other, so the basis must not depend on which node asks.
 */
export function sharingSites(basis: LocalBasis, grain: number): LocalBasis {
  return {
    ...basis,
    shapesAt(sites, derivatives) {
      if (!sites.owners) return basis.shapesAt(sites, derivatives);
      const [xs, ys = xs] = sites.axes;
      const columns = new Map<number, Map<number, number>>();
      const distinct: number[] = [];
      const places = Array.from(xs, (x, i) => {
        const [column, row] = [Math.round(x / grain), Math.round(ys[i] / grain)];
        const rows = columns.get(column) ?? columns.set(column, new Map()).get(column)!;
        return rows.get(row) ?? rows.set(row, distinct.push(i) - 1).get(row)!;
      });
      const shapes = basis.shapesAt(selectPoints(sites, distinct), derivatives);
      return places.map((place) => shapes[place]);
    },
  };
}
