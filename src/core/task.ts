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

/** The same task with each report changed. Abandoning it abandons `task` too. */
export function* mapSteps<Value>(task: Task<Value>, change: (progress: Progress) => Progress): Task<Value> {
  try {
    for (;;) {
      const step = task.next();
      if (step.done) return step.value;
      yield change(step.value);
    }
  } finally {
    task.return(undefined as Value);
  }
}

/** Reports all the progress of `task` under one stage name. */
export function asStage<Value>(stage: string, task: Task<Value>): Task<Value> {
  return mapSteps(task, ({ fraction }) => ({ stage, fraction }));
}
