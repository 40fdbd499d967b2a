import type { Domain } from "./domain.ts";
import { distance, extentsOf, type Point } from "./points.ts";
import type { PointStream } from "./sequences.ts";

/**
 * Exactly `count` random interior points that keep their distance from each other and from the `fixed` ones. Darts are
 * thrown against a radius that shrinks whenever they stop landing.
 */
export function poissonDisk(domain: Domain, fixed: readonly Point[], count: number, next: PointStream): Point[] {
  const cell = domain.spacingFor(count + fixed.length);
  const [columns, rows = 1] = extentsOf(domain).map((extent) => Math.ceil(extent / cell) + 3);
  const strides = [1, columns, columns * rows].slice(0, domain.dimension);
  const cellOf = (point: Point): number =>
    strides.reduce((sum, stride, axis) => sum + stride * (1 + Math.floor((point[axis] - domain.min[axis]) / cell)), 0);
  const around = strides.reduce(
    (offsets, stride) => offsets.flatMap((offset) => [offset, offset - stride, offset + stride]),
    [0],
  );

  const cells = new Map<number, Point[]>();
  const insert = (point: Point): void => void cells.set(cellOf(point), [...(cells.get(cellOf(point)) ?? []), point]);
  fixed.forEach(insert);

  const points: Point[] = [];
  for (let radius = 0.85 * cell, misses = 0; points.length < count;) {
    const [dart] = domain.interiorPoints(next, 1);
    const home = cellOf(dart);
    if (!around.some((offset) => cells.get(home + offset)?.some((other) => distance(other, dart) < radius))) {
      insert(dart);
      points.push(dart);
      misses = 0;
    } else if (++misses > 200) {
      radius *= 0.97;
      misses = 0;
    }
  }
  return points;
}
