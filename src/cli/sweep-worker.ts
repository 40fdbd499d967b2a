import { parentPort } from "node:worker_threads";
import { type RunOutcome, studyRun } from "../core/study/run.ts";
import { complete } from "../core/task.ts";

/** Even a fault of the engine costs only its own row. */
function outcomeOf(scene: unknown): RunOutcome {
  try {
    return complete(studyRun(scene));
  } catch (error) {
    return { failure: `failed: ${error instanceof Error ? error.message : String(error)}` };
  }
}

parentPort!.on("message", (scene: unknown) => parentPort!.postMessage(outcomeOf(scene), []));
