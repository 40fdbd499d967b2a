import type { Command } from "commander";
import { solve } from "../../core/scene/solve.ts";
import { loadScene } from "../load-scene.ts";
import { withProgress } from "../progress.ts";
import { summaryOf } from "../summary.ts";
import { print, printJson, warn } from "../terminal.ts";

export function addSolve(program: Command): void {
  program
    .command("solve")
    .description("solve a scene")
    .argument("<SCENE>", "a JSON file, - for standard input, or the id of an example")
    .option("--json", "print the whole result as JSON")
    .action(async (source: string, { json }: { json?: boolean }) => {
      const scene = await loadScene(source);
      const result = await withProgress((onProgress) => solve(scene, { onProgress }));
      result.warnings.forEach(warn);
      if (json) printJson(result);
      else print(summaryOf(scene, result));
    });
}
