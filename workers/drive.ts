import { isIterationProgress, type Iteration } from "../src/core/solvers/nonlinear/iteration.ts";
import type { Progress, Task } from "../src/core/task.ts";

/** Progress as the page gets it, with the steps so far of any nonlinear solve. */
export interface Report extends Progress {
  iterations?: Iteration[];
}

export const progressEveryMs = 80;

/** Runs a task to its end, and tells the page now and then how far it has come. */
export function drive<Value>(task: Task<Value>): Value {
  let iterations: Iteration[] | undefined;
  for (let reported = performance.now(); ;) {
    const step = task.next();
    if (step.done) return step.value;
    if (isIterationProgress(step.value)) (iterations ??= []).push(step.value.iteration);
    if (performance.now() - reported < progressEveryMs) continue;
    postMessage({ progress: { stage: step.value.stage, fraction: step.value.fraction, iterations } });
    reported = performance.now();
  }
}
