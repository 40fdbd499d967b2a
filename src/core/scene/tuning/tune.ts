import type { Kernel } from "../../kernels/kernel.ts";
import { Refusal } from "../../refusal.ts";
import type { Solver } from "../../solvers/solver.ts";
import { mapSteps, type Task } from "../../task.ts";
import { isSmoothed } from "../methods/choices.ts";
import type { Method } from "../methods/method.ts";
import { kernelHeight } from "../methods/polynomial-part.ts";
import { steepestStableEpsilon } from "../methods/rbf-qr.ts";
import { kernelAndDegree } from "../methods/settings.ts";
import { epsilonFromSpacing } from "../methods/shape.ts";
import type { Model } from "../model.ts";
import {
  bestEpsilon,
  epsilonForCondition,
  type Goal,
  sampledCrossValidation,
  scaledCenters,
} from "./choose-epsilon.ts";
import { classicalEpsilon } from "./classical.ts";
import { canCrossValidate, type CrossValidationGoal } from "./criteria.ts";
import { LineSearch } from "./line-search.ts";
import { withMethod } from "./variants.ts";

/** The numbers that a search found. Handing them to the next fit spares it the search, as while something is dragged. */
export interface Tuned {
  epsilon?: number;
  smoothing?: number;
}

const fewestToHoldOut = 20;

function needsCrossValidation(model: Model, key: string, rule: string): void {
  if (canCrossValidate(model)) return;
  throw new Refusal(
    key,
    `"${rule}" is for interpolation with the nodes as centres.${key === "method.epsilon" ? ' Use "auto".' : " Remove it."}`,
  );
}

/** The search that the scene asks of epsilon, if any. "auto" looks between the nodes wherever a formula allows that. */
function epsilonGoal(model: Model): Goal | undefined {
  const epsilon = model.scene.method?.epsilon ?? "auto";
  if (epsilon === "auto") {
    if (!model.values && !isSmoothed(model.scene)) return "residual";
    if (canCrossValidate(model)) return "prediction";
    return model.values && model.nodes.count >= fewestToHoldOut ? "hold-out" : undefined;
  }
  if (typeof epsilon === "number") return undefined;
  if (epsilon.rule === "leave-one-out" || epsilon.rule === "likelihood") {
    needsCrossValidation(model, "method.epsilon", epsilon.rule);
    return epsilon.rule;
  }
  if (epsilon.rule === "free") throw new Refusal("method.epsilon", 'with a table, use "auto" in place of "free".');
  if (epsilon.rule !== "residual") return undefined;
  if (model.values) throw new Refusal("method.epsilon", 'data have no residual between the nodes. Use "auto".');
  return "residual";
}

function smoothingGoal(model: Model): CrossValidationGoal | undefined {
  const smoothing = model.scene.method?.smoothing ?? 0;
  if (typeof smoothing === "number" || Array.isArray(smoothing)) return undefined;
  const rule = smoothing === "auto" ? "leave-one-out" : smoothing.rule;
  needsCrossValidation(model, "method.smoothing", smoothing === "auto" ? smoothing : rule);
  return rule;
}

function* bestSmoothing(model: Model, kernel: Kernel, epsilon: number, goal: CrossValidationGoal): Task<number> {
  const height = kernelHeight(kernel, epsilon, scaledCenters(model));
  const range: [number, number] = [1e-15 * height, 100 * height];
  const criterion = sampledCrossValidation(model, goal);
  const search = new LineSearch((smoothing) => criterion({ smoothing }));
  yield* search.scan(range[1], range[0], 30);
  yield* search.refine(Math.sqrt(30), 3, range);
  return search.best ?? 1e-8 * height;
}

/** An epsilon that needs no search on the smoothing: from a classical rule or a target condition number. */
function* epsilonByRule(model: Model, kernel: Kernel): Task<number | undefined> {
  const epsilon = model.scene.method?.epsilon;
  if (typeof epsilon !== "object") return undefined;
  if (epsilon.rule !== "condition") return classicalEpsilon(epsilon, scaledCenters(model));
  if (kernel.flatness === undefined) return 1;
  return yield* epsilonForCondition(
    smoothingGoal(model) ? withMethod(model, { smoothing: 0 }) : model,
    kernel,
    epsilon.value,
  );
}

function* search(given: Model, solver: Solver, held: Tuned): Task<Tuned> {
  const { kernel, degree } = kernelAndDegree(given, solver, 0);
  const model = withMethod(given, { kernel: kernel.name, degree });
  const goals = { epsilon: epsilonGoal(model), smoothing: smoothingGoal(model) };
  const fallback = (): number => epsilonFromSpacing(model, kernel, scaledCenters(model));
  const tuned: Tuned = {
    epsilon: goals.epsilon ? (kernel.flatness === undefined ? 1 : held.epsilon) : yield* epsilonByRule(model, kernel),
  };
  if (goals.smoothing) tuned.smoothing = held.smoothing;
  const isOpen = {
    epsilon: goals.epsilon && tuned.epsilon === undefined,
    smoothing: goals.smoothing && tuned.smoothing === undefined,
  };

  // With both open, each is searched in turn with the other fixed.
  const tuneSmoothing = function* (): Task<void> {
    const epsilon = tuned.epsilon ?? (isOpen.epsilon ? fallback() / 4 : model.scene.method!.epsilon);
    const typical = typeof epsilon === "number" ? epsilon : fallback();
    tuned.smoothing = yield* bestSmoothing(withMethod(model, { epsilon }), kernel, typical, goals.smoothing!);
  };
  if (isOpen.smoothing) yield* tuneSmoothing();
  for (let round = 0; isOpen.epsilon && round < 2; round++) {
    const before = tuned.epsilon;
    tuned.epsilon = (yield* bestEpsilon(withTuned(model, tuned), kernel, solver, goals.epsilon!)) ?? fallback();
    if (!isOpen.smoothing || tuned.epsilon === before) break;
    yield* tuneSmoothing();
  }
  if (goals.epsilon && solver.needsStableBasis) tuned.epsilon = Math.min(tuned.epsilon!, steepestStableEpsilon(model));
  return tuned;
}

export function withTuned(model: Model, { epsilon, smoothing }: Tuned): Model {
  return withMethod(model, {
    ...(epsilon !== undefined && { epsilon }),
    ...(smoothing !== undefined && { smoothing }),
  });
}

/** Finds the epsilon and smoothing that the scene leaves to a search. Those in `held` are taken as they are. */
export function* tune(model: Model, method: Method, solver: Solver, held: Tuned = {}): Task<Tuned> {
  if (!method.options.includes("epsilon")) return {};
  let steps = 0;
  return yield* mapSteps(search(model, solver, held), () => ({
    stage: "Searching for the best settings",
    fraction: 1 - 0.98 ** ++steps,
  }));
}
