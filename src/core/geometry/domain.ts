import { Refusal } from "../refusal.ts";
import { alongOutline, cornersOf, fewestOutlineNodes, outlineNodes, type Side, traceOutline } from "./outline.ts";
import { distance, extentsOf, type Point, type Points, toPoints } from "./points.ts";
import { Region } from "./region.ts";
import { goldenPoints, type PointStream } from "./sequences.ts";
import type { Shape } from "./shape.ts";
import { farthestPoints, type Skin, traceSkin } from "./skin.ts";

const volumeSamples = 4096;

/** A region with its boundary traced and its size measured, ready to have points placed in and on it. */
export class Domain extends Region {
  /** Length, area or volume. Exact for a box, otherwise sampled. */
  readonly volume: number;
  /** The number of ends, the perimeter, or the surface area. */
  readonly surface: number;
  /** The outline in two dimensions; otherwise empty. */
  readonly sides: readonly Side[] = [];
  /** The ends of an interval, or the corners of an outline. */
  readonly corners: readonly Point[] = [];
  private skin: Skin = { points: [], area: 0, lost: 0 };
  private readonly surfaceNodes = new Map<number, Point[]>();

  constructor(shape: Shape) {
    super(shape);
    const extents = extentsOf(shape);
    const boxVolume = extents.reduce((a, b) => a * b);
    this.volume = extents.every((extent) => extent > 0) ? boxVolume * this.filledFraction() : 0;
    if (this.volume === 0)
      throw new Refusal("domain", "the domain is empty, or fills too little of its bounding box to be found.");
    if (this.dimension === 1) {
      this.skin = traceSkin(this, extents[0] / volumeSamples);
      this.corners = this.skin.points;
      this.surface = this.corners.length;
    } else if (this.dimension === 2) {
      this.sides = traceOutline(this);
      this.corners = cornersOf(this.sides, this.tolerance);
      this.surface = this.sides.reduce((sum, { length }) => sum + length, 0);
    } else {
      this.skin = traceSkin(this, Math.max(...extents) / 36);
      this.surface = this.skin.area;
    }
    if (this.surface === 0)
      throw new Refusal(
        "domain",
        "the boundary of the domain could not be found. It may be too thin for its bounding box.",
      );
    if (this.fractionWithoutNormal() > 0.02)
      throw new Refusal(
        "domain",
        "part of the boundary has no normal, because its formula jumps or is flat there. Describe it by smooth tests joined with and, or.",
      );
  }

  /** The step h of a grid with `count` points in all: count = volume/h^d + surface/(2*h^(d-1)). */
  spacingFor(count: number): number {
    let [fine, coarse] = [1e-12 * this.diameter, 2 * this.diameter];
    for (let pass = 0; pass < 50; pass++) {
      const h = Math.sqrt(fine * coarse);
      if ((this.volume / h + this.surface / 2) / h ** (this.dimension - 1) > count) fine = h;
      else coarse = h;
    }
    return fine;
  }

  /** How many boundary nodes go with this spacing. Corners and holes raise it, up to `most`. */
  boundaryCountFor(spacing: number, most: number): number {
    const even = Math.round(this.surface / spacing ** (this.dimension - 1));
    const fewest = fewestOutlineNodes(this.sides, this.corners);
    return Math.max(Math.min(even, most), fewest <= most ? fewest : 0);
  }

  /** Evenly spread boundary points that include the corners. An interval has only its ends to give. */
  boundaryNodes(count: number): Points {
    if (this.dimension === 1) return this.withNormals(this.corners.slice(0, count));
    if (this.dimension === 2) return this.withNormals(outlineNodes(this.sides, this.corners, count));
    if (this.surfaceNodes.size > 8) this.surfaceNodes.clear();
    if (!this.surfaceNodes.has(count)) this.surfaceNodes.set(count, this.spreadOverSurface(count));
    return this.withNormals(this.surfaceNodes.get(count)!);
  }

  /** About `count` boundary points that are unlikely to be nodes. */
  boundarySamples(count: number): Points {
    if (this.dimension === 1) return this.withNormals(this.corners);
    if (this.dimension === 2) {
      const middles = this.sides.length < count ? this.sides.map((side) => side.at(0.43)) : [];
      return this.withNormals([...alongOutline(this.sides, count, 0.382), ...middles]);
    }
    const { points } = this.skin;
    const next = goldenPoints({ min: [0], max: [points.length] });
    return this.withNormals([...new Set(Array.from({ length: count }, () => points[Math.floor(next()[0])]))]);
  }

  /** The first `count` points of a stream that are interior. */
  interiorPoints(next: PointStream, count: number): Point[] {
    const points: Point[] = [];
    for (let tries = 0; points.length < count; tries++) {
      if (tries > 10 * volumeSamples * (points.length + 1))
        throw new Refusal("nodes", "hardly any of the points tried fall inside the domain.");
      const point = next();
      if (this.isInterior(point)) points.push(point);
    }
    return points;
  }

  /** The points as arrays, with normals for those on the boundary. */
  withNormals(list: readonly Point[]): Points {
    const none = this.min.map(() => 0);
    const normals = list.map((point) => this.normalAt(point) ?? none);
    return { ...toPoints(list, this.dimension), normals: toPoints(normals, this.dimension).axes };
  }

  private fractionWithoutNormal(): number {
    if (this.dimension !== 2) return this.skin.lost / (this.skin.lost + this.skin.points.length);
    if (this.primitives.every(({ kind }) => kind !== "implicit" && kind !== "polar")) return 0;
    return alongOutline(this.sides, 200, 0.382).filter((point) => !this.normalAt(point)).length / 200;
  }

  private filledFraction(): number {
    if (this.shape.kind === "box") return 1;
    const next = goldenPoints(this);
    let hits = 0;
    for (let i = 0; i < volumeSamples; i++) hits += Number(this.encloses(next()));
    return hits / volumeSamples;
  }

  private spreadOverSurface(count: number): Point[] {
    if (count === 0) return [];
    const spacing = Math.sqrt(this.surface / count);
    const candidates = this.skin.points.length >= 5 * count ? this.skin.points : traceSkin(this, spacing / 2.3).points;
    const seeds: Point[] = [];
    for (const point of this.primitives.flatMap((primitive) => primitive.creases?.(spacing) ?? [])) {
      if (this.facesAt(point).length > 1 && seeds.every((seed) => distance(seed, point) > spacing / 2))
        seeds.push(point);
    }
    return farthestPoints(seeds.slice(0, Math.max(8, 0.7 * count)), candidates, count);
  }
}
