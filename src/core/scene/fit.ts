import type { Points } from "../geometry/points.ts";
import type { Problem } from "../problem/problem.ts";
import { Refusal, type Warning } from "../refusal.ts";
import { type GreedyProgress, isGreedyProgress } from "../solvers/greedy/selection.ts";
import type { Solver } from "../solvers/solver.ts";
import { solveSparse } from "../solvers/sparse.ts";
import { mapSteps, type Progress, type Task } from "../task.ts";
import { fitAdaptively } from "./adaptive/fit.ts";
import { isGeneral, nodalSlots } from "./general/discrete.ts";
import { fitGeneral } from "./general/fit.ts";
import { checkMeasures } from "./measures.ts";
import { findMethod } from "./methods/catalog.ts";
import { solverOf } from "./methods/choices.ts";
import { discretizeLocally, slotsOf } from "./methods/local/discretize.ts";
import { checkStrongForm } from "./methods/local/pairing.ts";
import { keysOf, type Slots } from "./methods/local/slots.ts";
import type { Discretization, Method } from "./methods/method.ts";
import type { Model } from "./model.ts";
import type { FitOptions, Solution } from "./solution.ts";
import { tune, withTuned } from "./tuning/tune.ts";
import { checkWellPosed } from "./well-posed.ts";

/** A greedy step, with the discretization that its row and column numbers refer to. */
export interface SelectionProgress extends GreedyProgress {
  discretization: Discretization;
}

export function isSelectionProgress(progress: Progress): progress is SelectionProgress {
  return "discretization" in progress;
}

function idleOptions({ scene }: Model, method: Method, solver: Solver, slots?: Slots): Warning[] {
  const read = new Set(["name", "solver", ...(slots ? keysOf(slots) : method.options), ...solver.options]);
  return Object.entries(scene.method ?? {})
    .filter(([key, value]) => value !== undefined && !read.has(key))
    .map(([key]) => ({
      code: "unused-option",
      message: `method.${key} has no effect with ${method.name} and the ${solver.name} solver.`,
    }));
}

const posed = new WeakMap<Points, { problem: Problem; warnings: Warning[] }>();

/** A slider or a sweep fits the same problem on the same nodes again and again. */
function posingWarnings({ problem, domain, nodes }: Model): Warning[] {
  if (problem.kind !== "differential") return [];
  if (posed.get(nodes)?.problem !== problem)
    posed.set(nodes, { problem, warnings: checkWellPosed(problem, domain, nodes) });
  return posed.get(nodes)!.warnings;
}

/** Applies the scene's method and solver to a model. The solution's model has numbers in place of what was searched for. */
export function fit(model: Model, options: FitOptions = {}): Task<Solution> {
  return model.scene.time ? fitOnNodes(model, options) : fitAdaptively(model, options, fitOnNodes);
}

/** The warnings that follow from the scene alone. */
export function sceneWarnings(model: Model, solver: Solver): Warning[] {
  const idle = idleOptions(model, findMethod(model.scene.method?.name), solver, nodalSlots(model, solver));
  return [...model.warnings, ...posingWarnings(model), ...idle];
}

function* fitOnNodes(given: Model, options: FitOptions = {}): Task<Solution> {
  const { scene, nodes } = given;
  const method = findMethod(scene.method?.name);
  const solver = options.solver ?? solverOf(scene);
  const warnings = sceneWarnings(given, solver);
  const needs = checkMeasures(given);
  if (isGeneral(given)) {
    const solution = yield* fitGeneral(given, solver, needs, options.held?.epsilon);
    return { ...solution, warnings: [...warnings, ...solution.warnings] };
  }
  const slots = method.defaults && slotsOf(given, method.defaults);
  if (!slots) checkStrongForm(given);
  const tuned = slots ? {} : yield* tune(given, method, solver, options.held);
  const model = withTuned(given, tuned);

  let discretization = slots ? yield* discretizeLocally(model, slots, solver) : method.discretize(model, solver);
  if (scene.method?.growPools && solver.options.includes("growPools") && !discretization.enlarge) {
    throw new Refusal("method.growPools", `${method.name} cannot grow its pools. Remove this key, or use kansa.`);
  }
  const enlarge =
    discretization.enlarge &&
    ((rows: Int32Array, columns: Int32Array) => (discretization = discretization.enlarge!(rows, columns)).system);
  const { system } = discretization;
  const isSparse = system.sparse && ["auto", "lu"].includes(solver.name);
  const solving = isSparse
    ? solveSparse(system.sparse!, system.rightSide)
    : solver.solve(system, { ...scene.method, enlarge });
  const outcome = yield* mapSteps(solving, (progress) =>
    isGreedyProgress(progress) ? { ...progress, discretization } : progress,
  );
  if (!outcome.coefficients.every(Number.isFinite))
    throw new Refusal("method", "the solution overflows double precision. Rescale the data or the equation.");

  return {
    model: { ...model, nodes: discretization.nodes ?? nodes },
    discretization,
    outcome,
    tuned,
    warnings: [...warnings, ...discretization.warnings, ...outcome.warnings],
    space: discretization.space,
    coefficients: outcome.coefficients,
  };
}
