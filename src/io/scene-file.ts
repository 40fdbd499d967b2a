import { parseScene } from "../core/scene/parse-scene.ts";
import type { Scene } from "../core/scene/schema.ts";
import { decode } from "./decode.ts";
import { parseJson } from "./json.ts";

/** The checked scene in a file. `name` heads a refusal of the file as a whole. */
export function readScene(input: Uint8Array | string, name = "scene"): Scene {
  return parseScene(parseJson(decode(input, name).text, name));
}
