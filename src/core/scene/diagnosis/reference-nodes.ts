import { NeighborSearch } from "../../geometry/neighbors.ts";
import {
  indicesWhere,
  joinPoints,
  type Point,
  pointAt,
  type Points,
  selectPoints,
  toList,
  toPoints,
} from "../../geometry/points.ts";
import { goldenPoints } from "../../geometry/sequences.ts";
import { boundaryPartsAt } from "../../problem/problem.ts";
import type { Model } from "../model.ts";
import { type CheckPoints, hasInteriorNodes } from "./check-points.ts";
import { hiddenSpikes } from "./spikes.ts";

/** Evenly spread boundary nodes, and the model's own wherever a condition acts on so little that those would miss it. */
function referenceRim({ domain, problem, nodes }: Model, count: number): Points {
  const rim = domain.boundaryNodes(domain.boundaryCountFor(domain.spacingFor(count), Math.floor(0.7 * count)));
  const covered = new Set(boundaryPartsAt(problem, rim));
  const parts = boundaryPartsAt(problem, nodes);
  const missed = selectPoints(
    nodes,
    indicesWhere(nodes.count, (i) => parts[i] >= 0 && !covered.has(parts[i])).slice(0, 50),
  );
  const search = new NeighborSearch(missed);
  const clear = indicesWhere(rim.count, (i) => search.distanceTo(pointAt(rim, i)) > 0.3 * domain.spacingFor(count));
  return joinPoints(selectPoints(rim, clear), missed);
}

/**
 * About `count` nodes that share no interior point with the model's, are nowhere sparse, and crowd where the model's
 * nodes do. Each is the candidate farthest from those before it, in units of the local spacing.
 */
export function referenceNodes(model: Model, checks: CheckPoints, count: number): Points {
  const { domain, nodes } = model;
  const { dimension } = domain;
  const rim = referenceRim(model, count);
  const pool = joinPoints(
    toPoints(domain.interiorPoints(goldenPoints(domain, 0.21), 4 * count), dimension),
    checks.among,
  );
  const search = new NeighborSearch(nodes);
  const evenReach = hasInteriorNodes(nodes) ? 1.3 * domain.spacingFor(nodes.count) : 0;
  const weights = Float64Array.from(toList(pool), (point) => {
    const reach = search.nearest(point, 3 * dimension).at(-1)!.distance;
    return Math.min(1, Math.max(0.02, (1.5 * reach) / evenReach)) ** -2;
  });

  const [x, y, z] = [0, 1, 2].map((axis) => pool.axes[axis] ?? new Float64Array(pool.count));
  const gaps = new Float64Array(pool.count).fill(Infinity);
  const farthestAfter = ([px, py = 0, pz = 0]: Point): number => {
    let farthest = 0;
    for (let i = 0, widest = -1; i < gaps.length; i++) {
      const gap = weights[i] * ((x[i] - px) ** 2 + (y[i] - py) ** 2 + (z[i] - pz) ** 2);
      if (gap < gaps[i]) gaps[i] = gap;
      if (gaps[i] <= widest) continue;
      widest = gaps[i];
      farthest = i;
    }
    return farthest;
  };
  let next = toList(rim).reduce((_, point) => farthestAfter(point), 0);
  const chosen: number[] = [];
  while (chosen.length < count - rim.count) {
    chosen.push(next);
    next = farthestAfter(pointAt(pool, next));
  }
  const inner = selectPoints(pool, chosen);
  const spikes = domain.withNormals(hiddenSpikes(model, inner));
  return joinPoints(inner, spikes, rim);
}
