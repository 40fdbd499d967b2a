import { create } from "zustand";
import type { Inside, InsideRequest } from "../../../../workers/jobs/inside.ts";
import type { Failure } from "../../../../workers/study.worker.ts";
import { failureOf, studyPool } from "../workers.ts";

// One request at a time, in a worker of its own. Those that arrive meanwhile merge into the newest.

export const useInside = create<{ request?: InsideRequest; answer?: Inside | Failure }>(() => ({}));

/** A request that nobody wants any longer is ended after this long without a newer one. */
const patienceMs = 500;

const pool = studyPool(1);
let newest: InsideRequest | undefined;
let controller: AbortController | undefined;
let timer: ReturnType<typeof setTimeout> | undefined;

async function work(): Promise<void> {
  while (newest && newest !== useInside.getState().request) {
    const request = newest;
    const { signal } = (controller = new AbortController());
    const answer = await pool.run(async (study) => await study.inside(request), { signal }).catch(failureOf);
    clearTimeout(timer);
    if (!signal.aborted) useInside.setState({ request, answer });
  }
  controller = undefined;
}

export function ask(request: InsideRequest | undefined): void {
  newest = request;
  clearTimeout(timer);
  if (controller) timer = setTimeout(() => controller?.abort(), patienceMs);
  else void work();
}
