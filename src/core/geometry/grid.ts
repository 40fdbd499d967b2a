import type { Points } from "./points.ts";

/** From `low` to `high` with both ends exact. A single value sits in the middle. */
function spread(low: number, high: number, count: number, fractionOf: (t: number) => number): Float64Array {
  if (count === 1) return Float64Array.of((low + high) / 2);
  return new Float64Array(count).map((_, i) =>
    i === count - 1 ? high : low + fractionOf(i / (count - 1)) * (high - low),
  );
}

export function evenlySpaced(low: number, high: number, count: number): Float64Array {
  return spread(low, high, count, (t) => t);
}

/** The extrema of a Chebyshev polynomial, which crowd towards the ends. */
export function chebyshevSpaced(low: number, high: number, count: number): Float64Array {
  return spread(low, high, count, (t) => Math.sin((Math.PI * t) / 2) ** 2);
}

/** Every combination of the given coordinates, x running fastest. */
export function tensorGrid(lines: readonly Float64Array[]): Points {
  const count = lines.reduce((product, line) => product * line.length, 1);
  let period = 1;
  const axes = lines.map((line) => {
    const values = new Float64Array(count);
    for (let i = 0; i < count; i++) values[i] = line[Math.floor(i / period) % line.length];
    period *= line.length;
    return values;
  });
  return { count, axes };
}

/** Points along each axis for about `total` in all, with steps as equal as the extents allow. */
export function balancedCounts(extents: readonly number[], total: number): number[] {
  const counts = extents.map(() => 2);
  const stepOf = (axis: number): number => extents[axis] / (counts[axis] - 1);
  const size = (of: number[]): number => of.reduce((a, b) => a * b);
  while (size(counts) < total) {
    const widest = Math.max(...counts.map((_, axis) => stepOf(axis)));
    const next = counts.map((count, axis) => (stepOf(axis) > 0.999 * widest ? count + 1 : count));
    if (size(next) - total > total - size(counts)) break;
    counts.splice(0, counts.length, ...next);
  }
  return counts;
}
