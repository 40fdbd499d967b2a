import type { Break } from "../../geometry/cutter.ts";
import type { Domain } from "../../geometry/domain.ts";
import type { Side } from "../../geometry/outline.ts";
import { boundaryPartsAt, type Problem } from "../../problem/problem.ts";

/** A part shorter than the outline over this number may be overlooked. */
const looks = 1000;

/**
 * Where one boundary part gives way to another along a side. Boundary integrals are split there, so that a load on part
 * of an edge has its true size wherever the nodes lie.
 */
export function partChanges(problem: Problem, domain: Domain): Break[] {
  if (problem.boundary.every(({ where }) => !where)) return [];
  const partsAt = (side: Side, places: number[]): Int32Array =>
    boundaryPartsAt(problem, domain.withNormals(places.map((place) => side.at(place))));

  return domain.sides.flatMap((side) => {
    const count = Math.ceil((looks * side.length) / domain.surface);
    // The ends are left out, since a corner may belong to the next side's part. The offset avoids typed points.
    const margin = Math.min(0.1 / count, (100 * domain.tolerance) / side.length);
    const places = [margin, ...Array.from({ length: count }, (_, k) => (k + 0.382) / count), 1 - margin];
    const parts = partsAt(side, places);
    return places.slice(1).flatMap((end, k) => {
      if (parts[k] === parts[k + 1]) return [];
      let [low, high] = [places[k], end];
      while ((high - low) * side.length > domain.tolerance) {
        const middle = (low + high) / 2;
        if (partsAt(side, [middle])[0] === parts[k]) low = middle;
        else high = middle;
      }
      return [{ side, place: (low + high) / 2 }];
    });
  });
}
