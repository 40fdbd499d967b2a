import { NeighborSearch } from "../../geometry/neighbors.ts";
import {
  between,
  isOnBoundary,
  joinPoints,
  moved,
  type Point,
  pointAt,
  type Points,
  toList,
  toPoints,
} from "../../geometry/points.ts";
import { goldenPoints } from "../../geometry/sequences.ts";
import type { Model } from "../model.ts";

/** Places to look at a solution that are not its nodes. */
export interface CheckPoints {
  /** Evenly spread inside. */
  even: Points;
  /** Between neighboring nodes, so as dense as they are, wherever they crowd. */
  among: Points;
  /** Just inside the boundary, where a thin layer would hide. */
  nearBoundary: Points;
  /** On the boundary, corners included. */
  boundary: Points;
}

const clamp = (value: number, low: number, high: number): number => Math.round(Math.min(high, Math.max(low, value)));

/** Nodes that all lie on the boundary say nothing of the resolution inside. */
export function hasInteriorNodes(nodes: Points): boolean {
  return nodes.axes[0].some((_, i) => !isOnBoundary(nodes, i));
}

function amongNodes({ nodes, domain }: Model, count: number): Point[] {
  if (!hasInteriorNodes(nodes)) return [];
  const search = new NeighborSearch(nodes);
  const next = goldenPoints({ min: [0, 0, 0.25], max: [nodes.count, 1, 0.75] });
  return Array.from({ length: count }, () => {
    const [index, choice, fraction] = next();
    const node = pointAt(nodes, Math.floor(index));
    const around = search.nearest(node, 2 * domain.dimension + 2);
    const neighbor = around[Math.min(around.length - 1, 1 + Math.floor(choice * (around.length - 1)))];
    return between(node, pointAt(nodes, neighbor.index), fraction);
  }).filter((point) => domain.isInterior(point));
}

export function checkPointsFor(model: Model): CheckPoints {
  const { domain, nodes } = model;
  const { dimension } = domain;
  const count = clamp(4 * nodes.count, 500 * dimension, 4000);
  const spacing = domain.spacingFor(nodes.count);
  const samples = domain.boundarySamples(
    clamp((4 * domain.surface) / spacing ** (dimension - 1), 150 * (dimension - 1), 1200),
  );
  const depths = [0.5, 0.2, 0.06, 0.01];
  const near = toList(samples).flatMap((point, i) => {
    const normal = samples.normals!.map((component) => component[i]);
    return (dimension === 1 ? depths : [depths[i % depths.length]]).map((depth) =>
      moved(point, normal, -depth * spacing),
    );
  });
  return {
    even: toPoints(domain.interiorPoints(goldenPoints(domain), count), dimension),
    among: toPoints(amongNodes(model, clamp(2 * nodes.count, 0, 3000)), dimension),
    nearBoundary: toPoints(
      near.filter((point) => domain.isInterior(point)),
      dimension,
    ),
    boundary:
      dimension === 1
        ? samples
        : joinPoints(samples, dimension === 2 ? domain.withNormals(domain.corners) : domain.boundaryNodes(8)),
  };
}

export function allCheckPoints({ even, among, nearBoundary, boundary }: CheckPoints): Points {
  return joinPoints(even, among, nearBoundary, boundary);
}
