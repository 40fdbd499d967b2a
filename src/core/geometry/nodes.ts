import type { Domain } from "./domain.ts";
import { chebyshevSpaced, evenlySpaced, tensorGrid } from "./grid.ts";
import { NeighborSearch } from "./neighbors.ts";
import { type Bounds, extentsOf, isOnBoundary, joinPoints, type Points, toList, toPoints } from "./points.ts";
import { poissonDisk } from "./poisson-disk.ts";
import { haltonPoints, randomNumbers, randomPoints } from "./sequences.ts";

/** `boundary` is the number of nodes to put on the boundary; without it, as many as match the spacing inside. */
export interface Placement {
  bounds: Bounds;
  boundary?: number;
}

/** A tensor grid cut to the domain. A box keeps the grid's own boundary nodes; other domains get theirs added. */
export function gridNodes(
  domain: Domain,
  kind: "grid" | "chebyshev",
  counts: number[],
  { bounds, boundary }: Placement,
): Points {
  const spaced = kind === "grid" ? evenlySpaced : chebyshevSpaced;
  // The last axis runs fastest, as in NumPy and MATLAB, so that ties between nodes fall the same way as there.
  const lines = counts.map((count, axis) => spaced(bounds.min[axis], bounds.max[axis], count));
  const grid = toList(tensorGrid(lines.toReversed())).map((point) => point.toReversed());
  const fitsBox =
    domain.shape.kind === "box" &&
    domain.min.every((low, axis) => low === bounds.min[axis] && domain.max[axis] === bounds.max[axis]);
  if (boundary === 0 || (boundary === undefined && fitsBox))
    return domain.withNormals(grid.filter((point) => domain.contains(point)));

  const steps = extentsOf(bounds).map((extent, axis) => extent / Math.max(1, counts[axis] - 1));
  const spacing = steps.reduce((a, b) => a * b) ** (1 / domain.dimension);
  const rim = domain.boundaryNodes(boundary ?? domain.boundaryCountFor(spacing, grid.length));
  const search = new NeighborSearch(rim);
  const clearance = fitsBox ? 0 : 0.4 * Math.min(...steps);
  const inner = grid.filter((point) => domain.isInterior(point) && search.distanceTo(point) >= clearance);
  return joinPoints(toPoints(inner, domain.dimension), rim);
}

/** `count` nodes in all: the interior ones first, in the order of their sequence, then those on the boundary. */
export function scatteredNodes(
  domain: Domain,
  kind: "halton" | "random" | "poisson-disk",
  count: number,
  seed: number,
  { bounds, boundary }: Placement,
): Points {
  const rim = domain.boundaryNodes(
    boundary ?? domain.boundaryCountFor(domain.spacingFor(count), Math.ceil(0.75 * count)),
  );
  const next = kind === "halton" ? haltonPoints(bounds) : randomPoints(bounds, seed);
  const wanted = count - rim.count;
  const inner =
    kind === "poisson-disk" ? poissonDisk(domain, toList(rim), wanted, next) : domain.interiorPoints(next, wanted);
  return joinPoints(toPoints(inner, domain.dimension), rim);
}

/** Moves each interior node by up to `amount` spacings along each axis, unless that would take it outside. */
export function jittered(domain: Domain, nodes: Points, amount: number, seed: number, isGraded = false): Points {
  const random = randomNumbers(seed);
  const search = isGraded ? new NeighborSearch(nodes) : undefined;
  const spacing = domain.spacingFor(nodes.count);
  const list = toList(nodes).map((point, i) => {
    const reach = amount * (search?.nearest(point, domain.dimension + 2).at(-1)!.distance ?? spacing);
    const shifted = point.map((value) => value + reach * (2 * random() - 1));
    return !isOnBoundary(nodes, i) && domain.isInterior(shifted) ? shifted : point;
  });
  return { ...toPoints(list, domain.dimension), normals: nodes.normals };
}
