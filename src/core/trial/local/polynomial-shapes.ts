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
  const side = new Float64Array(n);
  return (points, index, derivatives) => {
    const values = new Float64Array(n * derivatives.length);
    const x = inFrame(points, index, 0, frame);
    const y = inFrame(points, index, 1, frame);
    const z = inFrame(points, index, 2, frame);
    for (let d = 0; d < derivatives.length; d++) {
      writeMonomials(terms, x, y, z, derivatives[d], side, 0);
      solve(side);
      const unit = frame.scale ** orderOf(derivatives[d]);
      for (let j = 0; j < n; j++) values[d * n + j] = side[j] / unit;
    }
    return { stencil, values };
  };
}
