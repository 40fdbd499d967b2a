import type { Points } from "../../core/geometry/points.ts";
import type { Plane } from "../../../workers/plane.ts";
import type { Moment } from "./playback.ts";

export interface Raster {
  columns: number;
  rows: number;
  /** The candidate nearest to each cell, bottom row first. */
  cells: Int32Array;
}

/** Each site claims its own cell, and a sweep each way hands claims on to neighbors. A tree search is far slower. */
function rasterOf({ axes, min, max, origin }: Plane, sites: Points, count: number): Raster {
  const side = Math.round(Math.min(140, 3 * Math.sqrt(count) + 60));
  const [columns, rows] = origin.length === 1 ? [600, 1] : [side, side];
  const [width, height] = [(max[0] - min[0]) / columns, (max[1] - min[1]) / rows];
  const depth = 3 - axes[0] - axes[1];
  const [x, y, z] = [...axes, depth].map((axis) => sites.axes[axis] ?? new Float64Array(count));
  const level = origin[depth] ?? 0;
  const cells = new Int32Array(columns * rows).fill(-1);
  const least = new Float64Array(cells.length).fill(Infinity);
  function claim(i: number, j: number, site: number): void {
    if (!(site >= 0)) return;
    const [dx, dy] = [min[0] + (i + 0.5) * width - x[site], min[1] + (j + 0.5) * height - y[site]];
    const squared = dx * dx + dy * dy + (level - z[site]) ** 2;
    if (!(squared < least[i + j * columns])) return;
    least[i + j * columns] = squared;
    cells[i + j * columns] = site;
  }
  const within = (place: number, size: number): number => Math.max(0, Math.min(size - 1, Math.floor(place)));
  for (let site = 0; site < count; site++)
    claim(within((x[site] - min[0]) / width, columns), within((y[site] - min[1]) / height, rows), site);
  for (const way of [1, -1]) {
    for (let j = way > 0 ? 0 : rows - 1; j >= 0 && j < rows; j += way) {
      for (let i = 0; i < columns; i++) {
        claim(i, j, cells[i + (j - way) * columns] ?? -1);
        if (i > 0) claim(i, j, cells[i - 1 + j * columns]);
      }
      for (let i = columns - 2; i >= 0; i--) claim(i, j, cells[i + 1 + j * columns]);
    }
  }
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

/** The Voronoi cells of the first `count` sites, to about a cell of the raster. */
export function cellsOf(plane: Plane, sites: Points, count: number): Raster {
  const byCount = known.get(sites) ?? new Map<number, Raster>();
  if (!byCount.has(count)) known.set(sites, byCount.set(count, rasterOf(plane, sites, count)));
  return byCount.get(count)!;
}
