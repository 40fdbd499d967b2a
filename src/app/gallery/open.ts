import { create } from "zustand";
import type { Scene } from "../../core/scene/schema.ts";
import { suggestion } from "../../core/words.ts";

interface Gallery {
  isOpen: boolean;
  /** The plain matrix whose answer is asked for. */
  focus?: string;
  /** The paper whose page is on show. */
  paper?: string;
}

export const useGallery = create<Gallery>(() => ({ isOpen: false }));

export function closeGallery(): void {
  useGallery.setState({ isOpen: false, focus: undefined, paper: undefined });
  if (/^#(gallery$|paper=)/.test(location.hash)) history.replaceState(null, "", location.pathname + location.search);
}

/** Opens the gallery if the address is `#gallery` or `#paper=ID`. */
export function followAddress(): void {
  const paper = new URLSearchParams(location.hash.slice(1)).get("paper") ?? undefined;
  if (paper !== undefined || location.hash === "#gallery") useGallery.setState({ isOpen: true, paper });
}

/** The scene of an example. A plain matrix has none, and is shown in the gallery instead. */
export async function loadExample(id: string): Promise<Scene | undefined> {
  const { examples, findExample } = await import("../../gallery/index.ts");
  const example = findExample(id);
  const ids = examples.map((known) => known.id);
  if (!example) throw new Error(`The gallery has no example "${id.slice(0, 80)}".${suggestion(id.slice(0, 80), ids)}`);
  if (example.kind === "scene") return example.scene();
  useGallery.setState({ isOpen: true, focus: id, paper: example.paper });
  return undefined;
}
