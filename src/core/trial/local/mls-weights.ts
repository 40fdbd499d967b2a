import { type Derivative, orderOf } from "../../expression/tree.ts";
import type { Point } from "../../geometry/points.ts";
import { fallingFactorial } from "../../kernels/falling-factorial.ts";
import { radialTerms } from "../radial-terms.ts";
import type { Stencils } from "./stencils.ts";

/** The derivative of some order of a weight with respect to s = (distance/radius)^2, for s < 1. */
export type Weight = (order: number) => (s: number) => number;

/** (1 - s)^4, which meets zero with three continuous derivatives. */
export const splineWeight: Weight = (order) => {
  const factor = (-1) ** order * fallingFactorial(4, order);
  return (s) => {
    let value = factor;
    for (let k = order; k < 4; k++) value *= 1 - s;
    return value;
  };
};

/** exp(-(distance/width)^2), lowered to zero at the radius. `steepness` is (radius/width)^2. */
export function gaussianWeight(steepness: number): Weight {
  const floor = Math.exp(-steepness);
  return (order) => {
    const [factor, shift] = [(-steepness) ** order / (1 - floor), order === 0 ? floor / (1 - floor) : 0];
    return (s) => factor * Math.exp(-steepness * s) - shift;
  };
}

/** The nodes whose weights reach a point. `weights[d*stencil.length + j]` is derivative d of the weight of `stencil[j]`. */
export interface Covering {
  stencil: Int32Array;
  weights: Float64Array;
  /** The reach of the nearest node. */
  radius: number;
}

/** Each node's weight reaches as far as its stencil does. `growth` widens all of them. */
export function coveringFinder(
  stencils: Stencils,
  weight: Weight,
  derivatives: readonly Derivative[],
): (point: Point, growth: number) => Covering {
  const { nodes, search } = stencils;
  const dimension = nodes.axes.length;
  const expansions = derivatives.map(radialTerms);
  const profiles = Array.from({ length: Math.max(...derivatives.map(orderOf)) + 1 }, (_, order) => weight(order));
  const [offsets, values] = [new Float64Array(3), new Float64Array(profiles.length)];

  const measure = (point: Point, node: number, growth: number): number => {
    const radii = stencils.reachOf(node);
    let s = 0;
    for (let axis = 0; axis < dimension; axis++) {
      offsets[axis] = (point[axis] - nodes.axes[axis][node]) / (growth * radii[axis]);
      s += offsets[axis] * offsets[axis];
    }
    return s;
  };

  return (point, growth) => {
    const nearest = stencils.nearestNode(point);
    const radius = Math.max(...stencils.reachOf(nearest));
    const covering: number[] = [];
    search.forEachWithin(
      point,
      growth * stencils.widestNear(nearest),
      (node) => measure(point, node, growth) < 1 && covering.push(node),
    );

    const count = covering.length;
    const weights = new Float64Array(derivatives.length * count);
    for (let j = 0; j < count; j++) {
      const s = measure(point, covering[j], growth);
      const radii = stencils.reachOf(covering[j]);
      for (let order = 0; order < profiles.length; order++) values[order] = profiles[order](s);
      for (let d = 0; d < derivatives.length; d++) {
        let sum = 0;
        for (const { factor, order, powers } of expansions[d]) {
          let term = factor * values[order];
          for (let axis = 0; axis < dimension; axis++) for (let k = 0; k < powers[axis]; k++) term *= offsets[axis];
          sum += term;
        }
        for (let axis = 0; axis < dimension; axis++)
          for (let k = 0; k < derivatives[d][axis]; k++) sum /= growth * radii[axis];
        weights[d * count + j] = sum;
      }
    }
    return { stencil: new Int32Array(covering), weights, radius: growth * radius };
  };
}
