import { type Bounds, joinPoints, type Point, type Points, toList, toPoints } from "../../geometry/points.ts";
import { gather } from "../../linalg/vector.ts";
import type { LocalBasis } from "./basis.ts";

/** Some points, followed by their images in the neighboring copies of a periodic box. */
export interface Halo {
  points: Points;
  /** For each of the points, the one of which it is an image. */
  originals: Int32Array;
  /** How many are not images. */
  count: number;
}

/** Keeps the images within `reach` of the box. Those on its far sides come first, so a mesh can number them alike. */
export function haloOf(nodes: Points, { min, max }: Bounds, periodic: readonly boolean[], reach: number): Halo {
  const shifts = min.reduce<Point[]>(
    (all, low, axis) =>
      all.flatMap((shift) => (periodic[axis] ? [0, 1, -1] : [0]).map((turns) => [...shift, turns * (max[axis] - low)])),
    [[]],
  );
  const isWithin = (point: Point, margin: number): boolean =>
    point.every((value, axis) => {
      const slack = margin + 1e-12 * (max[axis] - min[axis]);
      return !periodic[axis] || (value >= min[axis] - slack && value <= max[axis] + slack);
    });
  const images = toList(nodes)
    .flatMap((node, original) =>
      shifts.slice(1).map((shift) => ({ original, point: node.map((value, axis) => value + shift[axis]) })),
    )
    .filter(({ point }) => isWithin(point, reach))
    .toSorted((a, b) => Number(isWithin(b.point, 0)) - Number(isWithin(a.point, 0)));
  return {
    count: nodes.count,
    points: joinPoints(
      nodes,
      toPoints(
        images.map(({ point }) => point),
        min.length,
      ),
    ),
    originals: Int32Array.from(
      { length: nodes.count + images.length },
      (_, i) => images[i - nodes.count]?.original ?? i,
    ),
  };
}

/** A basis on a halo's points, with each image sharing the coefficient of its original. */
export function foldedBasis(basis: LocalBasis, { points, originals, count }: Halo): LocalBasis {
  const { nodeAt, evaluate } = basis;
  const folded = new WeakMap<Int32Array, Int32Array>();
  const fold = (stencil: Int32Array): Int32Array =>
    folded.get(stencil) ??
    folded
      .set(
        stencil,
        stencil.map((node) => originals[node]),
      )
      .get(stencil)!;
  const leading = (arrays: readonly Float64Array[]): Float64Array[] =>
    arrays.map((values) => values.subarray(0, count));
  return {
    nodes: { count, axes: leading(points.axes), normals: leading(points.normals!) },
    interpolates: basis.interpolates,
    nodeAt: nodeAt && ((point) => originals[nodeAt(point)] ?? -1),
    evaluate: evaluate && ((sites, derivatives, values) => evaluate(sites, derivatives, gather(values, originals))),
    shapesAt: (sites, derivatives) =>
      basis.shapesAt(sites, derivatives).map(({ stencil, values }) => ({ stencil: fold(stencil), values })),
  };
}
