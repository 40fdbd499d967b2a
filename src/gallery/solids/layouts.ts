import { randomNumbers } from "../../core/geometry/sequences.ts";

export type Counts = [number, number];

/** Takes the unit square to a body. */
export type Placing = (s: number, t: number) => number[];

/** A mapped grid, the second index running fastest. `jitter` moves inner nodes by up to so many steps of each index. */
export function mappedGrid([across, along]: Counts, place: Placing, jitter = 0, seed = 1): number[][] {
  const random = randomNumbers(seed);
  return Array.from({ length: across * along }, (_, k) => {
    const [i, j] = [Math.floor(k / along), k % along];
    const reach = i > 0 && i < across - 1 && j > 0 && j < along - 1 ? jitter : 0;
    return place((i + reach * (2 * random() - 1)) / (across - 1), (j + reach * (2 * random() - 1)) / (along - 1));
  });
}

/** Each cell of such a grid, split from (i, j) to (i + 1, j + 1). */
export function gridTriangles([across, along]: Counts): number[][] {
  return Array.from({ length: (across - 1) * along }, (_, k) => k)
    .filter((k) => k % along < along - 1)
    .flatMap((k) => [
      [k, k + along, k + along + 1],
      [k, k + along + 1, k + 1],
    ]);
}

/** The first quadrant, by a radius that may depend on the angle. */
export function inQuadrant(radiusAt: (s: number, angle: number) => number): Placing {
  return (s, t) => {
    const angle = (Math.PI / 2) * t;
    return [Math.sin(Math.PI / 2 - angle), Math.sin(angle)].map((direction) => radiusAt(s, angle) * direction);
  };
}

/** Rays from a hole to the square five times its size, with steps that grow geometrically. */
export function roundHole(radius: number): Placing {
  return inQuadrant((s, angle) => radius * (5 / Math.max(Math.cos(angle), Math.sin(angle))) ** s);
}

/** Evenly spaced, from angle 0. */
export function circlePoints(count: number, radius: number, [x, y] = [0, 0]): number[][] {
  const angles = Array.from({ length: count }, (_, k) => (2 * Math.PI * k) / count);
  return angles.map((angle) => [x + radius * Math.cos(angle), y + radius * Math.sin(angle)]);
}
