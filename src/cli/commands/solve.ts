import { existsSync } from "node:fs";
import type { Command } from "commander";
import { run, solve } from "../../core/scene/solve.ts";
import { findExample } from "../../gallery/index.ts";
import { solveMatrix } from "../../gallery/matrix.ts";
import { loadScene } from "../load-scene.ts";
import { withProgress } from "../progress.ts";
import { matrixSummaryOf, summaryOf } from "../summary.ts";
import { print, printJson, warn } from "../terminal.ts";

export function addSolve(program: Command): void {
  program
    .command("solve")
    .description("solve a scene")
    .argument("<SCENE>", "a JSON file, - for standard input, or the id of an example")
    .option("--json", "print the whole result as JSON")
    .action(async (source: string, { json }: { json?: boolean }) => {
      const example = findExample(source);
      if (example?.kind === "matrix" && !existsSync(source)) {
        const result = await withProgress((onProgress) => run(solveMatrix(example.problem()), { onProgress }));
        return json ? printJson(result) : print(matrixSummaryOf(example.title, result));
      }
      const scene = await loadScene(source);
      const result = await withProgress((onProgress) => solve(scene, { onProgress }));
      result.warnings.forEach(warn);
      if (json) printJson(result);
      else print(summaryOf(scene, result));
    });
}
