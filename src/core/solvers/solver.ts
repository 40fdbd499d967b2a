import type { LinearSystem } from "../forms/system.ts";
import type { Warning } from "../refusal.ts";
import type { Task } from "../task.ts";
import type { GreedyOptions, Selection } from "./greedy/selection.ts";

/** A direct solve warns past this condition number. */
export const illConditioned = 1e15;

export interface SolverOutcome {
  /** In double-double, the high parts and then the low parts. */
  coefficients: Float64Array;
  condition: number;
  /** What did the work in the end, which `auto` and fallbacks leave open. */
  solver: string;
  /** Columns or singular values kept, where the solver truncates. */
  rank?: number;
  /** What a greedy solver chose, and why it stopped. */
  selection?: Selection;
  warnings: Warning[];
}

/** The same for several right sides at once. */
export interface DirectOutcome extends Omit<SolverOutcome, "coefficients"> {
  solutions: Float64Array[];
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
  /** It works on a positive definite matrix only, so with no polynomial part. */
  needsDefinite?: boolean;
  /** It works on Gaussians that the method has put in the basis of RBF-QR. */
  needsStableBasis?: boolean;
  /** It can work in double-double. */
  hasDoubleDouble?: boolean;
  solve(system: LinearSystem, options: GreedyOptions): Task<SolverOutcome>;
}
