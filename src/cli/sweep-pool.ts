import { once } from "node:events";
import { Worker } from "node:worker_threads";
import type { Scene } from "../core/scene/schema.ts";
import type { RunOutcome } from "../core/study/run.ts";

/** Threads that each solve one scene at a time. `script` is the built sweep-worker. */
export class SweepPool {
  private readonly workers: Worker[];

  constructor(script: URL, size: number) {
    this.workers = Array.from({ length: size }, () => new Worker(script));
  }

  /** Starts the scenes in their order, each on the next free thread. Aborting rejects without waiting for them. */
  async run(
    scenes: readonly Scene[],
    onOutcome: (outcome: RunOutcome, index: number) => void,
    signal?: AbortSignal,
  ): Promise<void> {
    const queue = scenes.entries();
    await Promise.all(
      this.workers.map(async (worker) => {
        for (const [index, scene] of queue) {
          worker.postMessage(scene, []);
          // A signal of its own, since Node warns of one that has many listeners.
          const [outcome] = await once(worker, "message", { signal: signal && AbortSignal.any([signal]) });
          onOutcome(outcome, index);
        }
      }),
    );
  }

  async close(): Promise<void> {
    await Promise.all(this.workers.map((worker) => worker.terminate()));
  }
}
