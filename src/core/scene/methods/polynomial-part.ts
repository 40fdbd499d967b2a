import { noDerivative } from "../../expression/tree.ts";
import { boundsOf, extentsOf, lengthOf, type Points } from "../../geometry/points.ts";
import type { Kernel } from "../../kernels/kernel.ts";
import { kernelValues } from "../../kernels/profile.ts";
import { type Matrix, zeros } from "../../linalg/matrix.ts";
import { factorPivotedQr, numericalRank } from "../../linalg/qr.ts";
import { indexRange, maxAbs } from "../../linalg/vector.ts";
import { withWorkspace } from "../../linalg/workspace.ts";
import { Refusal, type Warning } from "../../refusal.ts";
import { complete } from "../../task.ts";
import { polynomialSpace } from "../../trial/polynomial-space.ts";
import type { TrialSpace } from "../../trial/space.ts";
import { plural } from "../../words.ts";
import { boxAround } from "../build-data.ts";

/** As in SciPy: a constant, or more if the kernel needs it. */
export function defaultDegree(kernel: Kernel): number {
  return Math.max(0, kernel.minDegree);
}

export function degreeWarnings(kernel: Kernel, degree: number): Warning[] {
  if (degree === -1 || degree >= kernel.minDegree) return [];
  const message = `${kernel.name} needs a polynomial part of degree ${kernel.minDegree} to be sure of a unique solution, but has degree ${degree}.`;
  return [
    {
      code: "low-degree",
      message,
      remedies: [{ label: `Use degree ${kernel.minDegree}`, set: { "method.degree": kernel.minDegree } }],
    },
  ];
}

/** How tall the kernel gets between the centers. */
export function kernelHeight(kernel: Kernel, epsilon: number, centers: Points): number {
  const reach = epsilon * lengthOf(extentsOf(boundsOf(centers)));
  const height = maxAbs(kernelValues(kernel, Float64Array.of(0, reach / 2, reach)));
  return height > 0 && height < Infinity ? height : 1;
}

/** Polynomials as tall as the kernel, so that the condition number does not depend on units. */
export function polynomialPart(
  kernel: Kernel,
  epsilon: number,
  centers: Points,
  degree: number,
  field: number,
): TrialSpace {
  return polynomialSpace(boxAround(centers), degree, field, kernelHeight(kernel, epsilon, centers));
}

function valuesAt(space: TrialSpace, points: Points, field: number): Matrix {
  const matrix = zeros(points.count, space.size);
  space.addMatrix({ matrix, row: 0, column: 0 }, points, [{ field, derivative: noDerivative }], indexRange(space.size));
  return matrix;
}

function rankOf(matrix: Matrix): number {
  return withWorkspace((space) => numericalRank(space, complete(factorPivotedQr(space, space.upload(matrix))), 1e-11));
}

export function determinesDegree(points: Points, degree: number): boolean {
  const polynomials = polynomialSpace(boxAround(points), degree, 0);
  return rankOf(valuesAt(polynomials, points, 0)) === polynomials.size;
}

/** The polynomials at the centers, after checking that the centers determine them. */
export function momentsOf(polynomials: TrialSpace, centers: Points, degree: number, field: number): Matrix {
  const remedies = [
    { label: "Use a multiquadric with a constant", set: { "method.kernel": "multiquadric", "method.degree": 0 } },
  ];
  const mend = "Lower the degree, with a kernel that allows it (multiquadric, gaussian), or add points";
  if (centers.count < polynomials.size) {
    const reason = `a polynomial part of degree ${degree} needs at least ${polynomials.size} points, but there ${centers.count === 1 ? "is" : "are"} ${plural(centers.count, "point")}.`;
    throw new Refusal("method.degree", `${reason} ${mend}.`, { remedies });
  }
  const moments = valuesAt(polynomials, centers, field);
  if (degree === 0 || rankOf(moments) === polynomials.size) return moments;
  const spanned = rankOf(valuesAt(polynomialSpace(boxAround(centers), 1, field), centers, field)) - 1;
  const locus =
    spanned < centers.axes.length
      ? ["one place", "a line", "a plane"][spanned]
      : `the zero set of a polynomial of degree ${degree}`;
  throw new Refusal(
    "method.degree",
    `the points lie on ${locus}, so they do not determine a polynomial part of degree ${degree}. ${mend} off it.`,
    { remedies },
  );
}
