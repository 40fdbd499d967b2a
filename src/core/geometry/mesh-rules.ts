import { dot } from "../linalg/vector.ts";
import type { BoundarySample } from "./cell-rule.ts";
import type { Domain } from "./domain.ts";
import { facetOf, type Mesh } from "./mesh.ts";
import { between, distance, moved, type Point } from "./points.ts";
import { boxRule, type Sample, segmentRule, triangleRule } from "./quadrature.ts";

/** A sample that knows which cell it lies in. */
export type InCell<Kind> = Kind & { cell: number };

export function meshCellRule({ vertices, cells }: Mesh, cell: number, count: number): InCell<Sample>[] {
  const [a, b, c] = cells[cell].map((vertex) => vertices[vertex]);
  return (c ? triangleRule(a, { from: b, to: c }, count) : boxRule(a, b, count)).map(({ point, weight }) => ({
    point,
    weight,
    cell,
  }));
}

/** The point of the true boundary that a point on a chord of this length stands for. */
function footOf(domain: Domain, { point, normal }: Sample, length: number): Point {
  if (length === 0 || domain.normalAt(point)) return point;
  const isInside = domain.encloses(point);
  for (let step = length / 64; step <= length; step *= 2) {
    const other = moved(point, normal!, isInside ? step : -step);
    if (domain.encloses(other) !== isInside)
      return isInside ? domain.boundaryBetween(point, other) : domain.boundaryBetween(other, point);
  }
  return point;
}

/** How far along a chord of the boundary each of the points beside it lies, leaving out its ends and its middle. */
function placesOn(from: Point, to: Point, points: readonly Point[]): number[] {
  const along = moved(to, from, -1);
  return points.flatMap((point) => {
    const t = dot(moved(point, from, -1), along) / dot(along, along);
    const isBeside = distance(point, between(from, to, t)) < distance(from, to) / 4;
    return isBeside && t > 0 && t < 1 && Math.abs(2 * t - Math.round(2 * t)) > 2e-3 ? [t] : [];
  });
}

/** Over the side of a cell across from its vertex k, split at its middle and at any `breaks`. Each half belongs to the node at its end. */
export function facetRule(
  { vertices, cells }: Mesh,
  cell: number,
  k: number,
  count: number,
  breaks: readonly Point[] = [],
): InCell<Sample & { node: number; length: number }>[] {
  const facet = facetOf(cells[cell], k);
  const [from, to] = facet.map((vertex) => vertices[vertex]);
  if (!to) return [{ point: from, weight: 1, normal: [k === 0 ? 1 : -1], node: facet[0], cell, length: 0 }];
  const length = distance(from, to);
  const marks = [0, 0.5, 1, ...placesOn(from, to, breaks)].toSorted((a, b) => a - b);
  return marks.slice(1).flatMap((end, piece) => {
    const node = facet[end > 0.5 ? 1 : 0];
    const segment = { from: between(from, to, marks[piece]), to: between(from, to, end) };
    return segmentRule(segment, count).map(({ point, weight, normal }) => ({
      point,
      weight,
      normal,
      node,
      cell,
      length,
    }));
  });
}

/** Over the outer sides of the mesh. */
export function meshBoundaryRule(
  domain: Domain,
  mesh: Mesh,
  count: number,
  breaks: readonly Point[] = [],
): InCell<BoundarySample & { node: number }>[] {
  return mesh.neighbors
    .flatMap((across, cell) => across.flatMap((other, k) => (other < 0 ? facetRule(mesh, cell, k, count, breaks) : [])))
    .map((sample) => ({ ...sample, foot: footOf(domain, sample, sample.length) }));
}

/** Over the walls between the cells of nodes, which run from the middles of sides to centroids. The normal points from `node` to `other`. */
export function meshWallRule(
  { vertices, cells }: Mesh,
  count: number,
): InCell<Sample & { node: number; other: number }>[] {
  return cells.flatMap((corners, cell) => {
    const [a, b, c] = corners.map((vertex) => vertices[vertex]);
    if (!c) return [{ point: between(a, b, 0.5), weight: 1, normal: [1], node: corners[0], other: corners[1], cell }];
    const centroid = between(between(a, b, 0.5), c, 1 / 3);
    return corners.flatMap((_, k) => {
      const [node, other] = facetOf(corners, k);
      const wall = { from: between(vertices[node], vertices[other], 0.5), to: centroid };
      return segmentRule(wall, count).map(({ point, weight, normal }) => ({
        point,
        weight,
        normal,
        node,
        other,
        cell,
      }));
    });
  });
}
