import type { Points } from "../../geometry/points.ts";
import { differentiatesJump } from "../../problem/flux.ts";
import { orderOfProblem } from "../../problem/problem.ts";
import { findSolver } from "../../solvers/catalog.ts";
import { solveSparse } from "../../solvers/sparse.ts";
import type { Task } from "../../task.ts";
import type { TrialFunction } from "../../trial/trial-function.ts";
import type { Solution } from "../solution.ts";
import { discretizeLocally } from "../methods/local/discretize.ts";
import type { Slots } from "../methods/local/slots.ts";
import type { Model } from "../model.ts";
import type { Estimate } from "../result.ts";
import { allCheckPoints, type CheckPoints } from "./check-points.ts";
import { errorsByComparison, type Judge } from "./comparison.ts";
import { coarserNodes, finerNodes } from "./other-nodes.ts";
import { certainErrors, manyUnknowns, referenceSolution } from "./reference.ts";
import type { GroupResidual } from "./residuals.ts";
import { withPilot } from "./thin-layers.ts";

// The error of a local method's solution, by comparison with others. Its shape functions may have kinks and jumps, so
// its residual says little and no correction is solved for.

function* solveOn(model: Model, nodes: Points, slots: Slots): Task<TrialFunction> {
  const other = { ...model, nodes, scene: { ...model.scene, nodes: undefined, method: {} } };
  const { space, system } = yield* discretizeLocally(other, slots, findSolver("auto"));
  return { space, coefficients: (yield* solveSparse(system.sparse!, system.rightSide)).coefficients };
}

/** The cheapest first. */
function judgesOf({ model, discretization }: Solution, checks: CheckPoints): Judge[] {
  const { problem, scope, nodes, domain } = model;
  const { degree = 0, scaleAxes }: Partial<Slots> = discretization.local?.slots ?? {};
  const fields = problem.fields.length;
  const isLarge = fields * nodes.count > manyUnknowns;
  const strong: Slots = { trial: "rbf", form: "collocation", degree: Math.min(6, Math.max(4, degree)), scaleAxes };
  // Strong forms stumble at corners and jumps that finite elements take in their stride.
  const weak: Slots = { trial: "triangle", form: "galerkin", degree: 1 };
  const hasJump = problem.equations.some((equation) => differentiatesJump(equation, scope.differentiator));
  const hasWeakForm = domain.dimension < 3 && orderOfProblem(problem) <= 2;

  let finer: Points | undefined;
  const refined = (slots: Slots): Judge => ({
    solve: () => solveOn(model, (finer ??= finerNodes(model, checks)), slots),
    isFiner: true,
    enough: 0.8,
  });
  const denseCount = Math.min(800 / fields, 1.3 * Math.max([100, 250, 500][domain.dimension - 1], nodes.count));
  const dense: Judge = {
    solve: () => referenceSolution(model, checks, Math.ceil(Math.max(60, denseCount))),
    isFiner: false,
    enough: isLarge ? 0.01 : 0.2,
  };
  const coarse: Judge = {
    solve: () => solveOn(model, coarserNodes(model), hasJump ? weak : strong),
    isFiner: false,
    enough: 0.2,
  };
  return [
    ...(hasJump ? [] : [dense]),
    ...(isLarge ? [coarse] : []),
    ...(hasJump ? [] : [refined(strong)]),
    ...(hasWeakForm ? [refined(weak)] : []),
  ];
}

function* estimateByComparison(
  solution: Solution,
  checks: CheckPoints,
  residuals: GroupResidual[],
  sizes: number[],
): Task<Estimate> {
  const certain = certainErrors(solution.model, residuals);
  const errors = yield* errorsByComparison(
    solution,
    judgesOf(solution, checks),
    allCheckPoints(checks),
    sizes,
    certain,
  );
  return { errors, ambiguous: false };
}

export function estimateLocalErrors(
  solution: Solution,
  checks: CheckPoints,
  residuals: GroupResidual[],
  sizes: number[],
): Task<Estimate> {
  return withPilot(solution, checks, estimateByComparison(solution, checks, residuals, sizes));
}
