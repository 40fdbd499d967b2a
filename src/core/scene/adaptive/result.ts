/** What refinement adds to a result. */
export interface AdaptiveResult {
  refinement?: { steps: number };
}
