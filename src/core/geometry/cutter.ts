import { dot } from "../linalg/vector.ts";
import type { Domain } from "./domain.ts";
import { NeighborSearch } from "./neighbors.ts";
import type { Side } from "./outline.ts";
import { between, distance, moved, type Point, toPoints } from "./points.ts";
import { outwardNormal, type Segment, triangleArea } from "./quadrature.ts";

/** A chord of the domain's outline. `foot` is a point of the true boundary beside it, for telling which condition holds. */
export interface Chord extends Segment {
  foot(t: number): Point;
}

/** A place on a side, from 0 to 1, that no boundary rule may straddle. */
export interface Break {
  side: Side;
  place: number;
}

/** The boundary of the part of a convex polygon that lies in the domain. */
export interface Cut {
  /** What is left of the polygon's own edges, with the number of the edge that each came from. */
  edges: (Segment & { edge: number })[];
  chords: Chord[];
  area: number;
}

/** Cuts convex polygons to a plane domain, whose curved sides it replaces by short chords. */
export class Cutter {
  private readonly chords: Chord[];
  /** A straight side is cut only at breaks, so that a cell's boundary and volume rules match. It is found by short pieces. */
  private readonly pieces: { chord: Chord; middle: Point; length: number }[];
  private readonly search: NeighborSearch;
  private readonly longest: number;
  private readonly nudge: number;

  constructor(domain: Domain, step: number, breaks: readonly Break[] = []) {
    this.nudge = 10 * domain.probeStep;
    this.chords = domain.sides.flatMap((side) => {
      const count = side.straight ? 1 : Math.max(24, Math.ceil(side.length / step));
      const [middle, ahead] = [side.at(0.4321), side.at(0.4321 + 1e-6)];
      const isForward = domain.crossing(middle, outwardNormal({ from: middle, to: ahead }), 0.1 * domain.tolerance) > 0;
      const marks = [
        ...new Set([
          ...Array.from({ length: count + 1 }, (_, k) => k / count),
          ...breaks.filter((own) => own.side === side).map(({ place }) => place),
        ]),
      ].toSorted((a, b) => (isForward ? a - b : b - a));
      return marks.slice(1).map((end, k) => ({
        from: side.at(marks[k]),
        to: side.at(end),
        foot: (t: number) => side.at(marks[k] + t * (end - marks[k])),
      }));
    });
    this.pieces = this.chords.flatMap((chord) => {
      const whole = distance(chord.from, chord.to);
      const count = Math.ceil(whole / (4 * step));
      return Array.from({ length: count }, (_, k) => ({
        chord,
        middle: between(chord.from, chord.to, (k + 0.5) / count),
        length: whole / count,
      }));
    });
    this.longest = this.pieces.reduce((most, { length }) => Math.max(most, length), 0);
    this.search = new NeighborSearch(
      toPoints(
        this.pieces.map(({ middle }) => middle),
        2,
      ),
    );
  }

  /** The distance to the boundary, or `reach` if that is less. */
  clearance(point: Point, reach: number): number {
    return this.near(point, reach).reduce((least, { from, to }) => {
      const along = moved(to, from, -1);
      const t = Math.min(1, Math.max(0, dot(moved(point, from, -1), along) / dot(along, along)));
      return Math.min(least, distance(point, between(from, to, t)));
    }, reach);
  }

  /** `corners` run anticlockwise. An edge that lies along the boundary comes back as a chord. */
  cut(corners: readonly Point[]): Cut {
    const sides = corners.map((from, k) => ({ from, to: corners[(k + 1) % corners.length] }));
    const center = between(corners[0], corners[corners.length >> 1], 0.5);
    const near = this.near(center, Math.max(...corners.map((corner) => distance(corner, center))));
    const chords = near.flatMap((chord) => this.clipped(chord, sides));

    let isInside: boolean | undefined;
    const edges = sides.flatMap((side, edge) => {
      const crossings = near.flatMap((chord) => crossingOf(side, chord));
      const marks = [0, ...crossings.toSorted((a, b) => a - b), 1];
      return marks.slice(1).flatMap((end, k) => {
        const piece = { from: between(side.from, side.to, marks[k]), to: between(side.from, side.to, end), edge };
        if (end - marks[k] < 1e-12) return [];
        if (near.length > 0 || isInside === undefined) {
          const middle = between(piece.from, piece.to, 0.4771);
          isInside = [1, -1].every((sign) => this.encloses(moved(middle, outwardNormal(side), sign * this.nudge)));
        }
        return isInside ? [piece] : [];
      });
    });
    return {
      edges,
      chords,
      area: [...edges, ...chords].reduce((sum, { from, to }) => sum + triangleArea(center, from, to), 0),
    };
  }

  private near(point: Point, reach: number): Chord[] {
    const found = new Set<Chord>();
    this.search.forEachWithin(point, reach + this.longest / 2, (index) => found.add(this.pieces[index].chord));
    return [...found];
  }

  private encloses([x, y]: Point): boolean {
    let inside = false;
    for (const { from, to } of this.chords) {
      if (from[1] > y !== to[1] > y && x < from[0] + ((y - from[1]) * (to[0] - from[0])) / (to[1] - from[1]))
        inside = !inside;
    }
    return inside;
  }

  private clipped(chord: Chord, sides: Segment[]): Chord[] {
    let [first, last] = [0, 1];
    for (const side of sides) {
      const normal = outwardNormal(side);
      const [start, end] = [chord.from, chord.to].map((point) => dot(moved(point, side.from, -1), normal));
      if (Math.max(Math.abs(start), Math.abs(end)) <= this.nudge) {
        if (dot(outwardNormal(chord), normal) < 0) return [];
      } else if (start >= 0 && end >= 0) return [];
      else if (start > 0) first = Math.max(first, start / (start - end));
      else if (end > 0) last = Math.min(last, start / (start - end));
    }
    if (last - first < 1e-12) return [];
    return [
      {
        from: between(chord.from, chord.to, first),
        to: between(chord.from, chord.to, last),
        foot: (t) => chord.foot(first + t * (last - first)),
      },
    ];
  }
}

/** Where along `side` the chord meets it, if it does. */
function crossingOf(side: Segment, chord: Segment): number[] {
  const [before, after] = [side.from, side.to].map((point) => triangleArea(chord.from, chord.to, point));
  const [start, end] = [chord.from, chord.to].map((point) => triangleArea(side.from, side.to, point));
  const slack = 1e-9 * Math.abs(start - end);
  return before * after < 0 && Math.min(start, end) <= slack && Math.max(start, end) >= -slack
    ? [before / (before - after)]
    : [];
}
