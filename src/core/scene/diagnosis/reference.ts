import { collocate, type Collocation } from "../../forms/collocation.ts";
import { assemble, type LinearSystem } from "../../forms/system.ts";
import { findKernel } from "../../kernels/catalog.ts";
import { maxAbs } from "../../linalg/vector.ts";
import { orderOfProblem, type Problem } from "../../problem/problem.ts";
import { solveDirectly } from "../../solvers/direct.ts";
import type { Task } from "../../task.ts";
import type { TrialSpace } from "../../trial/space.ts";
import type { TrialFunction } from "../../trial/trial-function.ts";
import { withGhostCenters } from "../methods/ghost-centers.ts";
import { globalSpace } from "../methods/global-space.ts";
import type { Model } from "../model.ts";
import type { CheckPoints } from "./check-points.ts";
import { referenceNodes } from "./reference-nodes.ts";
import type { GroupResidual } from "./residuals.ts";
import { hiddenLayerHeights } from "./thin-layers.ts";

// What the estimates for global and for local methods share.

export const tolerableError = 0.05;

/** With more unknowns than this, a solution is well beyond the dense judge, and a finer one is dear. */
export const manyUnknowns = 4000;

/** The odd power of r that the dense judge takes: smooth enough for the problem, with two derivatives to spare. */
export function splineOrder(problem: Problem): number {
  const order = Math.max(2, orderOfProblem(problem));
  return order + 3 - (order % 2);
}

/** Polyharmonic splines on about `count` other nodes, with nothing to tune. */
export function referenceSystem(
  model: Model,
  checks: CheckPoints,
  count: number,
): { space: TrialSpace; form: Collocation; system: LinearSystem } {
  const { problem, domain } = model;
  const nodes = referenceNodes(model, checks, count);
  const form = collocate(problem, nodes, { skipNonFinite: true, equationsOnBoundary: true });
  const kernel = findKernel("polyharmonic", { order: splineOrder(problem) });
  const bases = problem.fields.map((_, field) => ({
    centers: withGhostCenters(domain, nodes, form, field),
    epsilon: 1 / domain.diameter,
  }));
  const { space, sideConditions } = globalSpace(
    kernel,
    kernel.minDegree,
    bases,
    domain.min.map(() => 1),
  );
  const system = { ...assemble({ space, form, sideConditions }), mixedRows: true };

  return { space, form, system };
}

/** The second discretization's own solution, on about `count` nodes. */
export function* referenceSolution(model: Model, checks: CheckPoints, count: number): Task<TrialFunction> {
  const { space, system } = referenceSystem(model, checks, count);
  return { space, coefficients: (yield* solveDirectly(system, [system.rightSide])).solutions[0] };
}

/** Where a condition gives a field's value, what it misses by is the error itself. So is a layer that the nodes cannot hold. */
export function certainErrors(model: Model, residuals: GroupResidual[]): number[] {
  const errors = hiddenLayerHeights(model, residuals);
  for (const { group, values } of residuals) {
    const [term, ...others] = group.operator;
    if (group.relation.order > 0 || others.length > 0) continue;
    const misses = values.map((value, i) => value / (term.weights?.[i] ?? 1)).filter(Number.isFinite);
    errors[term.field] = Math.max(errors[term.field], maxAbs(misses));
  }
  return errors;
}
