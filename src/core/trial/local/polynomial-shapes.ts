import { type Derivative, orderOf } from "../../expression/tree.ts";
import type { Points } from "../../geometry/points.ts";
import { smallLu } from "../../linalg/small-lu.ts";
import type { Shapes } from "./basis.ts";
import { type Frame, inFrame, monomialRows, writeMonomials } from "./monomials.ts";

/** Gives the shape functions at one of some points. */
export type ShapeEvaluator = (points: Points, index: number, derivatives: readonly Derivative[]) => Shapes;

/** Interpolation by as many monomials as the stencil has nodes. Gives nothing if a pivot falls below `tolerance`. */
export function polynomialShapes(
  terms: readonly Derivative[],
  nodes: Points,
  stencil: Int32Array,
  frame: Frame,
  tolerance: number,
): ShapeEvaluator | undefined {
  const n = terms.length;
  const solve = smallLu(monomialRows(terms, nodes, stencil, frame), n, tolerance);
  if (!solve) return undefined;
  return (points, index, derivatives) => {
    const values = new Float64Array(n * derivatives.length);
    const [x, y, z] = [0, 1, 2].map((axis) => inFrame(points, index, axis, frame));
    derivatives.forEach((derivative, d) => {
      writeMonomials(terms, x, y, z, derivative, values, d * n, 1);
      const shape = solve(values.subarray(d * n, (d + 1) * n));
      for (let j = 0; j < n; j++) shape[j] /= frame.scale ** orderOf(derivative);
    });
    return { stencil, values };
  };
}
