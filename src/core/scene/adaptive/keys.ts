/** The keys of a scene's method that steer refinement. All but the first have no effect without it. */
export const refinementKeys = ["refine", "refineTo", "threshold", "maxNodes", "solves"] as const;
