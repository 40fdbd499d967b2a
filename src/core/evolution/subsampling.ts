// Residual subsampling on a line: nodes come where the local interpolant misses a target between them, and go where it
// is far better than it need be.

export interface Thresholds {
  insertAbove: number;
  removeBelow: number;
  narrowest: number;
  widest: number;
  maxNodes: number;
}

/** The monotone cubic through values at sorted places, with Fritsch and Butland's slopes. */
export function monotoneCubic(places: Float64Array, values: Float64Array): (x: number) => number {
  const last = places.length - 1;
  const widths = places.subarray(1).map((x, i) => x - places[i]);
  const chords = widths.map((width, i) => (values[i + 1] - values[i]) / width);
  const endSlope = (near: number, far: number): number => {
    if (last < 2) return chords[0];
    const slope =
      ((2 * widths[near] + widths[far]) * chords[near] - widths[near] * chords[far]) / (widths[near] + widths[far]);
    return slope * chords[near] <= 0 ? 0 : Math.sign(slope) * Math.min(Math.abs(slope), 3 * Math.abs(chords[near]));
  };
  const slopes = places.map((_, i) => {
    if (i === 0 || i === last) return i === 0 ? endSlope(0, 1) : endSlope(last - 1, last - 2);
    if (chords[i - 1] * chords[i] <= 0) return 0;
    const [left, right] = [2 * widths[i] + widths[i - 1], widths[i] + 2 * widths[i - 1]];
    return (left + right) / (left / chords[i - 1] + right / chords[i]);
  });
  return (x) => {
    let i = 0;
    for (let high = last; high - i > 1;) {
      const middle = (i + high) >> 1;
      if (places[middle] <= x) i = middle;
      else high = middle;
    }
    const s = (x - places[i]) / widths[i];
    const bend = (1 - s) * (slopes[i] - chords[i]) - s * (slopes[i + 1] - chords[i]);
    return values[i] + s * widths[i] * (chords[i] + (1 - s) * bend);
  };
}

export const midpointsOf = (places: Float64Array): Float64Array =>
  places.subarray(1).map((x, i) => (x + places[i]) / 2);

const mostSweeps = 12;

/** `missesAt` gives, for sorted places, how far their interpolant is from the target at each midpoint. */
export function subsample(
  start: Float64Array,
  missesAt: (places: Float64Array) => Float64Array,
  { insertAbove, removeBelow, narrowest, widest, maxNodes }: Thresholds,
): { places: Float64Array; isFull: boolean } {
  let places = start;
  for (let sweep = 0; sweep < mostSweeps; sweep++) {
    const misses = missesAt(places);
    const next = [places[0]];
    let inserted = 0;
    for (let i = 1; i < places.length; i++) {
      if (misses[i - 1] > insertAbove && places[i] - places[i - 1] > narrowest) {
        next.push((places[i - 1] + places[i]) / 2);
        inserted++;
      }
      const isIdle = sweep === 0 && misses[i - 1] < removeBelow && misses[i] < removeBelow;
      const canGo = next.at(-1) === places[i - 1] && places[i + 1] - places[i - 1] <= 1.000001 * widest;
      if (!(isIdle && canGo)) next.push(places[i]);
    }
    if (next.length > maxNodes) return { places, isFull: true };
    places = Float64Array.from(next);
    if (inserted === 0) break;
  }
  return { places, isFull: false };
}
