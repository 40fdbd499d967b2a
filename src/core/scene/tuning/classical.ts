import { nearestOthers } from "../../geometry/neighbors.ts";
import { distance, moved, type Points, toList } from "../../geometry/points.ts";
import type { MethodSpec } from "../schema.ts";

/** The diameter of the smallest ball round the points, to about 1 %, by repeated steps towards the farthest one. */
function enclosingDiameter(points: Points): number {
  const list = toList(points);
  let center = list[0];
  let least = Infinity;
  for (let step = 2; step < 200; step++) {
    const farthest = list.reduce((a, b) => (distance(b, center) > distance(a, center) ? b : a));
    least = Math.min(least, distance(farthest, center));
    center = moved(center, moved(farthest, center, -1), 1 / step);
  }
  return 2 * least;
}

/** Hardy's rule: 1/(0.815*d), with d the mean distance to the nearest neighbor. */
export function hardyEpsilon(points: Points): number {
  const total = nearestOthers(points).reduce((sum, neighbor) => sum + neighbor.distance, 0);
  return points.count / (0.815 * total) || 1;
}

/** Franke's rule: 0.8*sqrt(N)/D, with D the diameter of the smallest circle round the points. Both rules were made for the plane. */
export function frankeEpsilon(points: Points): number {
  return (0.8 * points.count ** (1 / points.axes.length)) / (enclosingDiameter(points) || 1);
}

/** Nothing unless the setting names one of the two rules. */
export function classicalEpsilon(setting: MethodSpec["epsilon"], points: Points): number | undefined {
  if (typeof setting !== "object") return undefined;
  if (setting.rule === "hardy") return hardyEpsilon(points);
  return setting.rule === "franke" ? frankeEpsilon(points) : undefined;
}
