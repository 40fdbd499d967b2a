import type { Scene } from "../../core/scene/schema.ts";
import type { Progress } from "../../core/task.ts";
import { pool } from "../state/engine-pool.ts";
import { restMs } from "../state/pace.ts";
import { useRun } from "../state/run-store.ts";
import { fail, refuse } from "../state/setbacks.ts";

// Judging a run takes several more runs, so an engine worker does it while the film plays on.

let judging: { scene: Scene; controller: AbortController } | undefined;

export function dropVerdict(): void {
  judging?.controller.abort();
  judging = undefined;
}

/** Asks for the verdict on a scene's run once the input rests, unless it has been asked for already. */
export async function judgeRun(scene: Scene): Promise<void> {
  if (judging?.scene === scene) return;
  dropVerdict();
  const controller = new AbortController();
  const { signal } = controller;
  judging = { scene, controller };
  useRun.setState({ phase: "checking", progress: undefined });
  await new Promise((resume) => setTimeout(resume, restMs));
  const patience = performance.now() + restMs;
  const onProgress = ({ fraction }: Progress): void => {
    if (performance.now() > patience) useRun.setState({ progress: { stage: "Checking against other runs", fraction } });
  };
  try {
    const verdict = await pool.run(async (engine) => await engine.judge(scene), { signal, onProgress });
    if (verdict.mistake) refuse(scene, verdict.mistake);
    else useRun.setState({ phase: "done", result: verdict.value, progress: undefined });
  } catch (fault) {
    if (!signal.aborted) fail(fault);
  }
}
