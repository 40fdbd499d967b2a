import type { Scene } from "../core/scene/schema.ts";
import { readScene } from "../io/scene-file.ts";
import { nameOf, readInput } from "./files.ts";
import { warn } from "./terminal.ts";

/** The scene that a command's SCENE argument names. */
export async function loadScene(source: string): Promise<Scene> {
  return readScene(await readInput(source), nameOf(source), warn);
}
