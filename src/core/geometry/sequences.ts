import { mersenne } from "pure-rand/generator/mersenne";
import type { Bounds, Point } from "./points.ts";

/** Uniform numbers in [0, 1) from MT19937, 53 bits each: for the same seed, the stream of NumPy's RandomState. */
export function randomNumbers(seed: number): () => number {
  const generator = mersenne(seed);
  return () => ((generator.next() >>> 5) * 2 ** 26 + (generator.next() >>> 6)) / 2 ** 53;
}

/** An endless supply of points in a box. */
export type PointStream = () => Point;

function radicalInverse(index: number, base: number): number {
  let [reversed, scale] = [0, 1];
  for (let rest = index; rest > 0; rest = Math.floor(rest / base)) {
    reversed = reversed * base + (rest % base);
    scale *= base;
  }
  return reversed / scale;
}

/** Halton points in the bases 2, 3 and 5, from index 1. */
export function haltonPoints({ min, max }: Bounds): PointStream {
  const bases = [2, 3, 5];
  let index = 0;
  return () => {
    index++;
    return min.map((low, axis) => low + radicalInverse(index, bases[axis]) * (max[axis] - low));
  };
}

/**
 * Evenly spread points by repeated irrational steps (powers of the generalized golden ratio). They meet no grid and no
 * Halton point, which suits them to checking a solution between its nodes. `phase` gives an independent set.
 */
export function goldenPoints({ min, max }: Bounds, phase = 0.5): PointStream {
  const ratio = [1.618033988749895, 1.324717957244746, 1.2207440846057596][min.length - 1];
  const steps = min.map((_, axis) => ratio ** -(axis + 1));
  let index = 0;
  return () => {
    index++;
    return min.map((low, axis) => low + ((phase + index * steps[axis]) % 1) * (max[axis] - low));
  };
}

export function randomPoints({ min, max }: Bounds, seed: number): PointStream {
  const random = randomNumbers(seed);
  return () => min.map((low, axis) => low + random() * (max[axis] - low));
}
