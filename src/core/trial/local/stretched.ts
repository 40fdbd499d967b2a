import type { Point, Points } from "../../geometry/points.ts";
import { stretchPoints } from "../stretched-space.ts";
import type { LocalBasis } from "./basis.ts";

/** A basis built on `nodes` with each coordinate multiplied by its factor, seen from the original coordinates. */
export function stretchedBasis(basis: LocalBasis, nodes: Points, factors: Point): LocalBasis {
  const { interpolates, nodeAt } = basis;
  return {
    nodes,
    interpolates,
    nodeAt: nodeAt && ((point) => nodeAt(point.map((value, axis) => value * factors[axis]))),
    shapesAt(sites, derivatives) {
      const chain = derivatives.map((by) => factors.reduce((product, factor, axis) => product * factor ** by[axis], 1));
      return basis.shapesAt({ ...sites, ...stretchPoints(sites, factors) }, derivatives).map(({ stencil, values }) => ({
        stencil,
        values: values.map((value, k) => value * chain[Math.floor(k / stencil.length)]),
      }));
    },
  };
}
