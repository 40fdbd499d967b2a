import type { IntervalMap } from "../../../geometry/interval-map.ts";
import { type Pilot, pilotValue } from "../../../solvers/two-point/pilot.ts";

/** The longest step, and how fast the step may grow with the distance from a short one. */
const [longest, grading] = [0.05, 0.12];

/**
 * Nodes in the stretched coordinate between which the pilot stays within `tolerance` of a straight line, as a share of
 * its size. Their spacing changes smoothly, which collocation needs where convection dominates.
 */
export function guidedNodes(pilot: Pilot, map: IntervalMap, tolerance: number): Float64Array {
  const valueAt = (s: number): number => pilotValue(pilot, map.at(s));
  const stride = Math.ceil(pilot.places.length / 3000);
  const places = pilot.places.filter((_, i, { length }) => i % stride === 0 || i === length - 1);
  const s = Float64Array.from(places, (place) => map.inverse(place));
  const steps = s.map((site) => {
    let step = longest;
    const offChord = (): number => {
      const middle = Math.max(step - 1, Math.min(1 - step, site));
      return Math.abs(valueAt(middle - step) - 2 * valueAt(middle) + valueAt(middle + step)) / 8;
    };
    for (let miss = offChord(); miss > tolerance * pilot.size && step > 1e-6; miss = offChord())
      step *= Math.max(0.5, Math.min(0.9, Math.sqrt((tolerance * pilot.size) / miss)));
    return step;
  });
  for (let i = 1; i < s.length; i++) steps[i] = Math.min(steps[i], steps[i - 1] + grading * (s[i] - s[i - 1]));
  for (let i = s.length - 2; i >= 0; i--) steps[i] = Math.min(steps[i], steps[i + 1] + grading * (s[i + 1] - s[i]));

  // A node falls wherever the integral of 1/step passes a whole number.
  const counts = new Float64Array(s.length);
  for (let i = 1; i < s.length; i++) counts[i] = counts[i - 1] + (2 * (s[i] - s[i - 1])) / (steps[i] + steps[i - 1]);
  const cells = Math.ceil(counts.at(-1)!);
  let i = 1;
  return new Float64Array(cells + 1).map((_, k) => {
    if (k === 0 || k === cells) return k === 0 ? -1 : 1;
    const count = (k * counts.at(-1)!) / cells;
    while (counts[i] < count) i++;
    return s[i] - ((s[i] - s[i - 1]) * (counts[i] - count)) / (counts[i] - counts[i - 1]);
  });
}
