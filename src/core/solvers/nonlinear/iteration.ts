import { multiplySparse, type SparseMatrix } from "../../linalg/sparse/matrix.ts";
import { rootMeanSquare } from "../../linalg/vector.ts";
import type { Progress } from "../../task.ts";
import { addScaled } from "./combine.ts";
import type { Gauge } from "./gauge.ts";
import type { Factorer, Linearization } from "./linearization.ts";

/** Equations F(c) = 0, to be met exactly or, if they outnumber the unknowns, as nearly as can be. */
export interface NonlinearSystem {
  residual(coefficients: Float64Array): Float64Array;
  jacobian(coefficients: Float64Array): SparseMatrix;
  factor: Factorer;
  gauge: Gauge;
  /** Of the rows, in the norm of the residual. */
  weights?: Float64Array;
  isLeastSquares: boolean;
  isAffine: boolean;
}

export interface Iteration {
  /** The root mean square of the weighted rows. */
  residual: number;
  /** The largest change of a field, relative to its size. */
  change: number;
  /** The share of Newton's step that was taken, or the damping of Levenberg and Marquardt. */
  damping: number;
  /** If it is one of the unknowns. */
  epsilon?: number;
  /** The value of the parameter of a continuation. */
  parameter?: number;
}

export interface IterationProgress extends Progress {
  iteration: Iteration;
}

export function isIterationProgress(progress: Progress): progress is IterationProgress {
  return "iteration" in progress;
}

export interface Iterate {
  coefficients: Float64Array;
  linearization?: Linearization;
  /** Why the iteration did not converge, if it did not. */
  failure?: "singular" | "not-finite" | "stalled" | "limit";
}

export function residualNorm({ weights }: Pick<NonlinearSystem, "weights">, residual: Float64Array): number {
  return rootMeanSquare(weights ? residual.map((value, i) => value * weights[i]) : residual);
}

export function linearize(
  system: NonlinearSystem,
  coefficients: Float64Array,
  residual: () => Float64Array,
): ReturnType<Factorer> {
  const matrix = system.jacobian(coefficients);
  return system.factor(matrix, system.weights, () => addScaled(multiplySparse(matrix, coefficients), -1, residual()));
}

export function reportIteration(iteration: Iteration, count: number): IterationProgress {
  return { stage: "Iterating", fraction: 1 - 0.8 ** count, iteration };
}
