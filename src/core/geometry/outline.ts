import { dot } from "../linalg/vector.ts";
import { distance, type Point, unit } from "./points.ts";
import type { Region } from "./region.ts";
import type { Arc } from "./shape.ts";

/** A smooth piece of a plane boundary. Its parameter is the fraction of its length. */
export interface Side extends Arc {
  length: number;
}

const chords = 1024;

function byArcLength(arc: Arc): Side {
  return arc.straight ? { ...arc, length: distance(arc.at(0), arc.at(1)) } : byWeightedLength(arc, () => undefined);
}

/** The arc with each stretch of it counting for its length times the weight there. */
export function byWeightedLength(arc: Arc, weigh: (points: Point[]) => Float64Array | undefined): Side {
  const points = Array.from({ length: chords + 1 }, (_, i) => arc.at(i / chords));
  const weights = weigh(points);
  const lengths = [0];
  for (let i = 1; i <= chords; i++) {
    const weight = weights ? (weights[i - 1] + weights[i]) / 2 : 1;
    lengths.push(lengths[i - 1] + weight * distance(points[i - 1], points[i]));
  }
  const at = (fraction: number): Point => {
    const wanted = fraction * lengths[chords];
    let [low, high] = [0, chords];
    while (high - low > 1) {
      const middle = (low + high) >> 1;
      if (lengths[middle] <= wanted) low = middle;
      else high = middle;
    }
    return arc.at((low + (wanted - lengths[low]) / (lengths[high] - lengths[low] || 1)) / chords);
  };
  return { ...arc, at, length: lengths[chords] };
}

/** The stretches of an arc on which `keep` holds, with their ends found by bisection. */
function keptStretches(arc: Arc, samples: number, keep: (t: number) => boolean): Arc[] {
  const sampleAt = (i: number): number => (i + 0.5) / samples;
  const kept = Array.from({ length: samples }, (_, i) => keep(sampleAt(i)));
  if (kept.every(Boolean)) return [arc];
  const lastKept = (inner: number, outer: number): number => {
    if (!arc.closed && (outer < 0 || outer > 1)) return Math.round(outer);
    for (let pass = 0; pass < 45; pass++) {
      const middle = (inner + outer) / 2;
      if (keep(middle)) inner = middle;
      else outer = middle;
    }
    return inner;
  };
  const isKept = (i: number): boolean => (arc.closed ? kept[(i + samples) % samples] : kept[i] === true);
  const stretches: Arc[] = [];
  for (let first = 0; first < samples; first++) {
    if (!isKept(first) || isKept(first - 1)) continue;
    let last = first;
    while (isKept(last + 1)) last++;
    const from = lastKept(sampleAt(first), sampleAt(first - 1));
    const to = lastKept(sampleAt(last), sampleAt(last + 1));
    stretches.push({ at: (t) => arc.at(from + t * (to - from)), closed: false, straight: arc.straight });
  }
  return stretches;
}

/** The boundary of a plane region, split at its corners. */
export function traceOutline(region: Region): Side[] {
  const { primitives } = region;
  const arcs = primitives.flatMap((primitive, index) => {
    const own = primitive.outline();
    if (primitives.length === 1) return own;
    const samples = Math.max(32, Math.min(chords, Math.round(8192 / own.length)));
    return own.flatMap((arc) =>
      keptStretches(arc, samples, (t) => {
        const [point, ahead] = [arc.at(t), arc.at(t + 1e-6)];
        const normal = unit([ahead[1] - point[1], point[0] - ahead[0]]);
        if (region.crossing(point, normal) === 0) return false;
        // Where two parts share a stretch of boundary, the earlier one supplies it.
        const runsAlong = (face: { normal: Point }): boolean => Math.abs(dot(face.normal, normal)) > 1 - 1e-9;
        return !primitives.slice(0, index).some((earlier) => earlier.faces(point, region.probeStep).some(runsAlong));
      }),
    );
  });
  return arcs.map(byArcLength).filter(({ length }) => length > 100 * region.tolerance);
}

export function cornersOf(sides: readonly Side[], tolerance: number): Point[] {
  const corners: Point[] = [];
  for (const side of sides.filter(({ closed }) => !closed)) {
    for (const end of [side.at(0), side.at(1)]) {
      if (corners.every((corner) => distance(corner, end) > 100 * tolerance)) corners.push(end);
    }
  }
  return corners;
}

/** A hole needs this many nodes to be seen as round, however small it is. */
const fewestOnLoop = 6;

export function fewestOutlineNodes(sides: readonly Side[], corners: readonly Point[]): number {
  return corners.length + fewestOnLoop * sides.filter(({ closed }) => closed).length;
}

/** Exactly `count` points: each corner once, and the rest evenly in arc length along each side. */
export function outlineNodes(sides: readonly Side[], corners: readonly Point[], count: number): Point[] {
  let spare = count - fewestOutlineNodes(sides, corners);
  if (spare < 0) return alongOutline(sides, count, 0);
  const pieces = sides.map(({ closed }) => (closed ? fewestOnLoop : 1));
  for (; spare > 0; spare--) {
    let longest = 0;
    sides.forEach(({ length }, k) => {
      if (length / pieces[k] > (1 + 1e-9) * (sides[longest].length / pieces[longest])) longest = k;
    });
    pieces[longest]++;
  }
  const others = sides.flatMap((side, k) => {
    const first = side.closed ? 0 : 1;
    return Array.from({ length: pieces[k] - first }, (_, i) => side.at((first + i) / pieces[k]));
  });
  return [...corners, ...others];
}

/** Points at equal steps along all the sides laid end to end, starting `phase` steps in. Corners get no favor. */
export function alongOutline(sides: readonly Side[], count: number, phase: number): Point[] {
  const step = sides.reduce((sum, { length }) => sum + length, 0) / count;
  let [k, passed] = [0, 0];
  return Array.from({ length: count }, (_, i) => {
    const wanted = (i + phase) * step;
    while (k < sides.length - 1 && wanted >= passed + sides[k].length) passed += sides[k++].length;
    return sides[k].at((wanted - passed) / sides[k].length);
  });
}
