import { typicalSpacing } from "../../geometry/neighbors.ts";
import { boundsOf, extentsOf, lengthOf, type Points } from "../../geometry/points.ts";
import type { Kernel } from "../../kernels/kernel.ts";
import type { Solver } from "../../solvers/solver.ts";
import type { Task } from "../../task.ts";
import { stretchPoints } from "../../trial/stretched-space.ts";
import { stretchOf } from "../methods/settings.ts";
import type { Model } from "../model.ts";
import {
  byCondition,
  byCrossValidation,
  byHoldOut,
  byResidual,
  combined,
  type Criterion,
  type CrossValidationGoal,
} from "./criteria.ts";
import { LineSearch } from "./line-search.ts";
import { coarsened, patches } from "./variants.ts";

export type Goal = CrossValidationGoal | "residual" | "hold-out";

/** Up to this many unknowns the search runs on the problem itself, and beyond it on a sample. */
const searchedWhole = 500;
const sampleSize = 320;
/** Up to this many unknowns the sample's choice is checked against its neighbors on the whole problem. */
const polishedWhole = 1300;

export function scaledCenters(model: Model): Points {
  return stretchPoints(model.centers ?? model.nodes, stretchOf(model));
}

function criterionFor(model: Model, goal: Goal): Criterion {
  if (goal === "hold-out") return byHoldOut(model);
  return goal === "residual" ? byResidual(model) : byCrossValidation(model, goal);
}

function diagonalOf(points: Points): number {
  return lengthOf(extentsOf(boundsOf(points))) || 1;
}

/** About the spacing that the points would have if they filled their box evenly. */
function evenSpacing(points: Points): number {
  return diagonalOf(points) / points.count ** (1 / points.axes.length);
}

/** Close neighbors then inflate the condition number at any epsilon that can bridge the gaps, so it is no guide. */
function isClustered(points: Points): boolean {
  return typicalSpacing(points) < evenSpacing(points) / 5;
}

/** A criterion on the whole interpolation problem if it is small, and otherwise on samples of it. */
export function sampledCrossValidation(model: Model, goal: CrossValidationGoal): Criterion {
  const samples = model.nodes.count > searchedWhole ? patches(model, sampleSize, 3) : [model];
  // A patch inside a cluster sees nothing of the gaps.
  if (samples.length > 1 && isClustered(scaledCenters(model))) samples.push(coarsened(model, sampleSize));
  return combined(samples.map((sample) => byCrossValidation(sample, goal)));
}

/** From bumps that barely overlap down to a kernel that is flat across the nodes. Both ends scale with the units. */
function* searchAll(criterion: Criterion, centers: Points, kernel: Kernel, isRough: boolean): Task<LineSearch> {
  const safe = kernel.flatness! / typicalSpacing(centers);
  // A kernel that grows tends to a cone as epsilon rises, which suits rough data. One that decays turns into spikes.
  const high = safe * (isRough && kernel.minDegree >= 0 ? 64 : kernel.smoothness < Infinity ? 16 : 8);
  const low = 0.02 / diagonalOf(centers);
  const search = new LineSearch((epsilon) => criterion({ epsilon }));
  yield* search.scan(high, low, 2, kernel.flatness! / evenSpacing(centers));
  yield* search.refine(Math.SQRT2, 3, [low, high]);
  return search;
}

/** The epsilon that best meets the goal; nothing if no trial could be solved. */
export function* bestEpsilon(model: Model, kernel: Kernel, solver: Solver, goal: Goal): Task<number | undefined> {
  const fields = model.problem.fields.length;
  const unknowns = fields * model.nodes.count;
  const isRough = model.values !== undefined;
  const searchOn = (sample: Model): Task<LineSearch> =>
    searchAll(criterionFor(sample, goal), scaledCenters(sample), kernel, isRough);
  if (solver.kind === "greedy") {
    // A greedy solver thins the centers out itself, so it wants the epsilon of a small set.
    const kept = Math.min(searchedWhole, Math.max(30, model.scene.method?.maxCenters ?? Infinity));
    return (yield* searchOn(coarsened(model, Math.ceil(kept / fields)))).best;
  }
  if (unknowns <= searchedWhole) return (yield* searchOn(model)).best;
  if (model.centers && model.centers.count * fields <= sampleSize) {
    // The centers set the resolution, so all of them stay and only the nodes are thinned.
    const count = Math.max(searchedWhole, 3 * model.centers.count);
    return (yield* searchOn({ ...coarsened(model, count), centers: model.centers })).best;
  }

  const isWhole = goal === "residual" || goal === "hold-out";
  const sample = isWhole ? coarsened(model, Math.ceil(sampleSize / Math.sqrt(fields))) : model;
  const search = yield* isWhole
    ? searchOn(sample)
    : searchAll(sampledCrossValidation(model, goal), scaledCenters(model), kernel, isRough);
  if (search.best === undefined) return undefined;
  const refinement = (model.nodes.count / sample.nodes.count) ** (1 / model.domain.dimension);
  // An interpolant keeps gaining far past the limit of conditioning, so its best epsilon rises only slowly with the number
  // of nodes. For an equation the sample's choice is raised to where the whole system reaches that limit.
  const guess =
    model.problem.kind === "interpolation" || isClustered(scaledCenters(model))
      ? search.best * Math.cbrt(refinement)
      : Math.max(search.best, refinement * (search.whereConditionPasses(1e17) ?? 0));
  if (unknowns > polishedWhole) return guess;
  const criterion = criterionFor(model, goal);
  const polish = new LineSearch((epsilon) => criterion({ epsilon }));
  yield* polish.descend(guess, 1.35, 4);
  return polish.best;
}

/** The epsilon at which the whole system has this condition number, or the nearest that the search can reach. */
export function* epsilonForCondition(model: Model, kernel: Kernel, target: number): Task<number> {
  const criterion = byCondition(model);
  const search = new LineSearch((epsilon) => criterion({ epsilon }));
  const start = kernel.flatness! / typicalSpacing(scaledCenters(model));
  const isTooFlat = (yield* search.visit(start)).condition > target;
  let epsilon = start;
  for (let step = 0; step < 24; step++) {
    epsilon *= isTooFlat ? 2 : 0.5;
    if ((yield* search.visit(epsilon)).condition > target !== isTooFlat) break;
    if (step === 23) return isTooFlat ? 16 * start : epsilon;
  }
  for (let step = 0; step < 6; step++) {
    epsilon = search.whereConditionPasses(target)!;
    if (Math.abs(Math.log((yield* search.visit(epsilon)).condition / target)) < 0.05) break;
  }
  return epsilon;
}
