import type { Domain } from "./domain.ts";
import { centroidOf, facetOf, type Mesh, meshOf } from "./mesh.ts";
import { NeighborSearch } from "./neighbors.ts";
import { between, distance, joinPoints, lengthOf, moved, type Point, type Points, toPoints } from "./points.ts";

// Delaunay refinement. New nodes go to the centers of the largest empty circles, so they are well spaced whatever the
// old ones were, and the spacing changes slowly, which stencils and kernels both need.

export interface Ball {
  center: Point;
  radius: number;
}

/** A marked cell's empty circles shrink by this factor, and those around it may grow by `grading` times the distance. */
const [shrinkage, grading] = [0.73, 0.25];

/** The circle through a triangle's corners, or an interval itself. */
function circumballOf({ vertices, cells }: Mesh, index: number): Ball {
  const [first, ...others] = cells[index].map((vertex) => vertices[vertex]);
  const [[ax, ay], [bx, by] = []] = others.map((other) => moved(other, first, -1));
  const [a, b, area] = [ax * ax + ay * ay, bx * bx + by * by, 2 * (ax * by - ay * bx)];
  const offset = others.length === 1 ? [ax / 2] : [(a * by - b * ay) / area, (b * ax - a * bx) / area];
  return { center: moved(first, offset, 1), radius: lengthOf(offset) };
}

/** The radius of a cell's circle, but of a flat triangle no more than its longest side allows. */
export function cellRadius(mesh: Mesh, index: number): number {
  const corners = mesh.cells[index].map((vertex) => mesh.vertices[vertex]);
  const longest = Math.max(...corners.map((corner, k) => distance(corner, corners.at(k - 1)!)));
  return Math.min(circumballOf(mesh, index).radius, longest);
}

/** A side of the mesh that lies on the boundary, as the ball on its chord. */
export interface RimSide extends Ball {
  cell: number;
  /** The point of the boundary half way along it. */
  middle: Point;
}

export function rimSides(domain: Domain, mesh: Mesh): RimSide[] {
  if (domain.dimension === 1) return [];
  return mesh.cells.flatMap((corners, cell) =>
    corners.flatMap((_, k) => {
      if (mesh.neighbors[cell][k] >= 0) return [];
      const [from, to] = facetOf(corners, k).map((vertex) => mesh.vertices[vertex]);
      const side = { cell, center: between(from, to, 0.5), radius: distance(from, to) / 2 };
      if (domain.normalAt(side.center)) return [{ ...side, middle: domain.settle(side.center) }];
      const outward = [to[1] - from[1], from[0] - to[0]];
      const isInside = domain.encloses(side.center);
      const across = [0.05, 0.2, 0.6]
        .map((reach) => moved(side.center, outward, isInside ? reach : -reach))
        .find((point) => domain.encloses(point) !== isInside);
      if (!across) return [];
      return [
        {
          ...side,
          middle: isInside ? domain.boundaryBetween(side.center, across) : domain.boundaryBetween(across, side.center),
        },
      ];
    }),
  );
}

/** The centers of the cells that are larger than the targets allow. One that crowds the boundary splits the side instead. */
function proposals(domain: Domain, mesh: Mesh, targets: Ball[]): Ball[] {
  const centroids = mesh.cells.map((_, cell) => centroidOf(mesh, cell));
  const radii = mesh.cells.map((_, cell) => cellRadius(mesh, cell));
  const allowed = new Float64Array(radii.length).fill(Infinity);
  const cells = new NeighborSearch(toPoints(centroids, domain.dimension));
  const largest = radii.reduce((a, b) => Math.max(a, b));
  for (const { center, radius } of targets) {
    // The spacing was graded before, so a target has no effect beyond a few of its own radii.
    cells.forEachWithin(center, Math.min(3 * radius, largest - radius) / grading + radius, (cell, squared) => {
      allowed[cell] = Math.min(allowed[cell], radius + grading * Math.sqrt(squared));
    });
  }
  const sides = rimSides(domain, mesh);
  const rim = new NeighborSearch(
    toPoints(
      sides.map(({ center }) => center),
      domain.dimension,
    ),
  );
  return radii.flatMap((radius, cell) => {
    if (radius <= allowed[cell]) return [];
    const ball = circumballOf(mesh, cell);
    const isInside = domain.isInterior(ball.center) && ball.radius === radius;
    const near =
      sides.length > 0 ? rim.nearest(isInside ? ball.center : centroids[cell], 3).map(({ index }) => sides[index]) : [];
    const crowded = isInside ? near.find((side) => distance(side.center, ball.center) < side.radius) : near[0];
    if (crowded) return crowded.radius > 0.3 * radius ? [{ center: crowded.middle, radius: crowded.radius }] : [];
    return isInside ? [ball] : [];
  });
}

/** The largest first, each unless a chosen one lies well inside its ball. */
function withoutRivals(balls: Ball[], dimension: number): Point[] {
  const sorted = balls.toSorted((a, b) => b.radius - a.radius);
  const search = new NeighborSearch(
    toPoints(
      sorted.map(({ center }) => center),
      dimension,
    ),
  );
  const isChosen = new Uint8Array(sorted.length);
  sorted.forEach(
    ({ center, radius }, k) =>
      (isChosen[k] = Number(!search.within(center, 0.9 * radius).some(({ index }) => isChosen[index]))),
  );
  return sorted.filter((_, k) => isChosen[k]).map(({ center }) => center);
}

/** The nodes, and after them new ones in and around the marked cells of their mesh. None comes closer than the domain can tell apart. */
export function refinedNodes(domain: Domain, nodes: Points, mesh: Mesh, marked: ArrayLike<number>): Points {
  const targets = Array.from(marked, (cell) => ({
    center: centroidOf(mesh, cell),
    radius: shrinkage * cellRadius(mesh, cell),
  }));
  for (let pass = 0; pass < 3; pass++) {
    const wanted = proposals(domain, pass === 0 ? mesh : meshOf(domain, nodes), targets);
    const added = withoutRivals(
      wanted.filter(({ radius }) => radius > 4 * domain.tolerance),
      domain.dimension,
    );
    if (added.length === 0) break;
    nodes = joinPoints(nodes, domain.withNormals(added));
  }
  return nodes;
}
