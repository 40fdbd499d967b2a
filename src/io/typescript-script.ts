import type { Scene } from "../core/scene/schema.ts";
import { writeScene } from "./scene-text.ts";

/** A program that solves the scene with the library. The user's text occurs only inside string literals. */
export function typescriptScript(scene: Scene): string {
  return `// Save this in a project that has the package meshless-lab, and run it with: npx tsx FILE.mts
import { type Scene, solve } from "meshless-lab";

const scene: Scene = ${writeScene(scene).trimEnd()};

const result = await solve(scene);
console.error(result.verdict);
console.log(JSON.stringify(result, null, 2));
`;
}
