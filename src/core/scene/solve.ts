import type { Progress, Task } from "../task.ts";
import { assess } from "./assess.ts";
import { fit } from "./fit.ts";
import { buildModel } from "./build-model.ts";
import { parseScene } from "./parse-scene.ts";
import type { Result } from "./result.ts";
import type { Scene } from "./schema.ts";

export interface SolveOptions {
  onProgress?: (progress: Progress) => void;
  /** Aborting rejects the promise with the signal's reason. */
  signal?: AbortSignal;
}

/** The whole run, a step at a time. */
export function* solveSteps(scene: unknown): Task<Result> {
  return yield* assess(yield* fit(buildModel(parseScene(scene))));
}

const longestTurnMs = 50;

/** Drives a task, and lets timers and messages through now and then. */
export async function run<Value>(task: Task<Value>, { onProgress, signal }: SolveOptions = {}): Promise<Value> {
  try {
    for (let turnStart = performance.now(); ;) {
      signal?.throwIfAborted();
      const step = task.next();
      if (step.done) return step.value;
      onProgress?.({ stage: step.value.stage, fraction: step.value.fraction });
      if (performance.now() - turnStart < longestTurnMs) continue;
      await new Promise((resume) => setTimeout(resume));
      turnStart = performance.now();
    }
  } finally {
    task.return(undefined as Value);
  }
}

/** Solves a scene. A scene that cannot be solved rejects with a `Refusal`, which names the key and the cause. */
export function solve(scene: Scene, options: SolveOptions = {}): Promise<Result> {
  return run(solveSteps(scene), options);
}
