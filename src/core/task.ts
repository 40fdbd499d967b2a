/** How far a long computation has come. `fraction` runs from 0 to 1 within its stage. */
export interface Progress {
  stage: string;
  fraction: number;
}

/** A long computation. Whoever drives it can show progress between steps, or stop. */
export type Task<Value, Step = Progress> = Generator<Step, Value, void>;

/** Runs a task to its end. */
export function complete<Value>(task: Task<Value, unknown>): Value {
  for (;;) {
    const step = task.next();
    if (step.done) return step.value;
  }
}

/** Reports all the progress of `task` under one stage name. */
export function* asStage<Value>(stage: string, task: Task<Value>): Task<Value> {
  for (;;) {
    const step = task.next();
    if (step.done) return step.value;
    yield { stage, fraction: step.value.fraction };
  }
}
