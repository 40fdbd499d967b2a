import { orderOf } from "../../expression/tree.ts";
import { indicesWhere, pointAt } from "../../geometry/points.ts";
import { Refusal } from "../../refusal.ts";
import { briefPoint } from "../../words.ts";
import type { LocalBasis, Shapes } from "./basis.ts";
import { ShapeSum } from "./shape-sum.ts";

const pointsInLine = 4;

/** The slope at the first of the places, of the polynomial through them all. */
function slopeWeights([first, ...others]: number[]): Float64Array {
  const weights = others.map((own, j) =>
    others.reduce(
      (product, other, k) => (k === j ? product : (product * (first - other)) / (own - other)),
      1 / (own - first),
    ),
  );
  return Float64Array.of(-weights.reduce((a, b) => a + b), ...weights);
}

/** For boundary rows on a grid: first derivatives at a node come from the nearest nodes on its own grid line. */
export function oneSidedBasis(basis: LocalBasis, tolerance: number): LocalBasis {
  const { axes, count } = basis.nodes;
  const alongLine = (node: number, axis: number): Shapes => {
    const gapTo = (other: number): number => Math.abs(axes[axis][other] - axes[axis][node]);
    const stencil = indicesWhere(count, (other) =>
      axes.every((values, across) => across === axis || Math.abs(values[other] - values[node]) <= tolerance),
    )
      .toSorted((a, b) => gapTo(a) - gapTo(b))
      .slice(0, pointsInLine);
    if (stencil.length === pointsInLine)
      return { stencil, values: slopeWeights(Array.from(stencil, (j) => axes[axis][j])) };
    const place = pointAt(basis.nodes, node);
    throw new Refusal(
      "method.neumann",
      `"one-sided" needs ${pointsInLine} nodes on each grid line, but the node ${briefPoint(place)} has fewer. Use a grid on a box, or "pointwise".`,
      { places: [place] },
    );
  };
  return {
    ...basis,
    shapesAt(sites, derivatives) {
      if (derivatives.some((derivative) => orderOf(derivative) !== 1)) return basis.shapesAt(sites, derivatives);
      return Array.from(sites.owners!, (node) => {
        const sum = new ShapeSum(derivatives.length);
        derivatives.forEach((derivative, d) => sum.add(alongLine(node, derivative.indexOf(1)), 0, d, 1));
        return sum.shapes;
      });
    },
  };
}
