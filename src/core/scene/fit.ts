import { Refusal, type Warning } from "../refusal.ts";
import { findSolver } from "../solvers/catalog.ts";
import type { SolverOutcome } from "../solvers/solver.ts";
import type { Task } from "../task.ts";
import type { TrialFunction } from "../trial/trial-function.ts";
import { findMethod } from "./methods/catalog.ts";
import type { Discretization } from "./methods/method.ts";
import type { Model } from "./model.ts";
import { checkWellPosed } from "./well-posed.ts";

/** A computed function that can be evaluated anywhere, and how it came about. It has not been judged yet. */
export interface Solution extends TrialFunction {
  model: Model;
  discretization: Discretization;
  outcome: SolverOutcome;
  warnings: Warning[];
}

/** Applies the scene's method and solver to a model. */
export function* fit(model: Model): Task<Solution> {
  const { scene, problem, domain, nodes } = model;
  const method = findMethod(scene.method?.name);
  const solver = findSolver(scene.method?.solver ?? "auto");
  const posing = problem.kind === "differential" ? checkWellPosed(problem, domain, nodes) : [];
  const discretization = method.discretize(model, solver);
  const outcome = yield* solver.solve(discretization.system, scene.method ?? {});
  if (!outcome.coefficients.every(Number.isFinite))
    throw new Refusal("method", "the solution overflows double precision. Rescale the data or the equation.");

  const read = new Set(["name", "solver", ...method.options, ...solver.options]);
  const idle = Object.entries(scene.method ?? {})
    .filter(([key, value]) => value !== undefined && !read.has(key))
    .map(([key]) => ({
      code: "unused-option",
      message: `method.${key} has no effect with ${method.name} and the ${solver.name} solver.`,
    }));
  const warnings = [...model.warnings, ...posing, ...idle, ...discretization.warnings, ...outcome.warnings];
  return { model, discretization, outcome, warnings, space: discretization.space, coefficients: outcome.coefficients };
}
