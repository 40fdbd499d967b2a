import { collocate, termValues } from "../../forms/collocation.ts";
import type { TestForm } from "../../forms/form.ts";
import { assemble, type LinearSystem } from "../../forms/system.ts";
import { joinPoints, type Points } from "../../geometry/points.ts";
import { findKernel } from "../../kernels/catalog.ts";
import { concatenate, difference, maxAbs, rootMeanSquare } from "../../linalg/vector.ts";
import { orderOfProblem } from "../../problem/problem.ts";
import { solveDirectly } from "../../solvers/direct.ts";
import { asStage, type Task } from "../../task.ts";
import type { TrialSpace } from "../../trial/space.ts";
import { fieldValues, type TrialFunction } from "../../trial/trial-function.ts";
import type { Solution } from "../fit.ts";
import { withGhostCenters } from "../methods/ghost-centers.ts";
import { globalSpace } from "../methods/global-space.ts";
import type { Model } from "../model.ts";
import type { Estimate } from "../result.ts";
import { allCheckPoints, type CheckPoints } from "./check-points.ts";
import { referenceNodes } from "./reference-nodes.ts";
import type { GroupResidual } from "./residuals.ts";

// The error of a solution of a differential problem, estimated without knowing the true one. A second, independent
// discretization (polyharmonic splines on other nodes, with nothing to tune) is factored once and solves twice: for the
// problem itself, and for the correction that would cancel the solution's residual. The first is the better judge of a
// rough solution; the second stays sharp when the solution is far better than the judge.

export const tolerableError = 0.05;

/** One number a field, each a largest absolute value. */
interface Opinion {
  disagreement: number[];
  correction: number[];
  reference: TrialFunction;
}

const mostUnknowns = { first: 800, second: 2600 };

function referenceSystem(
  model: Model,
  checks: CheckPoints,
  count: number,
): { space: TrialSpace; form: TestForm; system: LinearSystem } {
  const { problem, domain } = model;
  const nodes = referenceNodes(model, checks, count);
  const form = collocate(problem, nodes, { skipNonFinite: true, equationsOnBoundary: true });
  const order = Math.max(2, orderOfProblem(problem));
  const kernel = findKernel("polyharmonic", { order: order + 3 - (order % 2) });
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

function* secondOpinion(
  solution: Solution,
  checks: CheckPoints,
  count: number,
  points: Points,
  values: Float64Array[],
): Task<Opinion> {
  const { space, form, system } = referenceSystem(solution.model, checks, count);
  const defect = concatenate([
    difference(form.rightSide, form.apply(solution)),
    new Float64Array(system.rows - form.size),
  ]);
  const { solutions } = yield* asStage("Checking the answer", solveDirectly(system, [system.rightSide, defect]));
  const [reference, correction] = solutions.map((coefficients) => ({ space, coefficients }));
  return {
    reference,
    disagreement: fieldValues(reference, values.length, points).map((other, field) =>
      maxAbs(difference(other, values[field])),
    ),
    correction: fieldValues(correction, values.length, points).map(maxAbs),
  };
}

/** Whether each relation holds between the nodes to a small fraction of its terms. */
function satisfiesProblem({ problem }: Model, checks: CheckPoints, trial: TrialFunction): boolean {
  const { groups } = collocate(problem, joinPoints(checks.even, checks.nearBoundary), { skipNonFinite: true });
  return groups.every((group) => {
    const terms = termValues(group, trial);
    const residual = terms.reduce(difference, group.source);
    return rootMeanSquare(residual) <= 1e-2 * Math.max(...terms.map(rootMeanSquare));
  });
}

/** Where a condition gives a field's value, what it misses by is the error itself. */
export function dirichletErrors(residuals: GroupResidual[], fields: number): number[] {
  const errors = Array.from({ length: fields }, () => 0);
  for (const { group, values } of residuals) {
    const [term, ...others] = group.operator;
    if (group.relation.order > 0 || others.length > 0) continue;
    const misses = values.map((value, i) => value / (term.weights?.[i] ?? 1)).filter(Number.isFinite);
    errors[term.field] = Math.max(errors[term.field], maxAbs(misses));
  }
  return errors;
}

/** `sizes` are what the fields' errors will be compared with; close calls get a finer second opinion. */
export function* estimateErrors(
  solution: Solution,
  checks: CheckPoints,
  residuals: GroupResidual[],
  sizes: number[],
): Task<Estimate> {
  const { model } = solution;
  const fields = sizes.length;
  const points = allCheckPoints(checks);
  const values = fieldValues(solution, fields, points);
  const certain = dirichletErrors(residuals, fields);
  const worst = (errors: number[]): number =>
    Math.max(...errors.map((error, field) => (error === 0 ? 0 : error / sizes[field])));
  const sharper = ({ disagreement, correction }: Opinion): number[] =>
    certain.map((least, field) => Math.max(least, Math.min(disagreement[field], correction[field])));

  const fewest = [100, 250, 500][model.domain.dimension - 1];
  const countFor = (factor: number, most: number): number =>
    Math.ceil(Math.max(60, Math.min(factor * Math.max(fewest, model.nodes.count), most / fields)));
  const first = yield* secondOpinion(solution, checks, countFor(1.3, mostUnknowns.first), points, values);
  const isClearlyGood = worst(sharper(first)) < tolerableError / 10 && worst(first.disagreement) < tolerableError;
  if (isClearlyGood || worst(certain) > tolerableError) return { errors: sharper(first), ambiguous: false };

  const second = yield* secondOpinion(solution, checks, countFor(3, mostUnknowns.second), points, values);
  // A judge that is merely too coarse either fails the equations itself or comes closer when refined.
  const gap = worst(second.disagreement);
  const isStuck =
    gap > tolerableError && gap > 0.5 * worst(first.disagreement) && worst(sharper(second)) <= tolerableError;
  const ambiguous = isStuck && satisfiesProblem(model, checks, second.reference);
  return { errors: ambiguous ? second.disagreement : sharper(second), ambiguous };
}
