import { create } from "zustand";
import type { Failure } from "../../../workers/study.worker.ts";
import { useRun } from "../state/run-store.ts";
import { failureOf, studyPool, type Work } from "./workers.ts";

// Runs the jobs of the open study in order, and only while the main picture needs nothing.

export interface Job<Value = unknown> {
  /** Jobs with the same key have the same outcome. */
  key: string;
  work: Work<Value>;
}

const lanes = Math.min(4, Math.max(1, (navigator.hardwareConcurrency || 2) - 1));
/** A job that is in the way gets this long to finish, since ending it costs a new worker. */
const graceMs = 150;
const mostOutcomes = 20_000;

const pool = studyPool(lanes);
const outcomes = new Map<string, unknown>();
const running = new Map<string, { controller: AbortController; timer?: ReturnType<typeof setTimeout> }>();
let wanted: Job[] | undefined;

/** Counts the outcomes that have come in. */
export const useArrivals = create(() => 0);

export function outcomeOf<Value>({ key }: Job<Value>): Value | Failure | undefined {
  return outcomes.get(key) as Value | Failure | undefined;
}

async function launch({ key, work }: Job): Promise<void> {
  const controller = new AbortController();
  running.set(key, { controller });
  const outcome = await pool.run(work, { signal: controller.signal }).catch(failureOf);
  clearTimeout(running.get(key)?.timer);
  running.delete(key);
  if (!controller.signal.aborted) {
    outcomes.set(key, outcome);
    if (outcomes.size > mostOutcomes) outcomes.delete(outcomes.keys().next().value!);
    useArrivals.setState((count) => count + 1, true);
  }
  dispatch();
}

function dispatch(): void {
  const { phase } = useRun.getState();
  const isFree = phase !== "solving" && phase !== "checking";
  const due = (isFree && wanted) || [];
  for (const [key, job] of running) {
    if (due.some((other) => other.key === key)) {
      clearTimeout(job.timer);
      job.timer = undefined;
    } else job.timer ??= setTimeout(() => job.controller.abort(), graceMs);
  }
  if (isFree && wanted) pool.fill();
  for (const job of due) if (running.size < lanes && !outcomes.has(job.key) && !running.has(job.key)) void launch(job);
}

useRun.subscribe((run, before) => run.phase !== before.phase && dispatch());

/** Replaces whatever was wanted before. An empty list still loads the workers, ready for a click. */
export function want(jobs: Job[] | undefined): void {
  wanted = jobs;
  dispatch();
}
