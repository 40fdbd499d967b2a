import { orderOf } from "../../expression/tree.ts";
import { collocate, type RowGroup } from "../../forms/collocation.ts";
import { indicesWhere, joinPoints, selectPoints } from "../../geometry/points.ts";
import { difference, indexRange, isAllFinite, maxAbs, rootMeanSquare, sumAbs } from "../../linalg/vector.ts";
import { findSolver } from "../../solvers/catalog.ts";
import { crossValidate } from "../../solvers/cross-validation.ts";
import { solveDirectly } from "../../solvers/direct.ts";
import { illConditioned } from "../../solvers/solver.ts";
import type { Task } from "../../task.ts";
import type { TrialFunction } from "../../trial/trial-function.ts";
import { checkPointsFor } from "../diagnosis/check-points.ts";
import { normsOf, residualsOf } from "../diagnosis/residuals.ts";
import { findMethod } from "../methods/catalog.ts";
import type { Discretization } from "../methods/method.ts";
import { collocateAtNodes } from "../methods/settings.ts";
import type { Model } from "../model.ts";
import type { MethodSpec } from "../schema.ts";
import { withMethod, withNodes } from "./variants.ts";

/** How one choice of settings fared. The score is in the units of the solution, and smaller is better. */
export interface Trial {
  score: number;
  condition: number;
}

export type Criterion = (settings: MethodSpec) => Task<Trial>;

export type CrossValidationGoal = "leave-one-out" | "likelihood" | "prediction";

const failed: Trial = { score: Infinity, condition: Infinity };

/** The model as a plain double-precision system, whatever solver the scene asks for. */
export function plainDiscretization(model: Model, settings: MethodSpec = {}): Discretization {
  const plain = withMethod(model, { ...settings, solver: "auto", precision: "double" });
  return findMethod(model.scene.method?.name).discretize(plain, findSolver("auto"));
}

/** Whether leaving out a node also leaves out its center, as Rippa's formula assumes. */
export function canCrossValidate({ problem, centers, scene }: Model): boolean {
  return problem.kind === "interpolation" && !centers && !findMethod(scene.method?.name).defaults;
}

/**
 * "leave-one-out" is the root mean square of Rippa's errors, and "likelihood" the likelihood scale. "prediction" is the
 * mean absolute error, which is swayed less by a few outlying nodes and by rounding.
 */
export function byCrossValidation(model: Model, measure: CrossValidationGoal): Criterion {
  return function* (settings) {
    const { system, form, space, smoothing } = plainDiscretization(model, settings);
    const found = yield* crossValidate(system, form.size);
    if (!found) return failed;
    const { coefficients, condition, errors } = found;
    let score = {
      "leave-one-out": rootMeanSquare(errors),
      likelihood: found.likelihoodScale,
      prediction: sumAbs(errors) / errors.length,
    }[measure];
    if (condition > illConditioned) {
      // The formulas then describe a perturbed matrix, so what the fit misses at the nodes is a floor.
      const fitted = form
        .apply({ space, coefficients })
        .map((value, i) => value + (smoothing?.[i] ?? 0) * coefficients[i]);
      score = Math.max(score, rootMeanSquare(difference(fitted, form.rightSide)));
    }
    return { score: Number.isNaN(score) ? Infinity : Math.max(score, 1e-14 * maxAbs(form.rightSide)), condition };
  };
}

/** For data with centers of their own: how well a fit to four fifths of the points predicts the rest. */
export function byHoldOut(model: Model): Criterion {
  const { count } = model.nodes;
  const isHeldOut = (i: number): boolean => (i * 0.618034) % 1 > 0.8;
  const training = withNodes(
    model,
    indicesWhere(count, (i) => !isHeldOut(i)),
  );
  const checks = collocateAtNodes(withNodes(model, indicesWhere(count, isHeldOut)));
  return function* (settings) {
    const { system, space } = plainDiscretization(training, settings);
    const { solutions, condition } = yield* solveDirectly(system, [system.rightSide]);
    const score = rootMeanSquare(difference(checks.apply({ space, coefficients: solutions[0] }), checks.rightSide));
    return Number.isNaN(score) ? failed : { score, condition };
  };
}

/** What the group's linear terms make of a function of size 1 that varies over `length`. Others are taken to have the factor 1. */
function gain({ operator, relation }: RowGroup, length: number): number {
  const linear = operator.reduce(
    (sum, { derivative, weights }) => sum + (weights ? rootMeanSquare(weights) : 1) / length ** orderOf(derivative),
    0,
  );
  return linear || (relation.isLinear ? 0 : length ** -relation.order);
}

/** The residual between the nodes, with each relation's share converted to the error that it would cause. */
export function residualScore(model: Model): (trial: TrialFunction) => number {
  const { problem, domain, nodes } = model;
  const { even, among, boundary } = checkPointsFor(model);
  const some = (points: typeof even, most: number): typeof even => {
    const count = Math.min(points.count, Math.ceil(most));
    return selectPoints(
      points,
      points === even ? indexRange(count) : indexRange(count).map((k) => (k * points.count) / count),
    );
  };
  const size = Math.max(200, nodes.count);
  const checks = collocate(problem, joinPoints(some(even, size), some(among, size / 4), some(boundary, size / 2)), {
    skipNonFinite: true,
  });
  const length = domain.volume / domain.surface;
  return (trial) => {
    if (!isAllFinite(trial.coefficients)) return Infinity;
    const shares = residualsOf(checks, trial).map(({ group, values }) => normsOf(values).rms / gain(group, length));
    return Math.hypot(...shares.filter((_, k) => gain(checks.groups[k], length) > 0));
  };
}

export function byResidual(model: Model): Criterion {
  const scoreOf = residualScore(model);
  return function* (settings) {
    const { system, space } = plainDiscretization(model, settings);
    const { solutions, condition } = yield* solveDirectly(system, [system.rightSide]);
    const score = scoreOf({ space, coefficients: solutions[0] });
    return score < Infinity ? { score, condition } : failed;
  };
}

export function byCondition(model: Model): Criterion {
  return function* (settings) {
    const { condition } = yield* solveDirectly(plainDiscretization(model, settings).system, []);
    return { score: condition, condition };
  };
}

/** The root mean square of the scores on several samples. */
export function combined(criteria: Criterion[]): Criterion {
  return function* (settings) {
    const trials: Trial[] = [];
    for (const criterion of criteria) trials.push(yield* criterion(settings));
    return {
      score: rootMeanSquare(trials.map(({ score }) => score)),
      condition: Math.max(...trials.map(({ condition }) => condition)),
    };
  };
}
