import type { Bounds, Point, Points } from "../src/core/geometry/points.ts";

export type Pair = [number, number];

/** A cut across a solid, at a fraction of its extent along one axis. */
export interface Slice {
  axis: number;
  fraction: number;
}

/** The flat part of space that is drawn. An interval is drawn as a band from -1 to 1. */
export interface Plane {
  /** The coordinates that run across and up. */
  axes: Pair;
  min: Pair;
  max: Pair;
  /** A point of the plane, which supplies the remaining coordinate of a slice. */
  origin: Point;
}

export function planeOf({ min, max }: Bounds, slice: Slice): Plane {
  const axes = (min.length === 3 ? [0, 1, 2].filter((axis) => axis !== slice.axis) : [0, 1]) as Pair;
  const fraction = min.length === 3 ? Math.min(1 - 1e-4, Math.max(1e-4, slice.fraction)) : 0;
  return {
    axes,
    min: [min[axes[0]], min[axes[1]] ?? -1],
    max: [max[axes[0]], max[axes[1]] ?? 1],
    origin: min.map((low, axis) => low + fraction * (max[axis] - low)),
  };
}

/** Bounds widened to take in points outside, but by no more than five times the longest side each way. */
export function boundsWith({ min, max }: Bounds, points?: Points): Bounds {
  const reach = 5 * Math.max(...max.map((high, axis) => high - min[axis]));
  const widened = (ends: Point, pick: (a: number, b: number) => number): number[] =>
    ends.map((end, axis) => points?.axes[axis].reduce((a, b) => pick(a, b), end) ?? end);
  return {
    min: widened(min, Math.min).map((low, axis) => Math.max(low, min[axis] - reach)),
    max: widened(max, Math.max).map((high, axis) => Math.min(high, max[axis] + reach)),
  };
}

export function toPlane({ axes }: Plane, point: Point): Pair {
  return [point[axes[0]], point[axes[1]] ?? 0];
}

export function fromPlane({ axes, origin }: Plane, [across, up]: Pair): number[] {
  return origin.map((value, axis) => (axis === axes[0] ? across : axis === axes[1] ? up : value));
}
