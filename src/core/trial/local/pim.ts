import { type Derivative, orderOf } from "../../expression/tree.ts";
import { type Point, pointAt } from "../../geometry/points.ts";
import { deficientStencil, type LocalBasis } from "./basis.ts";
import { monomialRows } from "./monomials.ts";
import { polynomialShapes, type ShapeEvaluator } from "./polynomial-shapes.ts";
import type { Stencils } from "./stencils.ts";

// Point interpolation by polynomials. The nearest nodes are often singular (on a grid, nearly always), so the nodes
// are picked from three times as many by a pivoted Gram-Schmidt process that favors the near ones.

function pickIndependent(rows: Float64Array, candidates: number, n: number): number[] {
  const picks: number[] = [];
  const dotOf = (i: number, j: number): number => {
    let sum = 0;
    for (let a = 0; a < n; a++) sum += rows[i * n + a] * rows[j * n + a];
    return sum;
  };
  while (picks.length < n) {
    let [best, longest] = [-1, 0];
    for (let i = 0; i < candidates; i++) {
      const length = dotOf(i, i);
      if (length > (1 + 1e-9) * longest) [best, longest] = [i, length];
    }
    if (best < 0) break;
    for (let i = 0; i < candidates; i++) {
      const share = i === best ? 0 : dotOf(i, best) / longest;
      for (let a = 0; a < n; a++) rows[i * n + a] -= share * rows[best * n + a];
    }
    rows.fill(0, best * n, (best + 1) * n);
    picks.push(best);
  }
  return picks;
}

export function pimBasis(stencils: Stencils, terms: readonly Derivative[], stencilOf: "node" | "point"): LocalBasis {
  const { nodes, search } = stencils;
  const n = terms.length;

  function shapesAround(center: Point): ShapeEvaluator {
    for (let count = 3 * n; ; count *= 2) {
      const near = search.nearest(center, count);
      const frame = { center, scale: near[Math.min(n, near.length) - 1].distance || 1 };
      const rows = monomialRows(
        terms,
        nodes,
        near.map(({ index }) => index),
        frame,
      );
      near.forEach(({ distance }, i) => {
        const penalty = (0.1 + distance / frame.scale) ** 5;
        for (let a = 0; a < n; a++) rows[i * n + a] /= penalty;
      });
      const stencil = Int32Array.from(pickIndependent(rows, near.length, n), (pick) => near[pick].index);
      const shapes = stencil.length === n ? polynomialShapes(terms, nodes, stencil, frame, 1e-9) : undefined;
      if (shapes) return shapes;
      if (count >= Math.min(nodes.count, 50 * n))
        throw deficientStencil(
          center,
          Math.max(...terms.map((term) => (term.includes(orderOf(term)) ? orderOf(term) : 0))),
        );
    }
  }

  return {
    nodes,
    interpolates: true,
    shapesAt(sites, derivatives) {
      const ofNode: ShapeEvaluator[] = [];
      return Array.from({ length: sites.count }, (_, i) => {
        if (stencilOf === "point") return shapesAround(pointAt(sites, i))(sites, i, derivatives);
        const owner = sites.owners?.[i] ?? stencils.nearestNode(pointAt(sites, i));
        return (ofNode[owner] ??= shapesAround(pointAt(nodes, owner)))(sites, i, derivatives);
      });
    },
  };
}
