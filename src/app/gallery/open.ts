import { create } from "zustand";
import type { Scene } from "../../core/scene/schema.ts";
import { suggestion } from "../../core/words.ts";

/** Whether the gallery is open, and the example that it should start at. */
export const useGallery = create<{ isOpen: boolean; focus?: string }>(() => ({ isOpen: false }));

/** The scene of an example. A plain matrix has none, and is shown in the gallery instead. */
export async function loadExample(id: string): Promise<Scene | undefined> {
  const { examples, findExample } = await import("../../gallery/index.ts");
  const example = findExample(id);
  const ids = examples.map((known) => known.id);
  if (!example) throw new Error(`The gallery has no example "${id.slice(0, 80)}".${suggestion(id.slice(0, 80), ids)}`);
  if (example.kind === "scene") return example.scene();
  useGallery.setState({ isOpen: true, focus: id });
  return undefined;
}
