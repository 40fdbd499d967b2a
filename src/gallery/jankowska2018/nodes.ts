import { haltonPoints } from "../../core/geometry/sequences.ts";
import type { NodesSpec } from "../../core/scene/schema.ts";

const times = <Item>(length: number, item: (k: number) => Item): Item[] => Array.from({ length }, (_, k) => item(k));

/** A grid of count x count inside the unit square, and as many nodes on each side. */
export function squareNodes(count: number): NodesSpec {
  const inside = times(count ** 2, (k) => [k % count, Math.floor(k / count)].map((i) => (i + 1) / (count + 1)));
  const sides = times(count, (k) => k / count).flatMap((s) => [
    [s, 0],
    [1, s],
    [1 - s, 1],
    [0, 1 - s],
  ]);
  return { type: "list", points: [...inside, ...sides] };
}

const wallAt = (x: number): number => 1 - 0.2 * Math.cos(2 * Math.PI * x);

/** Halton points inside, the midpoints of `side` cells on each straight side, and twice as many nodes on the wall. */
export function channelNodes(count: number, side: number): NodesSpec {
  const next = haltonPoints({ min: [0, 0], max: [1, 1.2] });
  const inside: number[][] = [];
  while (inside.length < count) {
    const [x, y] = next();
    if (y < wallAt(x)) inside.push([x, y]);
  }
  const wall = times(2 * side, (k) => k / (2 * side - 1)).map((x) => [x, wallAt(x)]);
  const straight = times(side, (k) => (k + 0.5) / side).flatMap((s) => [
    [s, 0],
    [0, 0.8 * s],
    [1, 0.8 * s],
  ]);
  return { type: "list", points: [...inside, ...wall, ...straight] };
}
