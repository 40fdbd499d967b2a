/** Why refinement ended. The last three are failures to converge, and come with a warning. */
export type RefinementStop = "converged" | "solves" | "node-limit" | "diverged" | "stalled";

/** What refinement and the methods for thin layers add to a result. */
export interface AdaptiveResult {
  /** The node count of each solve, and the solve whose answer was kept, counted from 0. */
  refinement?: { nodes: number[]; kept: number; stop: RefinementStop };
  /** The number of sine maps of `integrated-mq`. */
  maps?: number;
  /** The settings of a Laplace inversion, under the keys of a scene's method. */
  inversion?: Record<string, number>;
}
