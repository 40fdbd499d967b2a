import { Refusal } from "../../core/refusal.ts";
import { parseScene } from "../../core/scene/parse-scene.ts";
import { type Scene, sceneVersion } from "../../core/scene/schema.ts";

export function readScene(text: string): Scene {
  let content: unknown;
  try {
    content = JSON.parse(text);
  } catch (error) {
    throw new Refusal("scene", `this is not valid JSON. ${(error as Error).message}`);
  }
  return parseScene(content);
}

/** Indented, with each list of numbers on one line. A line break cannot occur inside a JSON string. */
export function writeScene(scene: Scene): string {
  const text = JSON.stringify({ version: sceneVersion, ...scene }, null, 2);
  return `${text.replaceAll(/\[\n[-+\d.e,\s]+\]/g, (list) => list.replaceAll(/\s/g, "").replaceAll(",", ", "))}\n`;
}
