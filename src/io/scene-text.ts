import { type Scene, sceneVersion } from "../core/scene/schema.ts";

/** Indented, with each list of numbers on one line. A line break cannot occur inside a JSON string. */
export function writeScene(scene: Scene): string {
  const text = JSON.stringify({ version: sceneVersion, ...scene }, null, 2);
  return `${text.replaceAll(/\[\n[-+\d.e,\s]+\]/g, (list) => list.replaceAll(/\s/g, "").replaceAll(",", ", "))}\n`;
}
