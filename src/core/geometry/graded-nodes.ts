import { indexRange, maxAbs, sumAbs } from "../linalg/vector.ts";
import { Refusal } from "../refusal.ts";
import type { Domain } from "./domain.ts";
import { NeighborSearch } from "./neighbors.ts";
import type { Placement } from "./nodes.ts";
import { byWeightedLength, fewestOutlineNodes, outlineNodes } from "./outline.ts";
import { extentsOf, joinPoints, type Point, type Points, toList, toPoints } from "./points.ts";
import { haltonPoints, type PointStream, randomNumbers, randomPoints } from "./sequences.ts";
import { traceSkin } from "./skin.ts";

/** Nodes per unit of length, area or volume, up to a factor. `key` names it in a refusal. */
export interface Density {
  key: string;
  at(points: readonly Point[]): Float64Array;
}

type Spacings = (points: readonly Point[]) => Float64Array;

const mostDraws = 8e6;
const candidatesPerDisk = 6;
const mean = (values: Float64Array): number => sumAbs(values) / values.length;

/**
 * The `count` points of a stream whose place in it, divided by the density, is least. Any small area then holds the
 * start of the stream, so a Halton set stays as even as it was. `peak` is the largest density known beforehand.
 */
function drawGraded(domain: Domain, next: PointStream, count: number, density: Density, peak: number): Point[] {
  let kept: { point: Point; rank: number }[] = [];
  let total = 0;
  let worst = count > 0 ? Infinity : 0;
  for (let drawn = 0; drawn < worst * peak;) {
    if (drawn > 0 && (drawn > 2 * mostDraws || (count * peak * drawn) / total > mostDraws))
      throw new Refusal(density.key, "its peak is too far above its mean for so many nodes. Flatten it, or use fewer.");
    const points = domain.interiorPoints(next, Math.max(count, 4096));
    const values = density.at(points);
    points.forEach((point, i) => {
      const rank = ++drawn / values[i];
      if (rank < worst) kept.push({ point, rank });
    });
    kept = kept.toSorted((a, b) => a.rank - b.rank).slice(0, count);
    worst = kept[count - 1].rank;
    total += sumAbs(values);
    peak = Math.max(peak, maxAbs(values));
  }
  return kept.map(({ point }) => point);
}

/** `count` candidates that keep a share of their spacing from each other and the `fixed` points. Earlier ones are preferred. */
function keptApart(candidates: Point[], fixed: Point[], count: number, spacingsAt: Spacings): Point[] {
  if (count === 0) return [];
  const spacings = spacingsAt(candidates);
  const search = new NeighborSearch(toPoints(candidates, candidates[0].length));
  const gaps = new Float64Array(candidates.length).fill(Infinity);
  const occupy = (point: Point, spacing: number): void =>
    search.forEachWithin(point, 1.5 * spacing, (i, squared) => {
      gaps[i] = Math.min(gaps[i], Math.sqrt(squared) / spacings[i]);
    });
  spacingsAt(fixed).forEach((spacing, i) => occupy(fixed[i], spacing));
  const chosen: Point[] = [];
  for (let share = 0.95; chosen.length < count && share > 1e-9; share *= 0.95) {
    for (let i = 0; i < candidates.length && chosen.length < count; i++) {
      if (gaps[i] < share) continue;
      chosen.push(candidates[i]);
      occupy(candidates[i], spacings[i]);
    }
  }
  return chosen;
}

/** Vertices and edges are served first. */
function surfaceNodes(domain: Domain, count: number, finest: number, spacingsAt: Spacings): Point[] {
  const even = Math.sqrt(domain.surface / count);
  const step = Math.min(even / 2.3, Math.max(finest / 2, Math.max(...extentsOf(domain)) / 80));
  const creases = domain.primitives
    .flatMap((primitive) => primitive.creases?.(step) ?? [])
    .map((point) => ({ point, faces: domain.facesAt(point).length }))
    .filter(({ faces }) => faces > 1)
    .toSorted((a, b) => b.faces - a.faces);
  const { points } = traceSkin(domain, step);
  const lots = Float64Array.from(points, randomNumbers(1));
  const shuffled = Array.from(
    indexRange(points.length).toSorted((a, b) => lots[a] - lots[b]),
    (i) => points[i],
  );
  return keptApart([...creases.map(({ point }) => point), ...shuffled], [], count, spacingsAt);
}

/** `count` nodes in all whose number in a small area follows a density, on the boundary too. Interior ones come first. */
export function gradedNodes(
  domain: Domain,
  kind: "halton" | "random" | "poisson-disk",
  count: number,
  seed: number,
  { bounds, boundary }: Placement,
  density: Density,
): Points {
  const { dimension, sides, corners } = domain;
  const inside = density.at(domain.interiorPoints(haltonPoints(domain), 8192));
  const onRim = density.at(toList(domain.boundarySamples(1000)));
  const peak = Math.max(maxAbs(inside), maxAbs(onRim), maxAbs(density.at(corners)));
  const average = mean(inside);

  // With the spacing h at the average density, count = volume/h^d + surface/(2*h^(d-1)), the surface being weighted.
  const surface = domain.surface * mean(onRim.map((value) => (value / average) ** (1 - 1 / dimension)));
  let h = domain.spacingFor(count);
  for (let pass = 0; pass < 20; pass++) h = ((domain.volume + (surface * h) / 2) / count) ** (1 / dimension);
  const spacingFor = (value: number): number => h * (average / value) ** (1 / dimension);
  const spacingsAt: Spacings = (points) => density.at(points).map(spacingFor);

  const most = Math.ceil(0.75 * count);
  const fewest = fewestOutlineNodes(sides, corners);
  const rimCount =
    boundary ?? Math.max(Math.min(Math.round(surface / h ** (dimension - 1)), most), fewest <= most ? fewest : 0);
  const weighted = sides.map((side) => byWeightedLength(side, (points) => spacingsAt(points).map((step) => h / step)));
  const rim =
    dimension === 1 || rimCount === 0
      ? corners.slice(0, rimCount)
      : dimension === 2
        ? outlineNodes(weighted, corners, rimCount)
        : surfaceNodes(domain, rimCount, spacingFor(maxAbs(onRim)), spacingsAt);

  const next = kind === "halton" ? haltonPoints(bounds) : randomPoints(bounds, seed);
  const wanted = count - rim.length;
  const inner =
    kind === "poisson-disk"
      ? keptApart(drawGraded(domain, next, candidatesPerDisk * wanted, density, peak), rim, wanted, spacingsAt)
      : drawGraded(domain, next, wanted, density, peak);
  return joinPoints(toPoints(inner, dimension), domain.withNormals(rim));
}
