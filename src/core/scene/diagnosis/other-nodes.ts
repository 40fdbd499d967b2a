import { NeighborSearch } from "../../geometry/neighbors.ts";
import {
  between,
  isOnBoundary,
  joinPoints,
  type Point,
  pointAt,
  type Points,
  selectPoints,
  toList,
  toPoints,
} from "../../geometry/points.ts";
import { boundaryPartsAt } from "../../problem/problem.ts";
import type { Model } from "../model.ts";
import type { CheckPoints } from "./check-points.ts";
import { hiddenSpikes } from "./spikes.ts";

// Finer and coarser versions of a model's nodes, which keep any grading.

/** Keeps the candidates that are at least `share` of the local spacing from the points and from each other. */
function wellSpaced(points: Points, candidates: Point[], share: number): Point[] {
  const search = new NeighborSearch(points);
  const rivals = new NeighborSearch(toPoints(candidates, points.axes.length));
  const isKept = new Uint8Array(candidates.length);
  return candidates.filter((candidate, k) => {
    const near = search.nearest(candidate, 2 * points.axes.length);
    const gap = share * near.at(-1)!.distance;
    isKept[k] = Number(near[0].distance > gap && !rivals.within(candidate, gap).some(({ index }) => isKept[index]));
    return isKept[k];
  });
}

/** The nodes and two or three times as many between them. */
export function finerNodes(model: Model, checks: CheckPoints): Points {
  const { nodes, domain } = model;
  const { dimension } = domain;
  const search = new NeighborSearch(nodes);
  const list = toList(nodes);
  const onRim = list.filter((_, i) => isOnBoundary(nodes, i));
  const middles = list.flatMap((node, i) =>
    Array.from(search.nearestIndices(node, dimension === 2 ? 8 : 4).subarray(1), (other) => ({
      point: between(node, pointAt(nodes, other), 0.5),
      isOnRim: isOnBoundary(nodes, i) && isOnBoundary(nodes, other),
    })),
  );
  const rim = [
    ...middles.filter(({ point, isOnRim }) => isOnRim && domain.normalAt(point)).map(({ point }) => point),
    ...toList(domain.boundaryNodes((dimension === 2 ? 6 : 2) * onRim.length)),
  ];
  const inner = middles.filter(({ point, isOnRim }) => !isOnRim && domain.isInterior(point)).map(({ point }) => point);
  const added = wellSpaced(nodes, [...rim, ...inner, ...toList(checks.even)], dimension === 3 ? 0.42 : 0.33);
  return joinPoints(nodes, domain.withNormals([...hiddenSpikes(model, nodes), ...added]));
}

/** About a quarter of the nodes. Each part of the boundary is thinned on its own, so that none is lost. */
export function coarserNodes(model: Model): Points {
  const { nodes, domain, problem } = model;
  const search = new NeighborSearch(nodes);
  const parts = boundaryPartsAt(problem, nodes);
  const isDropped = new Uint8Array(nodes.count);
  const kept: number[] = [];
  for (const onRim of [true, false]) {
    for (let i = 0; i < nodes.count; i++) {
      if (isDropped[i] || isOnBoundary(nodes, i) !== onRim) continue;
      kept.push(i);
      for (const other of search.nearestIndices(pointAt(nodes, i), domain.dimension === 1 ? 5 : 8))
        if (!isOnBoundary(nodes, other) || parts[other] === parts[i]) isDropped[other] = 1;
    }
  }
  const coarse = selectPoints(nodes, kept);
  return joinPoints(coarse, domain.withNormals(hiddenSpikes(model, coarse)));
}
