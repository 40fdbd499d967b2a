import type { Points } from "../../geometry/points.ts";
import { difference, maxAbs } from "../../linalg/vector.ts";
import { differentiatesJump } from "../../problem/flux.ts";
import { orderOfProblem } from "../../problem/problem.ts";
import { Refusal } from "../../refusal.ts";
import { findSolver } from "../../solvers/catalog.ts";
import { solveSparse } from "../../solvers/sparse.ts";
import { asStage, type Task } from "../../task.ts";
import { fieldValues, type TrialFunction } from "../../trial/trial-function.ts";
import type { Solution } from "../fit.ts";
import { discretizeLocally } from "../methods/local/discretize.ts";
import type { Slots } from "../methods/local/slots.ts";
import type { Model } from "../model.ts";
import type { Estimate } from "../result.ts";
import { allCheckPoints, type CheckPoints } from "./check-points.ts";
import { certainErrors, referenceSolution, tolerableError } from "./reference.ts";
import { coarserNodes, finerNodes } from "./other-nodes.ts";
import type { GroupResidual } from "./residuals.ts";
import { withPilot } from "./thin-layers.ts";

// The error of a local method's solution, by comparison with others. Its shape functions may have kinks and jumps, so
// its residual says little and no correction is solved for. Agreement with any independent solution is what counts.

interface Judge {
  solve(): Task<TrialFunction>;
  /** Built on the solution's own nodes and more, so it shares part of the error. */
  isFiner: boolean;
  /** No further judge is asked once the error is within this share of the tolerable. */
  enough: number;
}

/** Near a singular point a judge has most of the solution's error itself, and shows only about a third of it. */
const mostUnderstated = 2.8;

/** With more unknowns than this, a solution is well beyond the dense judge, and a finer one is dear. */
const large = 4000;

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
  const isLarge = fields * nodes.count > large;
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

/** Nothing if the judge's own problem is refused, as for its size. */
function* valuesBy(judge: Judge, fields: number, points: Points): Task<Float64Array[] | undefined> {
  try {
    return fieldValues(yield* asStage("Checking the answer", judge.solve()), fields, points);
  } catch (error) {
    if (error instanceof Refusal) return undefined;
    throw error;
  }
}

function* estimateByComparison(
  solution: Solution,
  checks: CheckPoints,
  residuals: GroupResidual[],
  sizes: number[],
): Task<Estimate> {
  const fields = sizes.length;
  const points = allCheckPoints(checks);
  const values = fieldValues(solution, fields, points);
  const certain = certainErrors(solution.model, residuals);
  const isWithin = (errors: number[], share: number): boolean =>
    errors.every((error, field) => error <= share * tolerableError * sizes[field]);

  const gapsBetween = (a: Float64Array[], b: Float64Array[]): number[] =>
    a.map((own, field) => maxAbs(difference(own, b[field]))).map((gap) => (Number.isNaN(gap) ? Infinity : gap));

  let errors = sizes.map(() => Infinity);
  let hasHeardFiner = false;
  const opinions: Float64Array[][] = [];
  for (const judge of judgesOf(solution, checks)) {
    const opinion = yield* valuesBy(judge, fields, points);
    if (!opinion) continue;
    const gaps = gapsBetween(opinion, values);
    // A judge's own error shows in its distance from the nearest other judge.
    const rifts = opinions.map((other) => gapsBetween(other, opinion));
    const doubts = gaps.map((_, field) => 2 * Math.min(...rifts.map((rift) => rift[field])));
    const isClose = !judge.isFiner && isWithin(gaps, judge.enough);
    // A rough likeness to a judge that is no finer may be chance, so it stands only until a finer one is heard.
    if (judge.isFiner && !hasHeardFiner) errors.fill(Infinity);
    hasHeardFiner = judge.isFiner;
    errors = gaps.map((gap, field) => {
      const error = isClose ? gap : Math.min(mostUnderstated * gap, gap + doubts[field]);
      return Math.max(certain[field], Math.min(error, errors[field]));
    });
    const isConfirmed = doubts.every((doubt, field) => doubt < 0.2 * gaps[field]);
    if (isConfirmed || isWithin(errors, judge.enough) || !isWithin(certain, 1)) break;
    opinions.push(opinion);
  }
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
