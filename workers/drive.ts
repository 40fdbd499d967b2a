import { Refusal, type Remedy, type Span } from "../src/core/refusal.ts";
import { isIterationProgress, type Iteration } from "../src/core/solvers/nonlinear/iteration.ts";
import type { Progress, Task } from "../src/core/task.ts";
import type { Layout } from "./jobs/picture.ts";

/** A refusal as plain data, since an error loses its fields on the way to the page. */
export interface Mistake {
  key: string;
  reason: string;
  span?: Span;
  remedies: Remedy[];
  places?: Refusal["places"];
}

export type Outcome<Value> = { value: Value; mistake?: undefined } | { mistake: Mistake; layout?: Layout };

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

export function attempt<Value>(work: () => Value): Outcome<Value> {
  try {
    return { value: work() };
  } catch (error) {
    if (!(error instanceof Refusal)) throw error;
    const { key, reason, span, remedies, places } = error;
    return { mistake: { key, reason, span, remedies, places } };
  }
}
