import { parseScene } from "../core/scene/parse-scene.ts";
import type { Scene } from "../core/scene/schema.ts";
import { orDamaged, packText, unpackText } from "./link-text.ts";

/** What follows `#scene=`. */
export function packScene(scene: Scene): string {
  return packText(JSON.stringify(scene));
}

export function unpackScene(payload: string, check?: string): Scene {
  return parseScene(orDamaged(() => JSON.parse(unpackText(payload, check))));
}
