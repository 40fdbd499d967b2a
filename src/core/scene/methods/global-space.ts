import type { SideCondition } from "../../forms/system.ts";
import type { Point, Points } from "../../geometry/points.ts";
import type { Kernel } from "../../kernels/kernel.ts";
import { maxAbs } from "../../linalg/vector.ts";
import { kernelSpace } from "../../trial/kernel-space.ts";
import { joinSpaces, type TrialSpace } from "../../trial/space.ts";
import { stretchedSpace, stretchPoints } from "../../trial/stretched-space.ts";
import type { CenterGroup } from "./method.ts";
import { momentsOf, polynomialPart } from "./polynomial-part.ts";

export type FieldBasis = Pick<CenterGroup, "centers" | "epsilon">;

export interface GlobalSpace {
  space: TrialSpace;
  sideConditions: SideCondition[];
  centerGroups: CenterGroup[];
}

/**
 * For each field in turn, its kernel functions and then its polynomials, with the side conditions that tie the two.
 * Polynomials that outnumber the centers can have none, and are left to least squares if there are enough nodes for it.
 */
export function globalSpace(
  kernel: Kernel,
  degree: number,
  bases: FieldBasis[],
  stretch: Point,
  nodes?: Points,
): GlobalSpace {
  const spaces: TrialSpace[] = [];
  const sideConditions: SideCondition[] = [];
  const centerGroups = bases.map((basis, field) => {
    const { epsilon } = basis;
    const centers = stretchPoints(basis.centers, stretch);
    const firstColumn = spaces.reduce((sum, { size }) => sum + size, 0);
    spaces.push(kernelSpace({ kernel, centers, epsilon, field }));
    if (degree >= 0) {
      const polynomials = polynomialPart(
        kernel,
        typeof epsilon === "number" ? epsilon : maxAbs(epsilon),
        centers,
        degree,
        field,
      );
      spaces.push(polynomials);
      if (nodes && centers.count < polynomials.size && nodes.count >= centers.count + polynomials.size)
        momentsOf(polynomials, stretchPoints(nodes, stretch), degree, field);
      else sideConditions.push({ firstColumn, moments: momentsOf(polynomials, centers, degree, field) });
    }
    return { ...basis, firstColumn, field };
  });
  return { space: stretchedSpace(joinSpaces(spaces), stretch), sideConditions, centerGroups };
}
