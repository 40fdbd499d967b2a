import { type Remote, wrap } from "comlink";
import type { Progress } from "../src/core/task.ts";
import type { Engine } from "./engine.worker.ts";

export class WorkerDied extends Error {}

export interface JobOptions {
  /** Aborting ends the worker, since a busy one reads no messages, and rejects with the signal's reason. */
  signal?: AbortSignal;
  onProgress?: (progress: Progress) => void;
}

interface Member {
  worker: Worker;
  engine: Remote<Engine>;
  job?: JobOptions & { reject(reason: unknown): void };
}

/** Workers that run one job each at a time. A job never waits: if all are busy, another worker starts. */
export class Pool {
  /** The one that last finished comes first: it is warm, and holds the latest solution. */
  private members: Member[] = [];
  private readonly size: number;
  private readonly onDeath: () => void;

  /** Keeps `size` workers once they have started. `onDeath` hears of any that ends unasked. */
  constructor(size: number, onDeath: () => void) {
    this.size = size;
    this.onDeath = onDeath;
  }

  /** Starts the spare workers, so that a later job finds one loaded. */
  fill(): void {
    while (this.members.length < this.size) this.start();
  }

  async run<Value>(work: (engine: Remote<Engine>) => Promise<Value>, options: JobOptions = {}): Promise<Value> {
    const { signal } = options;
    signal?.throwIfAborted();
    const member = this.members.find(({ job }) => !job) ?? this.start();
    const abort = (): void => this.remove(member, signal?.reason);
    signal?.addEventListener("abort", abort);
    try {
      const value = await new Promise<Value>((resolve, reject) => {
        member.job = { ...options, reject };
        work(member.engine).then(resolve, reject);
      });
      member.job = undefined;
      if (this.members.includes(member)) this.members = [member, ...this.members.filter((other) => other !== member)];
      const surplus = this.members.length > this.size && this.members.findLast(({ job }) => !job);
      if (surplus && surplus !== member) this.remove(surplus);
      return value;
    } catch (error) {
      // After a fault its memory cannot be trusted.
      this.remove(member);
      throw error;
    } finally {
      signal?.removeEventListener("abort", abort);
    }
  }

  private start(): Member {
    const worker = new Worker(new URL("./engine.worker.ts", import.meta.url), { type: "module" });
    const member: Member = { worker, engine: wrap<Engine>(worker) };
    const die = (): void => {
      if (!this.members.includes(member)) return;
      this.remove(member, new WorkerDied());
      this.onDeath();
    };
    worker.addEventListener("error", (event) => {
      event.preventDefault();
      die();
    });
    worker.addEventListener("message", ({ data }) => data.progress && member.job?.onProgress?.(data.progress));
    if (navigator.locks) {
      const name = `worker ${crypto.randomUUID()}`;
      void member.engine.holdLock(name).then(() => navigator.locks.request(name, die));
    }
    this.members.push(member);
    return member;
  }

  private remove(member: Member, reason?: unknown): void {
    this.members = this.members.filter((other) => other !== member);
    member.worker.terminate();
    member.job?.reject(reason);
  }
}
