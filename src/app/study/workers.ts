import type { Remote } from "comlink";
import { Pool, WorkerDied } from "../../../workers/pool.ts";
import type { Failure, Study } from "../../../workers/study.worker.ts";

export type Work<Value> = (study: Remote<Study>) => Promise<Value | Failure>;

/** A worker's death is reported by the job that it interrupts, if any. */
export function studyPool(size: number): Pool<Study> {
  const spawn = (): Worker =>
    new Worker(new URL("../../../workers/study.worker.ts", import.meta.url), { type: "module" });
  return new Pool<Study>(size, () => undefined, spawn);
}

export function failureOf(fault: unknown): Failure {
  if (fault instanceof WorkerDied) return { failure: "the solver stopped. It may have run out of memory." };
  return { failure: `the solver failed: ${fault instanceof Error ? fault.message : String(fault)}` };
}

/** Without the scene key that a refusal starts with. */
export function reasonOf({ failure }: Failure): string {
  return failure.replace(/^[\w.[\]]+: /, "");
}
