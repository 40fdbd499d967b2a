import type { Unknown } from "../expression/tree.ts";
import type { Point, Points } from "../geometry/points.ts";
import type { TrialSpace } from "./space.ts";

export function stretchPoints(points: Points, factors: Point): Points {
  return { count: points.count, axes: points.axes.map((values, axis) => values.map((value) => value * factors[axis])) };
}

/** A space built on stretched coordinates, seen from the original ones. */
export function stretchedSpace(space: TrialSpace, factors: Point): TrialSpace {
  if (factors.every((factor) => factor === 1)) return space;
  const chainFactor = ({ derivative }: Unknown): number =>
    factors.reduce((product, factor, axis) => product * factor ** derivative[axis], 1);
  return {
    size: space.size,
    addMatrix(target, points, operator, columns) {
      const scaled = operator.map((term) => {
        const factor = chainFactor(term);
        return { ...term, weights: new Float64Array(points.count).map((_, i) => factor * (term.weights?.[i] ?? 1)) };
      });
      space.addMatrix(target, stretchPoints(points, factors), scaled, columns);
    },
    evaluate: (points, unknowns, coefficients) =>
      space.evaluate(stretchPoints(points, factors), unknowns, coefficients).map((values, k) => {
        const factor = chainFactor(unknowns[k]);
        return values.map((value) => factor * value);
      }),
  };
}
