import { interpolatePlasma } from "d3-scale-chromatic";

/** It stops short of yellow, which marks what is new. */
export const shapeRamp = (fraction: number): string => interpolatePlasma(0.1 + 0.65 * fraction);

export interface ShapeScale {
  low: number;
  high: number;
  colorOf(epsilon: number): string;
}

/** A logarithmic color scale, if epsilon differs from center to center. */
export function shapeScaleOf(epsilons?: Float64Array): ShapeScale | undefined {
  let [low, high] = [Infinity, 0];
  for (const epsilon of epsilons ?? []) {
    if (epsilon < low) low = epsilon;
    if (epsilon > high) high = epsilon;
  }
  if (!(high > low * (1 + 1e-9))) return undefined;
  return { low, high, colorOf: (epsilon) => shapeRamp(Math.log(epsilon / low) / Math.log(high / low)) };
}
