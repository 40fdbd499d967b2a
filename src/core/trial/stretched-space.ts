import type { Unknown } from "../expression/tree.ts";
import type { Point, Points } from "../geometry/points.ts";
import type { OperatorTerm, TrialSpace } from "./space.ts";

export function stretchPoints(points: Points, factors: Point): Points {
  return { count: points.count, axes: points.axes.map((values, axis) => values.map((value) => value * factors[axis])) };
}

function chainFactor({ derivative }: Unknown, factors: Point): number {
  return factors.reduce((product, factor, axis) => product * factor ** derivative[axis], 1);
}

/** An operator at `count` points, written in the stretched coordinates. */
export function stretchOperator(operator: readonly OperatorTerm[], factors: Point, count: number): OperatorTerm[] {
  return operator.map((term) => {
    const factor = chainFactor(term, factors);
    if (factor === 1) return term;
    return { ...term, weights: new Float64Array(count).map((_, i) => factor * (term.weights?.[i] ?? 1)) };
  });
}

/** A space built on stretched coordinates, seen from the original ones. */
export function stretchedSpace(space: TrialSpace, factors: Point): TrialSpace {
  if (factors.every((factor) => factor === 1)) return space;
  return {
    size: space.size,
    addMatrix(target, points, operator, columns) {
      space.addMatrix(
        target,
        stretchPoints(points, factors),
        stretchOperator(operator, factors, points.count),
        columns,
      );
    },
    evaluate: (points, unknowns, coefficients) =>
      space.evaluate(stretchPoints(points, factors), unknowns, coefficients).map((values, k) => {
        const factor = chainFactor(unknowns[k], factors);
        return values.map((value) => factor * value);
      }),
  };
}
