import { type Derivative, orderOf } from "../../expression/tree.ts";
import { type Point, pointAt } from "../../geometry/points.ts";
import { deficientStencil, type LocalBasis } from "./basis.ts";
import { monomialRows } from "./monomials.ts";
import { polynomialShapes, type ShapeEvaluator } from "./polynomial-shapes.ts";
import type { Stencils } from "./stencils.ts";

// Point interpolation by polynomials. The nearest nodes are often singular (on a grid, nearly always), so the nodes
// are picked from three times as many by a pivoted Gram-Schmidt process that favors the near ones.

/** Rows only get shorter, so one is brought up to date only when it might be the longest. Most far ones never are. */
function pickIndependent(rows: Float64Array, candidates: number, n: number): number[] {
  const dotOf = (i: number, j: number): number => {
    let sum = 0;
    for (let a = 0; a < n; a++) sum += rows[i * n + a] * rows[j * n + a];
    return sum;
  };
  const picks: number[] = [];
  const [lengths, projected]: number[][] = [[], []];
  for (let i = 0; i < candidates; i++) {
    lengths.push(dotOf(i, i));
    projected.push(0);
  }
  while (picks.length < n) {
    let best = -1;
    let toBeat = 0;
    for (let i = 0; i < candidates; i++) {
      while (lengths[i] > toBeat && projected[i] < picks.length) {
        const pick = picks[projected[i]++];
        const share = dotOf(i, pick) / -lengths[pick];
        for (let a = 0; a < n; a++) rows[i * n + a] -= share * rows[pick * n + a];
        lengths[i] = dotOf(i, i);
      }
      if (!(lengths[i] > toBeat)) continue;
      best = i;
      toBeat = (1 + 1e-9) * lengths[i];
    }
    if (best < 0) break;
    // The sign marks a row as taken.
    lengths[best] *= -1;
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
        const nearness = 1 / (0.1 + distance / frame.scale);
        const favor = nearness * nearness * nearness * nearness * nearness;
        for (let a = 0; a < n; a++) rows[i * n + a] *= favor;
      });
      const stencil = new Int32Array(pickIndependent(rows, near.length, n).map((pick) => near[pick].index));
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
