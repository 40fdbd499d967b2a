import type { Warning } from "../core/refusal.ts";
import { parseScene } from "../core/scene/parse-scene.ts";
import type { Scene } from "../core/scene/schema.ts";
import { decode } from "./decode.ts";
import { parseJson } from "./json.ts";

/** The checked scene in a file. `name` heads a refusal of the file as a whole. */
export function readScene(input: Uint8Array | string, name = "scene", onWarning?: (warning: Warning) => void): Scene {
  const { text, assumed } = decode(input, name);
  const scene = parseScene(parseJson(text, name));
  if (assumed) onWarning?.({ code: "code-page", message: `${name} is not UTF-8, so it was read as ${assumed}.` });
  return scene;
}
