import { noDerivative } from "../../expression/tree.ts";
import type { Point, Points } from "../../geometry/points.ts";
import { indexRange, maxAbs } from "../../linalg/vector.ts";
import type { WideMatrix } from "../../linalg/wide-matrix.ts";
import { widen, wideSum } from "../../linalg/wide-number.ts";
import { Refusal } from "../../refusal.ts";
import type { WideSystem } from "../../solvers/double-double.ts";
import type { Solver } from "../../solvers/solver.ts";
import { stretchedSpace, stretchOperator, stretchPoints } from "../../trial/stretched-space.ts";
import { type WideBasis, wideKernels, widePolynomials } from "../../trial/wide-bases.ts";
import { forEachWideColumn, wideSpace } from "../../trial/wide-space.ts";
import { boxAround } from "../build-data.ts";
import type { Discretization } from "./method.ts";
import { kernelHeight } from "./polynomial-part.ts";

/** The polynomials of one field, whose values at its centers are the rows of its side conditions. */
interface Side {
  polynomials: WideBasis;
  centers: Points;
  firstColumn: number;
}

function fillSideRows(matrix: WideMatrix, firstRow: number, sides: Side[], from: number, to: number): void {
  let row = firstRow;
  for (const { polynomials, centers, firstColumn } of sides) {
    const start = Math.max(0, from - firstColumn);
    const end = Math.max(start, Math.min(centers.count, to - firstColumn));
    const points = { count: end - start, axes: centers.axes.map((values) => values.subarray(start, end)) };
    const value = [{ field: polynomials.field, derivative: noDerivative }];
    forEachWideColumn([polynomials], points, value, indexRange(polynomials.size), (k, first, high, low) =>
      high.forEach((entry, i) => matrix.set(row + k, firstColumn + start + first + i, [entry, low[i]])),
    );
    row += polynomials.size;
  }
}

export function checkWideSolver(solver: Solver): void {
  if (solver.hasDoubleDouble) return;
  throw new Refusal(
    "method.precision",
    `the ${solver.name} solver works in double only. Use "double", or the solver auto, lu or qr.`,
    {
      remedies: [
        { label: "Use double precision", set: { "method.precision": "double" } },
        { label: "Choose the solver for me", set: { "method.solver": "auto" } },
      ],
    },
  );
}

/** The same functions and equations, computed in double-double. Nodes, coefficients and sources stay doubles. */
export function inDoubleDouble(discretization: Discretization, stretch: Point): Discretization {
  const { kernel, degree, form, smoothing, centerGroups } = discretization;
  const sides: Side[] = [];
  const bases = centerGroups.flatMap(({ field, epsilon, firstColumn, centers: given }) => {
    const centers = stretchPoints(given, stretch);
    const kernels = wideKernels({ kernel, centers, epsilon, field });
    if (degree < 0) return [kernels];
    const height = kernelHeight(kernel, typeof epsilon === "number" ? epsilon : maxAbs(epsilon), centers);
    const polynomials = widePolynomials(boxAround(centers), degree, field, height);
    sides.push({ polynomials, centers, firstColumn });
    return [kernels, polynomials];
  });

  const system: WideSystem = {
    ...discretization.system,
    fillWide(matrix, from, to) {
      let row = 0;
      for (const { points, operator } of form.groups) {
        const terms = stretchOperator(operator, stretch, points.count);
        forEachWideColumn(
          bases,
          stretchPoints(points, stretch),
          terms,
          indexRange(to - from, from),
          (k, first, high, low) => {
            matrix.high(from + k).set(high, row + first);
            matrix.low(from + k).set(low, row + first);
          },
        );
        row += points.count;
      }
      fillSideRows(matrix, row, sides, from, to);
      smoothing?.subarray(from, to).forEach((amount, k) => {
        matrix.set(from + k, from + k, wideSum(matrix.get(from + k, from + k), widen(amount)));
      });
    },
  };
  return { ...discretization, system, space: stretchedSpace(wideSpace(bases), stretch) };
}
