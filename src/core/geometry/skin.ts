import { evenlySpaced, tensorGrid } from "./grid.ts";
import { extentsOf, type Point, pointAt, toPoints } from "./points.ts";
import type { Region } from "./region.ts";

/** Boundary points found on a lattice, and the size of the boundary that their number implies. */
export interface Skin {
  points: Point[];
  area: number;
  /** Crossings at which no face was found. */
  lost: number;
}

/** Finds where the edges of a lattice of about the given step cross the boundary, in any dimension. */
export function traceSkin(region: Region, step: number): Skin {
  const extents = extentsOf(region);
  const cells = extents.map((extent) => Math.max(8, Math.ceil(extent / step)));
  const steps = extents.map((extent, axis) => extent / cells[axis]);
  // The lattice is shifted by an odd fraction of a step, so that none of its planes lies in a face.
  const lines = cells.map((count, axis) =>
    evenlySpaced(region.min[axis] - 0.47 * steps[axis], region.max[axis] + 0.53 * steps[axis], count + 2),
  );
  const lattice = tensorGrid(lines);
  const inside = new Uint8Array(lattice.count).map((_, i) => Number(region.encloses(pointAt(lattice, i))));

  const points: Point[] = [];
  const cellVolume = steps.reduce((a, b) => a * b);
  let [area, lost, stride] = [0, 0, 1];
  lines.forEach((line, axis) => {
    for (let i = 0; i + stride < lattice.count; i++) {
      if (inside[i] === inside[i + stride]) continue;
      const [inner, outer] = inside[i] ? [i, i + stride] : [i + stride, i];
      const point = region.boundaryBetween(pointAt(lattice, inner), pointAt(lattice, outer));
      const normal = region.normalAt(point);
      if (!normal) {
        lost++;
        continue;
      }
      points.push(point);
      // A patch meets edges along this axis in proportion to that component of its normal, and the squares sum to 1.
      area += (Math.abs(normal[axis]) * cellVolume) / steps[axis];
    }
    stride *= line.length;
  });
  return { points, area, lost };
}

/** The seeds, then one candidate after another, each the farthest from all before it, up to `count` points. */
export function farthestPoints(seeds: readonly Point[], candidates: readonly Point[], count: number): Point[] {
  const [x, y, z] = toPoints(candidates, 3).axes;
  const gaps = new Float64Array(candidates.length).fill(Infinity);
  const chosen: Point[] = [];
  for (let farthest = 0; chosen.length < count && gaps[farthest] > 0;) {
    const point = seeds[chosen.length] ?? candidates[farthest];
    chosen.push(point);
    const [px, py, pz] = point;
    let widest = -1;
    for (let i = 0; i < gaps.length; i++) {
      const gap = (gaps[i] = Math.min(gaps[i], (x[i] - px) ** 2 + (y[i] - py) ** 2 + (z[i] - pz) ** 2));
      if (gap <= widest) continue;
      widest = gap;
      farthest = i;
    }
  }
  return chosen;
}
