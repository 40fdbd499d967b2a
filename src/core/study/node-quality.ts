import { NeighborSearch, nearestOthers } from "../geometry/neighbors.ts";
import { moved, type Point, pointAt, type Points, toList } from "../geometry/points.ts";
import { allCheckPoints, checkPointsFor } from "../scene/diagnosis/check-points.ts";
import type { Model } from "../scene/model.ts";

export interface NodeQuality {
  /** The radius of the largest empty ball with its center in the domain, and that center. */
  fillDistance: number;
  emptiest: Point;
  /** Half the distance between the two closest nodes, and those nodes. */
  separationDistance: number;
  closest: [Point, Point];
}

/** Moves a point away from its nearest nodes, in ever smaller steps, for as long as that helps. */
function climb({ domain }: Model, search: NeighborSearch, start: Point): Point {
  let [point, gap] = [start, search.distanceTo(start)];
  const components = domain.dimension === 2 ? [-1, -0.4, 0, 0.4, 1] : [-1, 0, 1];
  const directions = domain.min.reduce<Point[]>(
    (all) => all.flatMap((head) => components.map((last) => [...head, last])),
    [[]],
  );
  for (let step = gap / 4, tries = 0; step > 1e-4 * gap && tries < 60; tries++) {
    const from = point;
    for (const direction of directions) {
      const next = moved(from, direction, step);
      const nextGap = search.distanceTo(next);
      if (nextGap > gap && domain.contains(next)) [point, gap] = [next, nextGap];
    }
    if (point === from) step /= 2;
  }
  return point;
}

export function nodeQuality(model: Model, nodes: Points = model.nodes): NodeQuality {
  const search = new NeighborSearch(nodes);
  const widestFirst = (points: Point[]): { point: Point; gap: number }[] =>
    points.map((point) => ({ point, gap: search.distanceTo(point) })).toSorted((a, b) => b.gap - a.gap);
  const starts = widestFirst(toList(allCheckPoints(checkPointsFor({ ...model, nodes })))).slice(0, 8);
  const [widest] = widestFirst(starts.map(({ point }) => climb(model, search, point)));

  const others = nearestOthers(nodes);
  const first = others.reduce((best, { distance }, i) => (distance < others[best].distance ? i : best), 0);
  return {
    fillDistance: widest.gap,
    emptiest: widest.point,
    separationDistance: others[first].distance / 2,
    closest: [pointAt(nodes, first), pointAt(nodes, others[first].index < 0 ? first : others[first].index)],
  };
}
