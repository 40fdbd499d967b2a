import type { LinearSystem } from "../forms/system.ts";
import type { Warning } from "../refusal.ts";
import type { Task } from "../task.ts";

export interface SolverOptions {
  /** The reciprocal of the largest condition number to accept, for solvers that drop or select columns. */
  tolerance?: number;
}

export interface SolverOutcome {
  coefficients: Float64Array;
  condition: number;
  /** What did the work in the end, which `auto` and fallbacks leave open. */
  solver: string;
  /** Columns or singular values kept, where the solver truncates. */
  rank?: number;
  warnings: Warning[];
}

export interface Solver {
  name: string;
  label: string;
  /** One line for a menu. */
  summary: string;
  /** A direct solver forms the whole matrix; a greedy one chooses columns and never does. */
  kind: "direct" | "greedy";
  /** The keys of a scene's method that it reads. */
  options: string[];
  solve(system: LinearSystem, options: SolverOptions): Task<SolverOutcome>;
}
