import { typicalSpacing } from "../../../geometry/neighbors.ts";
import type { Points } from "../../../geometry/points.ts";
import type { Kernel } from "../../../kernels/kernel.ts";
import { checkDenseSize } from "../../../limits.ts";
import { orderOfProblem } from "../../../problem/problem.ts";
import { Refusal } from "../../../refusal.ts";
import { denseRemedies } from "../../../solvers/direct.ts";
import { type CardinalBasis, cardinalBasis } from "../../../trial/local/cardinal.ts";
import { Stencils } from "../../../trial/local/stencils.ts";
import { monomialExponents } from "../../../trial/polynomial-space.ts";
import type { Model } from "../../model.ts";
import { classicalEpsilon } from "../../tuning/classical.ts";
import { hasGivenEpsilon } from "../choices.ts";
import { globalSpace } from "../global-space.ts";
import { chooseKernel } from "../kernel-choice.ts";
import { typicalEpsilon } from "../method.ts";
import { determinesDegree } from "../polynomial-part.ts";
import { chooseEpsilon } from "../shape.ts";
import type { BuiltBasis } from "./build-basis.ts";
import type { Slots } from "./slots.ts";

/** Flatter kernels are more accurate, but their derivative matrices have false eigenvalues that grow in time. Pure transport damps none. */
function safeCondition({ scene, problem }: Model): number {
  return scene.time && orderOfProblem(problem) === 1 ? 1e9 : 1e12;
}

/** The matrices of a run, with their indices and factors, take about this much for each entry. */
const bytesPerEntry = 64;

/** The flattest epsilon, on a ladder down from a safe one, whose interpolation matrix stays under a condition number. */
function epsilonUnder(
  target: number,
  kernel: Kernel,
  nodes: Points,
  diameter: number,
  conditionAt: (epsilon: number) => number,
): number {
  let epsilon = kernel.flatness! / typicalSpacing(nodes);
  const ratio = 1.25;
  let steps = 0;
  while (steps < 30 && !(conditionAt(epsilon) <= target)) [epsilon, steps] = [epsilon * ratio, steps + 1];
  if (steps > 0) return epsilon;
  while (epsilon * diameter > 0.2 && conditionAt(epsilon / ratio) <= target) epsilon /= ratio;
  return epsilon;
}

/** Lowered until there are four nodes to a polynomial, and they determine it. */
function affordableDegree(wanted: number, nodes: Points): number {
  const isTooHigh = (degree: number): boolean =>
    4 * monomialExponents(nodes.axes.length, degree).length > nodes.count || !determinesDegree(nodes, degree);
  let degree = wanted;
  while (degree > 0 && isTooHigh(degree)) degree--;
  return degree;
}

/** One kernel function for each node, in the basis of nodal values. `order` is that of the derivatives it must have. */
export function globalBasis(
  given: Model,
  slots: Slots,
  nodes: Points,
  order: number,
): BuiltBasis & { condition: number } {
  const unknowns = given.problem.fields.length * nodes.count;
  checkDenseSize(
    unknowns,
    nodes.count,
    "nodes",
    "Use rbf-fd, whose matrices are sparse, or fewer nodes.",
    bytesPerEntry,
    denseRemedies,
  );
  const own = given.scene.method;
  const method = own?.kernel === undefined ? slots : { ...slots, order: own.order, exponent: own.exponent };
  const model = { ...given, scene: { ...given.scene, method } };
  const kernel = chooseKernel(model, order);
  const degree = own?.degree ?? Math.max(kernel.minDegree, affordableDegree(slots.degree ?? 0, nodes));
  const unstretched = nodes.axes.map(() => 1);
  const basisAt = (epsilon: number | Float64Array): CardinalBasis => {
    const { space, sideConditions } = globalSpace(kernel, degree, [{ centers: nodes, epsilon }], unstretched);
    return cardinalBasis(
      space,
      nodes,
      sideConditions[0]?.moments,
      degree < 0 && kernel.minDegree < 0 && typeof epsilon === "number",
    );
  };
  const settle = (): number | Float64Array => {
    const { epsilon = "auto" } = slots;
    if (kernel.flatness === undefined) return 1 / model.domain.diameter;
    const classical = classicalEpsilon(epsilon, nodes);
    if (classical !== undefined) return classical;
    if (hasGivenEpsilon(model.scene)) return chooseEpsilon(model, kernel, nodes, unstretched);
    const target = typeof epsilon === "object" && epsilon.rule === "condition" ? epsilon.value : safeCondition(model);
    return epsilonUnder(target, kernel, nodes, model.domain.diameter, (trial) => basisAt(trial).condition);
  };
  const shapes = settle();
  const basis = basisAt(shapes);
  if (basis.condition === Infinity)
    throw new Refusal(
      "method.epsilon",
      'the kernel is so flat that its matrix is singular. Use a larger epsilon, or "auto".',
      {
        remedies: [{ label: "Choose epsilon for me", set: { "method.epsilon": "auto" } }],
      },
    );
  const epsilon = typicalEpsilon(shapes);
  return {
    basis,
    kernel,
    degree,
    epsilon,
    condition: basis.condition,
    stencils: new Stencils(nodes, { count: nodes.count }, slots.spacing === "nearest" ? "nearest" : "local"),
  };
}
