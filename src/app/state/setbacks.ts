import type { Mistake } from "../../../workers/outcome.ts";
import { WorkerDied } from "../../../workers/pool.ts";
import type { Scene } from "../../core/scene/schema.ts";
import { receiveReel, usePlayback } from "../greedy/playback.ts";
import { useRun } from "./run-store.ts";

// The two ways in which a solve ends without an answer: the scene is refused, or the solver fails.

/** Steps that led to no answer must not pass for one. */
function dropUnfinishedReel(): void {
  const { reel, scene } = usePlayback.getState();
  if (!reel || reel.end) return;
  receiveReel(scene!);
  useRun.setState({ isGreedy: false });
}

export function refuse(scene: Scene, mistake: Mistake): void {
  dropUnfinishedReel();
  useRun.setState({ phase: "refused", refusal: { ...mistake, scene }, progress: undefined });
}

function describeFault(fault: unknown): string {
  if (fault instanceof WorkerDied) return "The solver could not be started, or stopped twice on this scene.";
  if (fault instanceof Error && fault.name === "CompileError")
    return "This browser lacks WebAssembly SIMD. Use Chrome 91, Firefox 89, Safari 16.4 or later.";
  return `The solver failed: ${fault instanceof Error ? fault.message : String(fault)}`;
}

export function fail(fault: unknown): void {
  useRun.setState({ phase: "failed", failure: describeFault(fault), progress: undefined });
}
