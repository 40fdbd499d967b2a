import { create } from "zustand";
import type { Inside, InsideRequest } from "../../../../workers/jobs/inside.ts";
import type { Failure } from "../../../../workers/study.worker.ts";
import { failureOf, studyPool } from "../workers.ts";

// One request at a time, in a worker of its own. Those that arrive meanwhile merge into the newest.

export const useInside = create<{ request?: InsideRequest; answer?: Inside | Failure }>(() => ({}));

/** An outdated request is ended after this long without a newer one. A fine one gets no longer when a drag starts. */
const patienceMs = 400;

const pool = studyPool(1);
let newest: InsideRequest | undefined;
let active: { request: InsideRequest; controller: AbortController; timer?: ReturnType<typeof setTimeout> } | undefined;

async function work(): Promise<void> {
  while (newest && newest !== useInside.getState().request) {
    const { request, controller } = (active = { request: newest, controller: new AbortController() });
    const { signal } = controller;
    const answer = await pool.run(async (study) => await study.inside(request), { signal }).catch(failureOf);
    if (!signal.aborted) useInside.setState({ request, answer });
  }
  active = undefined;
}

export function ask(request: InsideRequest | undefined): void {
  newest = request;
  if (!active) return void work();
  const { controller, timer } = active;
  if (!request || request.resolution >= active.request.resolution) clearTimeout(timer);
  active.timer = setTimeout(() => controller.abort(), patienceMs);
}
