import { NeighborSearch } from "../../geometry/neighbors.ts";
import { type Point, pointAt, type Points, selectPoints, toList } from "../../geometry/points.ts";
import { farthestPoints } from "../../geometry/skin.ts";
import { gather, indexRange } from "../../linalg/vector.ts";
import type { Model } from "../model.ts";
import type { MethodSpec } from "../schema.ts";

// Models derived from another for trial solves: other settings, or fewer nodes.

export function withMethod(model: Model, changes: MethodSpec): Model {
  return { ...model, scene: { ...model.scene, method: { ...model.scene.method, ...changes } } };
}

export function withNodes(model: Model, indices: ArrayLike<number>): Model {
  const smoothing = model.scene.method?.smoothing;
  const kept = {
    ...model,
    nodes: selectPoints(model.nodes, indices),
    values: model.values && gather(model.values, indices),
  };
  return Array.isArray(smoothing) ? withMethod(kept, { smoothing: [...gather(smoothing, indices)] }) : kept;
}

/** The indices of `count` points that are spread as evenly as the points allow. */
function spreadIndices(points: Points, count: number): number[] {
  const stride = Math.ceil(points.count / (30 * count));
  const candidates = indexRange(Math.floor(points.count / stride)).map((k) => k * stride + ((k * k) % stride));
  const indexOf = new Map<Point, number>(
    toList(selectPoints(points, candidates)).map(([x, y = 0, z = 0], k) => [[x, y, z], candidates[k]]),
  );
  return farthestPoints([], [...indexOf.keys()], count).map((point) => indexOf.get(point)!);
}

/** The whole problem on fewer nodes. */
export function coarsened(model: Model, count: number): Model {
  const { nodes, centers } = model;
  if (nodes.count <= count) return model;
  const fewerCenters =
    centers && selectPoints(centers, spreadIndices(centers, Math.ceil((centers.count * count) / nodes.count)));
  return { ...withNodes(model, spreadIndices(nodes, count)), centers: fewerCenters };
}

/** A few neighborhoods of an interpolation problem, each at the full density of its nodes. */
export function patches(model: Model, size: number, count: number): Model[] {
  const { nodes } = model;
  if (nodes.count <= size) return [model];
  const search = new NeighborSearch(nodes);
  return Array.from({ length: count }, (_, k) => {
    const seed = pointAt(nodes, Math.floor((((k + 1) * 0.618034) % 1) * nodes.count));
    return withNodes(
      model,
      search.nearest(seed, size).map(({ index }) => index),
    );
  });
}
