import type { Point } from "../../core/geometry/points.ts";

/** The coefficient of sin(j*pi*x) in a load that does not vary with y. */
export type Load = (j: number) => number;

export const uniform: Load = (j) => (j % 2 ? 4 / (Math.PI * j) : 0);
export const hydrostatic: Load = (j) => (j % 2 ? 2 : -2) / (Math.PI * j);

const lastIndex = 199;

/** Navier's series for the deflection of a simply supported unit square with D = 1. */
export function navierDeflection(load: Load, [x, y]: Point): number {
  const alongY = Array.from({ length: lastIndex + 1 }, (_, k) => uniform(k) * Math.sin(k * Math.PI * y));
  let sum = 0;
  for (let j = 1; j <= lastIndex; j++) {
    const alongX = load(j) * Math.sin(j * Math.PI * x);
    for (let k = 1; k <= lastIndex; k += 2) sum += (alongX * alongY[k]) / (j * j + k * k) ** 2;
  }
  return sum / Math.PI ** 4;
}
