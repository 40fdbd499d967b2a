import type { Scene } from "../../core/scene/schema.ts";
import { savedText } from "./saved-scenes.ts";
import { useScene } from "./scene-store.ts";
import { isEmbedded } from "./view-store.ts";

// The first picture does not wait for a second copy of the schema: the worker checks whatever it is asked to solve.
// Before any control reads the scene, `startPersistence` checks it on the page too, and replaces it if it is wrong.

/** What the address asks for. */
export function addressed(): Partial<Record<"scene" | "check" | "example", string>> {
  return Object.fromEntries(new URLSearchParams(location.hash.slice(1)));
}

async function linkedText(): Promise<string | undefined> {
  const { scene, check } = addressed();
  return scene && (await import("../../io/link-text.ts")).unpackText(scene, check);
}

let unchecked: { source: string; scene: Scene } | undefined;

/** Puts the scene of the link, or else of the autosave, in the store unchecked. Mistakes are reported later. */
export async function foreseeScene(): Promise<void> {
  const [payload, linked] = [addressed().scene, await linkedText().catch(() => undefined)];
  const text = linked || (isEmbedded ? undefined : savedText());
  if (!text?.startsWith("{")) return;
  try {
    unchecked = { source: linked ? payload! : text, scene: JSON.parse(text) };
  } catch {
    return;
  }
  useScene.setState({ scene: unchecked.scene });
}

/** The scene that is already being solved, if it came from the same payload or saved text as this checked one. */
export function sameAsForeseen(source: string, checked: Scene): Scene {
  return unchecked?.source === source ? unchecked.scene : checked;
}
