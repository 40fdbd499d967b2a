import type { Warning } from "../refusal.ts";
import type { Stop } from "../solvers/greedy/selection.ts";
import type { AdaptiveResult } from "./adaptive/result.ts";

/** The largest absolute value and the root mean square. */
export interface Norms {
  max: number;
  rms: number;
}

/** What `solve` gives: plain data that survives JSON. */
export interface Result extends AdaptiveResult {
  /** `unreliable` if the error, estimated without the exact solution, is over 5 % of a field's size. */
  status: "ok" | "unreliable";
  /** The status and its grounds, in a sentence or two. */
  verdict: string;
  warnings: Warning[];
  nodes: number;
  /** Columns kept by a greedy solver. */
  selected?: number;
  /** What a greedy solver chose, counted from 0 and in order, and why it stopped. For interpolation both lists count nodes. */
  selection?: { rows: number[]; columns: number[]; stop: Stop };
  /** Columns or singular values kept by the `qr` and `svd` solvers. */
  rank?: number;
  condition: number;
  /** The root mean square leave-one-out error, if the scene's `report` asks for it. */
  leaveOneOut?: number;
  /** What the equations, conditions or data miss by at the nodes. */
  misfit: Norms;
  /** The same between the nodes. Absent for data. */
  residual?: { equation: Norms; boundary?: Norms };
  /** For each field: the largest error that the status rests on, and the largest value it was compared with. */
  estimate: Record<string, { error: number; size: number }>;
  /** For each field with an exact solution or target. */
  error?: Record<string, Norms>;
  /** Of a nonlinear steady problem: Newton or Levenberg-Marquardt steps, and the root mean square of the scaled rows after them. */
  iterations?: { count: number; converged: boolean; residual: number };
  /** Of a run. Everything else in the result belongs to the time that was reached, which is the end unless the run stopped. */
  time?: {
    reached: number;
    scheme: string;
    steps: number;
    factorizations: number;
    shortestStep: number;
    longestStep: number;
  };
  probes: Record<string, number[]>;
  scalars: Record<string, number>;
  measures: Record<string, number>;
  /** The settings that were used, defaults included. `epsilon` is the median if it differs from center to center. */
  method: { name: string; kernel: string; epsilon: number; degree: number; smoothing?: number; solver: string };
}

export interface Estimate {
  errors: number[];
  /** Why the solution is unreliable whatever its error, such as an iteration that failed. */
  failure?: Warning;
  /** Two functions satisfy the problem well and yet differ. */
  ambiguous: boolean;
}

/** What a look between the nodes finds. */
export interface Findings {
  estimate: Estimate;
  sizes: number[];
  residual?: Result["residual"];
  errors: (Norms | undefined)[];
}
