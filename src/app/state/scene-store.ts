import { temporal } from "zundo";
import { create } from "zustand";
import type { Scene } from "../../core/scene/schema.ts";
import { examples } from "../examples.ts";
import { withValue } from "./keys.ts";

/** The one scene, with its undo history. */
export const useScene = create<{ scene: Scene }>()(temporal(() => ({ scene: examples[0] }), { limit: 200 }));

export const currentScene = (): Scene => useScene.getState().scene;

let openStep: unknown;

/** Ends a run of changes that undo as one. */
export function closeStep(): void {
  openStep = undefined;
}

/** Successive changes with the same `step`, such as those of one drag, undo together. */
export function setScene(scene: Scene, step?: unknown): void {
  const history = useScene.temporal.getState();
  if (step !== undefined && step === openStep) history.pause();
  openStep = step;
  useScene.setState({ scene });
  history.resume();
}

/** Sets keys such as `boundary[0].where`, and removes those given as undefined. */
export function setKeys(values: Record<string, unknown>, step?: unknown): void {
  setScene(
    Object.entries(values).reduce((scene, [key, value]) => withValue(scene, key, value), currentScene()),
    step,
  );
}

export function undo(): void {
  closeStep();
  useScene.temporal.getState().undo();
}

export function redo(): void {
  closeStep();
  useScene.temporal.getState().redo();
}
