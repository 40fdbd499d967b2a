import { type Chord, type Cut, Cutter } from "./cutter.ts";
import type { Domain } from "./domain.ts";
import { evenlySpaced } from "./grid.ts";
import { between, extentsOf, type Point } from "./points.ts";
import { boxRule, gaussRule, type Sample, segmentRule, triangleRule } from "./quadrature.ts";

/** A point on the domain's boundary, or on a chord of it with `foot` the true boundary point beside it. */
export interface BoundarySample extends Sample {
  foot: Point;
}

/** Quadrature over a cell cut to the domain, over what is left of its own sides, and over the boundary within it. */
export interface CellRule {
  volume: Sample[];
  edge: Sample[];
  boundary: BoundarySample[];
}

export function chordRule(chord: Chord, count: number): BoundarySample[] {
  return segmentRule(chord, count).map((sample, k) => ({ ...sample, foot: chord.foot(gaussRule(count)[k][0]) }));
}

/** By triangles from `apex` to each piece of the outline. Where that is not convex, some count negative. */
function fanRule({ edges, chords, area }: Cut, apex: Point | undefined, count: number, across: number): Sample[] {
  const pieces = [...edges, ...chords];
  const center = apex ?? pieces.reduce<Point>((mean, { from }, k) => between(mean, from, 1 / (k + 1)), [0, 0]);
  return pieces
    .flatMap((piece) => triangleRule(center, piece, count, across))
    .filter(({ weight }) => Math.abs(weight) > 1e-14 * area);
}

function outlineRule({ edges, chords }: Cut, count: number, across: number): Omit<CellRule, "volume"> {
  return {
    edge: edges.flatMap((edge) => segmentRule(edge, across)),
    boundary: chords.flatMap((chord) => chordRule(chord, count)),
  };
}

/** For a convex polygon. */
export function polygonRule(
  cutter: Cutter,
  corners: Point[],
  apex: Point | undefined,
  count: number,
  across = count,
): CellRule & { area: number } {
  const cut = cutter.cut(corners);
  return { area: cut.area, volume: fanRule(cut, apex, count, across), ...outlineRule(cut, count, across) };
}

function intervalRule(domain: Domain, [low]: Point, [high]: Point, count: number): CellRule {
  const { tolerance } = domain;
  const ends = domain.corners.map(([x]) => x).filter((x) => x > low + tolerance && x < high - tolerance);
  const marks = [low, ...ends.toSorted((a, b) => a - b), high];
  const rule: CellRule = { volume: [], edge: [], boundary: [] };
  marks.slice(1).forEach((to, k) => {
    if (!domain.encloses([(marks[k] + to) / 2])) return;
    rule.volume.push(...boxRule([marks[k]], [to], count));
    for (const [x, side] of [
      [marks[k], -1],
      [to, 1],
    ]) {
      const sample = { point: [x], foot: [x], weight: 1, normal: [side] };
      (domain.normalAt([x]) ? rule.boundary : rule.edge).push(sample);
    }
  });
  return rule;
}

/** For an interval, or with a cutter for a rectangle. A whole cell gets the tensor Gauss rule. */
export function cellRule(domain: Domain, cutter: Cutter | undefined, min: Point, max: Point, count: number): CellRule {
  if (!cutter) return intervalRule(domain, min, max, count);
  const whole = (max[0] - min[0]) * (max[1] - min[1]);
  const corners = [min, [max[0], min[1]], max, [min[0], max[1]]];
  const cut = cutter.cut(corners);
  if (cut.area < 1e-12 * whole) return { volume: [], edge: [], boundary: [] };
  const volume = cut.area > (1 - 1e-10) * whole ? boxRule(min, max, count) : fanRule(cut, undefined, count, count);
  return { volume, ...outlineRule(cut, count, count) };
}

/** Every cell of the grid with these lines, as its two corners. */
export function cellsBetween(lines: ArrayLike<number>[]): [Point, Point][] {
  return lines.reduce<[Point, Point][]>(
    (cells, line) =>
      cells.flatMap(([min, max]) =>
        Array.from({ length: line.length - 1 }, (_, k): [Point, Point] => [
          [...min, line[k]],
          [...max, line[k + 1]],
        ]),
      ),
    [[[], []]],
  );
}

/** Quadrature over a whole domain on a grid of cells: in one and two dimensions any, in three a box. */
export function domainRule(domain: Domain, cells: readonly number[], count: number): Sample[] {
  const all = cellsBetween(cells.map((number, axis) => evenlySpaced(domain.min[axis], domain.max[axis], number + 1)));
  if (domain.shape.kind === "box") return all.flatMap(([min, max]) => boxRule(min, max, count));
  const cutter = domain.dimension === 2 ? new Cutter(domain, Math.max(...extentsOf(domain)) / 1000) : undefined;
  return all.flatMap(([min, max]) => cellRule(domain, cutter, min, max, count).volume);
}
