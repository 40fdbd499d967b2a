import type { Warning } from "../refusal.ts";
import type { Iteration } from "../solvers/nonlinear/iteration.ts";
import type { Solver, SolverOutcome } from "../solvers/solver.ts";
import type { Task } from "../task.ts";
import type { TrialFunction } from "../trial/trial-function.ts";
import type { PathPoint } from "./general/steady.ts";
import type { Discretization } from "./methods/method.ts";
import type { Model } from "./model.ts";
import type { Findings, Result } from "./result.ts";
import type { History } from "./time/history.ts";
import type { Tuned } from "./tuning/tune.ts";

/** A computed function that can be evaluated anywhere, and how it came about. It has not been judged yet. */
export interface Solution extends TrialFunction {
  model: Model;
  discretization: Discretization;
  outcome: SolverOutcome;
  tuned: Tuned;
  warnings: Warning[];
  /** Present if the method knows better than the general check how to estimate its error. */
  examine?(): Task<Findings>;
  /** What the method adds to the result. */
  report?: Partial<Result>;
  /** Of a nonlinear steady problem. */
  iterations?: { steps: Iteration[]; path?: PathPoint[] };
  /** Of a run in time. The solution itself is its last frame. */
  run?: History;
  /** Why an iteration or a run did not reach its end. */
  trouble?: Warning;
}

export interface FitOptions {
  /** Found for a similar scene, and taken in place of a search. */
  held?: Tuned;
  /** In place of the one that the scene names. */
  solver?: Solver;
}
