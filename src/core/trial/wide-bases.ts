import type { Derivative } from "../expression/tree.ts";
import type { Bounds } from "../geometry/points.ts";
import type { Profile } from "../kernels/kernel.ts";
import type { Lane } from "../kernels/lanes.ts";
import type { WideLanes } from "../kernels/wide-lanes.ts";
import { widen, wideProduct } from "../linalg/wide-number.ts";
import type { KernelBasis } from "./kernel-space.ts";
import { monomialExponents } from "./polynomial-space.ts";
import { radialTerms } from "./radial-terms.ts";

/** Basis functions of one field, computed in double-double. */
export interface WideBasis {
  field: number;
  size: number;
  /** Given a batch of points, a function that returns each of the derivatives of basis function j there. */
  at(lanes: WideLanes, axes: Lane[], derivatives: Derivative[]): (j: number) => Lane[];
}

export function wideKernels({ kernel, centers, epsilon, field }: KernelBasis): WideBasis {
  return {
    field,
    size: centers.count,
    at(lanes, axes, derivatives) {
      const expansions = derivatives.map(radialTerms);
      const profiles: Profile[] = [];
      for (const { order } of expansions.flat()) profiles[order] ??= kernel.derivative(order);
      return (j) => {
        const shape = widen(typeof epsilon === "number" ? epsilon : epsilon[j]);
        const shapeSquared = wideProduct(shape, shape);
        const offsets = axes.map((x, axis) => lanes.affine(x, 1, -centers.axes[axis][j]));
        const s = lanes.from([]);
        for (const offset of offsets) lanes.accumulate(s, shapeSquared, lanes.times(offset, offset));
        const values = profiles.map((profile) => profile(s, lanes));
        return expansions.map((terms) => {
          if (terms[0].order === 0) return values[0];
          const sum = lanes.from([]);
          for (const { factor, order, powers } of terms) {
            let [weight, term] = [widen(factor), values[order]];
            for (let k = 0; k < order; k++) weight = wideProduct(weight, shapeSquared);
            offsets.forEach((offset, axis) => {
              for (let k = 0; k < powers[axis]; k++) term = lanes.times(term, offset);
            });
            lanes.accumulate(sum, weight, term);
          }
          return sum;
        });
      };
    },
  };
}

/** Entry [k][n] is derivative k of T_n, with [low, high] mapped to [-1, 1]. */
function chebyshevTable(
  lanes: WideLanes,
  values: Lane,
  low: number,
  high: number,
  degree: number,
  order: number,
): Lane[][] {
  const stretch = high > low ? 2 / (high - low) : 1;
  const x = lanes.affine(lanes.affine(values, 1, -(low + high) / 2), stretch);
  const table: Lane[][] = [];
  for (let k = 0; k <= order; k++) {
    const row = [lanes.affine(x, 0, Number(k === 0)), k === 0 ? x : lanes.affine(x, 0, k === 1 ? stretch : 0)];
    for (let n = 1; n < degree; n++) {
      const next = lanes.affine(row[n - 1], -1);
      lanes.accumulate(next, 2, lanes.times(x, row[n]));
      if (k > 0) lanes.accumulate(next, wideProduct(widen(2 * k), widen(stretch)), table[k - 1][n]);
      row.push(next);
    }
    table.push(row);
  }
  return table;
}

/** The functions of `polynomialSpace`. */
export function widePolynomials({ min, max }: Bounds, degree: number, field: number, height: number): WideBasis {
  const exponents = monomialExponents(min.length, degree);
  return {
    field,
    size: exponents.length,
    at(lanes, axes, derivatives) {
      const tables = axes.map((x, axis) => {
        const order = Math.max(...derivatives.map((derivative) => derivative[axis]));
        return chebyshevTable(lanes, x, min[axis], max[axis], degree, order);
      });
      return (j) =>
        derivatives.map((derivative) => {
          const factors = tables.map((table, axis) => table[derivative[axis]][exponents[j][axis]]);
          return lanes.affine(
            factors.reduce((a, b) => lanes.times(a, b)),
            height,
          );
        });
    },
  };
}
