import { collocate, termValues } from "../../forms/collocation.ts";
import { joinPoints, type Points } from "../../geometry/points.ts";
import { concatenate, difference, maxAbs, rootMeanSquare } from "../../linalg/vector.ts";
import { solveDirectly } from "../../solvers/direct.ts";
import { asStage, type Task } from "../../task.ts";
import { fieldValues, type TrialFunction } from "../../trial/trial-function.ts";
import { isRefined } from "../adaptive/history.ts";
import type { Solution } from "../solution.ts";
import type { Model } from "../model.ts";
import type { Estimate } from "../result.ts";
import { allCheckPoints, type CheckPoints } from "./check-points.ts";
import { estimateLocalErrors } from "./local-estimate.ts";
import { certainErrors, referenceSystem, tolerableError } from "./reference.ts";
import type { GroupResidual } from "./residuals.ts";
import { withPilot } from "./thin-layers.ts";

// The error of a solution of a differential problem, estimated without knowing the true one. A second, independent
// discretization (polyharmonic splines on other nodes, with nothing to tune) is factored once and solves twice: for the
// problem itself, and for the correction that would cancel the solution's residual. The first is the better judge of a
// rough solution; the second stays sharp when the solution is far better than the judge.

/** One number a field, each a largest absolute value. */
interface Opinion {
  disagreement: number[];
  correction: number[];
  reference: TrialFunction;
}

const mostUnknowns = { first: 800, second: 2600 };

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

/** `sizes` are what the fields' errors will be compared with; close calls get a finer second opinion. */
function* estimateByCorrection(
  solution: Solution,
  checks: CheckPoints,
  residuals: GroupResidual[],
  sizes: number[],
): Task<Estimate> {
  const { model } = solution;
  const fields = sizes.length;
  const points = allCheckPoints(checks);
  const values = fieldValues(solution, fields, points);
  const certain = certainErrors(model, residuals);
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

/** The splines are ill-conditioned on strongly graded nodes, so a refined solution is judged as a local one is. */
export function estimateErrors(
  solution: Solution,
  checks: CheckPoints,
  residuals: GroupResidual[],
  sizes: number[],
): Task<Estimate> {
  if (isRefined(solution)) return estimateLocalErrors(solution, checks, residuals, sizes);
  return withPilot(solution, checks, estimateByCorrection(solution, checks, residuals, sizes));
}
