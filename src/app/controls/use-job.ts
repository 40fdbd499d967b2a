import type { Remote } from "comlink";
import { useEffect, useEffectEvent } from "react";
import type { Engine } from "../../../workers/engine.worker.ts";
import type { Outcome } from "../../../workers/outcome.ts";
import { WorkerDied } from "../../../workers/pool.ts";
import { pool } from "../state/engine-pool.ts";

export type Answer<Value> = { value: Value; failure?: undefined } | { value?: undefined; failure: string };

/** Runs `work` in a worker for each new `key`, and ends the worker if the key changes or the component goes first. */
export function useJob<Value>(
  key: string | undefined,
  work: (engine: Remote<Engine>) => Promise<Outcome<Value>>,
  onAnswer: (answer: Answer<Value>) => void,
): void {
  const start = useEffectEvent(async (signal: AbortSignal) => {
    const answer = await pool.run(work, { signal }).then(
      (outcome): Answer<Value> => (outcome.mistake ? { failure: `Refused: ${outcome.mistake.reason}` } : outcome),
      (error) => ({
        failure: error instanceof WorkerDied ? "The solver stopped, perhaps for lack of memory." : String(error),
      }),
    );
    if (!signal.aborted) onAnswer(answer);
  });
  useEffect(() => {
    if (key === undefined) return undefined;
    const controller = new AbortController();
    void start(controller.signal);
    return () => controller.abort();
  }, [key]);
}
