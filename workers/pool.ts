import { type Remote, wrap } from "comlink";
import type { Progress } from "../src/core/task.ts";
import type { Engine } from "./engine.worker.ts";

export class WorkerDied extends Error {}

export interface JobOptions {
  /** Aborting ends the worker, since a busy one reads no messages, and rejects with the signal's reason. */
  signal?: AbortSignal;
  onProgress?: (progress: Progress) => void;
}

interface Member<Api> {
  worker: Worker;
  engine: Remote<Api>;
  job?: JobOptions & { reject(reason: unknown): void };
}

const engineWorker = (): Worker => new Worker(new URL("./engine.worker.ts", import.meta.url), { type: "module" });

/** Workers that run one job each at a time. A job never waits: if all are busy, another worker starts. */
export class Pool<Api extends Pick<Engine, "holdLock"> = Engine> {
  /** The one that last finished comes first: it is warm, and holds the latest solution. */
  private members: Member<Api>[] = [];
  private readonly size: number;
  private readonly onDeath: () => void;
  private readonly spawn: () => Worker;

  /** Keeps `size` workers once they have started. `onDeath` hears of any that ends unasked. */
  constructor(size: number, onDeath: () => void, spawn = engineWorker) {
    this.size = size;
    this.onDeath = onDeath;
    this.spawn = spawn;
  }

  /** Starts the spare workers, so that a later job finds one loaded. */
  fill(): void {
    while (this.members.length < this.size) this.start();
  }

  async run<Value>(work: (engine: Remote<Api>) => Promise<Value>, options: JobOptions = {}): Promise<Value> {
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

  private start(): Member<Api> {
    const worker = this.spawn();
    const member: Member<Api> = { worker, engine: wrap<Api>(worker) };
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
      void (member.engine as Remote<Pick<Engine, "holdLock">>)
        .holdLock(name)
        .then(() => navigator.locks.request(name, die));
    }
    this.members.push(member);
    return member;
  }

  private remove(member: Member<Api>, reason?: unknown): void {
    this.members = this.members.filter((other) => other !== member);
    member.worker.terminate();
    member.job?.reject(reason);
  }
}
