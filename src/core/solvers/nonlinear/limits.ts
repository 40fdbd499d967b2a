export interface IterationLimits {
  maxIterations: number;
  /** A relative change of the fields below this ends the iteration. */
  tolerance: number;
}

export const defaultLimits: IterationLimits = { maxIterations: 50, tolerance: 1e-10 };
