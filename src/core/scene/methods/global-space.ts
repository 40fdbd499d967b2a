import type { SideCondition } from "../../forms/system.ts";
import type { Point, Points } from "../../geometry/points.ts";
import type { Kernel } from "../../kernels/kernel.ts";
import { maxAbs } from "../../linalg/vector.ts";
import { kernelSpace } from "../../trial/kernel-space.ts";
import { joinSpaces, type TrialSpace } from "../../trial/space.ts";
import { stretchedSpace, stretchPoints } from "../../trial/stretched-space.ts";
import { momentsOf, polynomialPart } from "./polynomial-part.ts";

export interface FieldBasis {
  centers: Points;
  epsilon: number | Float64Array;
}

/** For each field in turn, its kernel functions and then its polynomials, with the side conditions that tie the two. */
export function globalSpace(
  kernel: Kernel,
  degree: number,
  bases: FieldBasis[],
  stretch: Point,
): { space: TrialSpace; sideConditions: SideCondition[] } {
  const spaces: TrialSpace[] = [];
  const sideConditions: SideCondition[] = [];
  bases.forEach(({ epsilon, ...basis }, field) => {
    const centers = stretchPoints(basis.centers, stretch);
    const firstColumn = spaces.reduce((sum, { size }) => sum + size, 0);
    spaces.push(kernelSpace({ kernel, centers, epsilon, field }));
    if (degree < 0) return;
    const polynomials = polynomialPart(
      kernel,
      typeof epsilon === "number" ? epsilon : maxAbs(epsilon),
      centers,
      degree,
      field,
    );
    spaces.push(polynomials);
    sideConditions.push({ firstColumn, moments: momentsOf(polynomials, centers, degree, field) });
  });
  return { space: stretchedSpace(joinSpaces(spaces), stretch), sideConditions };
}
