import { currentScene } from "../state/scene-store.ts";

/** Hands something to the browser as a file to save. */
export function download(name: string, content: BlobPart, type: string): void {
  const href = URL.createObjectURL(new Blob([content], { type }));
  Object.assign(document.createElement("a"), { href, download: name }).click();
  setTimeout(() => URL.revokeObjectURL(href), 60_000);
}

/** The words of the scene's title, and then an ending such as `.csv`. */
export function fileName(ending: string): string {
  const words = currentScene()
    .title?.toLowerCase()
    .match(/[\p{L}\d]+/gu);
  return (words?.join("-").slice(0, 60) ?? "scene") + ending;
}
