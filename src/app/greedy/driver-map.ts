import { NeighborSearch } from "../../core/geometry/neighbors.ts";
import { type Points, selectPoints } from "../../core/geometry/points.ts";
import { indexRange } from "../../core/linalg/vector.ts";
import { fromPlane, type Plane } from "../plane.ts";
import type { Moment } from "./playback.ts";

export interface Raster {
  columns: number;
  rows: number;
  /** The candidate nearest to each cell, bottom row first. */
  cells: Int32Array;
}

function rasterOf(plane: Plane, sites: Points, count: number): Raster {
  const placed = indexRange(count).filter((i) => !Number.isNaN(sites.axes[0][i]));
  const search = new NeighborSearch(selectPoints(sites, placed));
  const side = Math.round(Math.min(110, 3 * Math.sqrt(count) + 30));
  const [columns, rows] = plane.origin.length === 1 ? [600, 1] : [side, side];
  const along = (k: number, fraction: number): number => plane.min[k] + fraction * (plane.max[k] - plane.min[k]);
  const cells = new Int32Array(columns * rows).map((_, cell) => {
    const point = fromPlane(plane, [
      along(0, ((cell % columns) + 0.5) / columns),
      along(1, (Math.floor(cell / columns) + 0.5) / rows),
    ]);
    return placed[search.nearest(point, 1)[0]?.index];
  });
  return { columns, rows, cells };
}

const known = new WeakMap<Points, Map<number, Raster>>();

/** The values that drove a step, and where they belong. */
export function driversOf({
  reel,
  pictured,
  driver,
}: Moment): { levels: Uint8Array; max: number; sites: Points } | undefined {
  const map = driver && pictured?.detail?.maps[driver];
  return map && { ...map, sites: driver === "dual" ? reel.columnSites : reel.rowSites };
}

/** The Voronoi cells of the first `count` sites. */
export function cellsOf(plane: Plane, sites: Points, count: number): Raster {
  const byCount = known.get(sites) ?? new Map<number, Raster>();
  if (!byCount.has(count)) known.set(sites, byCount.set(count, rasterOf(plane, sites, count)));
  return byCount.get(count)!;
}
