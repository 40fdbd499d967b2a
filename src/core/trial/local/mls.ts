import { type Derivative, orderOf } from "../../expression/tree.ts";
import { pointAt } from "../../geometry/points.ts";
import { fallingFactorial } from "../../kernels/falling-factorial.ts";
import { smallLu } from "../../linalg/small-lu.ts";
import { monomialExponents } from "../polynomial-space.ts";

import { deficientStencil, type LocalBasis } from "./basis.ts";
import { type Covering, coveringFinder, type Weight } from "./mls-weights.ts";
import { monomialRows, writeMonomials } from "./monomials.ts";
import type { Stencils } from "./stencils.ts";

// Moving least squares with full derivatives. With A = sum of w_j*p_j*p_j' and A*g = p(x), the shape functions are
// w_j*p_j'*g. Leibniz's rule differentiates both products, so the weights and A are differentiated too.

type LeibnizTable = { derivative: Derivative; splits: { first: number; second: number; ways: number }[] }[];

/** All derivatives up to those wanted, lowest first, each with the ways to split it in two. */
function leibnizTable(dimension: number, wanted: readonly Derivative[]): LeibnizTable {
  const isBelow = (a: Derivative, b: Derivative): boolean => a.every((times, axis) => times <= b[axis]);
  const all = monomialExponents(dimension, Math.max(...wanted.map(orderOf))).filter((a) =>
    wanted.some((b) => isBelow(a, b)),
  );
  return all.map((derivative) => ({
    derivative,
    splits: all.flatMap((part, first) => {
      const second = all.findIndex((other) => other.every((times, axis) => times + part[axis] === derivative[axis]));
      const ways = part.reduce(
        (product, times, axis) =>
          (product * fallingFactorial(derivative[axis], times)) / fallingFactorial(times, times),
        1,
      );
      return second < 0 ? [] : [{ first, second, ways }];
    }),
  }));
}

/** The shape functions and all the derivatives of the table, one after another. Nothing if A is singular. */
function solveMoments(
  table: LeibnizTable,
  terms: readonly Derivative[],
  rows: Float64Array,
  { stencil, weights, radius }: Covering,
): Float64Array | undefined {
  const [n, m] = [stencil.length, terms.length];
  const moments = new Float64Array(m * m);
  for (let j = 0; j < n; j++) {
    for (let a = 0; a < m; a++) {
      const weighted = weights[j] * rows[j * m + a];
      for (let b = 0; b <= a; b++) moments[b + a * m] += weighted * rows[j * m + b];
    }
  }
  for (let a = 0; a < m; a++) for (let b = 0; b < a; b++) moments[a + b * m] = moments[b + a * m];
  const solve = smallLu(moments, m, 1e-10);
  if (!solve) return undefined;

  // Entry d*n + j of `projections` is p_j' times derivative d of g.
  const [shapes, projections, side] = [
    new Float64Array(table.length * n),
    new Float64Array(table.length * n),
    new Float64Array(m),
  ];
  table.forEach(({ derivative, splits }, d) => {
    for (let k = 1; k < splits.length; k++) {
      const { first, second, ways } = splits[k];
      for (let j = 0; j < n; j++) shapes[d * n + j] += ways * weights[first * n + j] * projections[second * n + j];
    }
    writeMonomials(terms, 0, 0, 0, derivative, side, 0);
    for (let a = 0; a < m; a++) if (side[a] !== 0) side[a] /= (radius / 2) ** orderOf(derivative);
    for (let j = 0; j < n; j++) for (let a = 0; a < m; a++) side[a] -= shapes[d * n + j] * rows[j * m + a];
    solve(side);
    for (let j = 0; j < n; j++) {
      let projection = 0;
      for (let a = 0; a < m; a++) projection += rows[j * m + a] * side[a];
      projections[d * n + j] = projection;
      shapes[d * n + j] += weights[j] * projection;
    }
  });
  return shapes;
}

export function mlsBasis(stencils: Stencils, degree: number, weight: Weight): LocalBasis {
  const { nodes } = stencils;
  const terms = monomialExponents(nodes.axes.length, degree);
  return {
    nodes,
    interpolates: false,
    shapesAt(sites, wanted) {
      const table = leibnizTable(nodes.axes.length, wanted);
      const places = wanted.map((derivative) => table.findIndex((row) => row.derivative.join() === derivative.join()));
      const findCovering = coveringFinder(
        stencils,
        weight,
        table.map(({ derivative }) => derivative),
      );
      return Array.from({ length: sites.count }, (_, i) => {
        const point = pointAt(sites, i);
        for (let growth = 1; growth < 20; growth *= 1.25) {
          const covering = findCovering(point, growth);
          const { stencil, radius } = covering;
          const rows = monomialRows(terms, nodes, stencil, { center: point, scale: radius / 2 });
          const shapes = stencil.length < terms.length ? undefined : solveMoments(table, terms, rows, covering);
          if (!shapes) continue;
          const values = new Float64Array(stencil.length * wanted.length);
          places.forEach((place, d) => {
            for (let j = 0; j < stencil.length; j++)
              values[d * stencil.length + j] = shapes[place * stencil.length + j];
          });
          return { stencil, values };
        }
        throw deficientStencil(point, degree);
      });
    },
  };
}
