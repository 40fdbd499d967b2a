import { existsSync } from "node:fs";
import { Refusal } from "../core/refusal.ts";
import type { Scene } from "../core/scene/schema.ts";
import { suggestion } from "../core/words.ts";
import { examples, findExample } from "../gallery/index.ts";
import { readScene } from "../io/scene-file.ts";
import { nameOf, readInput } from "./files.ts";
import { warn } from "./terminal.ts";

/** The scene that a command's SCENE argument names: a file, or else an example of the gallery. */
export async function loadScene(source: string): Promise<Scene> {
  if (source === "-" || existsSync(source)) return readScene(await readInput(source), nameOf(source), warn);
  const example = findExample(source);
  if (example?.kind === "scene") return example.scene();
  if (example) throw new Refusal(source, "this example selects columns of a plain matrix, and is not a scene.");
  const ids = examples.map(({ id }) => id);
  throw new Refusal(source, `there is no such file or example.${suggestion(source, ids)}`);
}
