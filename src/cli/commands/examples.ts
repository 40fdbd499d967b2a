import type { Command } from "commander";
import { examples } from "../../gallery/index.ts";
import { aligned } from "../columns.ts";
import { print, printJson } from "../terminal.ts";

export function addExamples(program: Command): void {
  program
    .command("examples")
    .description("list the gallery; solve takes these ids")
    .option("--json", "print the list as JSON")
    .action(({ json }: { json?: boolean }) => {
      if (json) printJson(examples.map(({ id, title, paper }) => ({ id, title, paper })));
      else print(aligned([["id", "paper", "title"], ...examples.map(({ id, paper, title }) => [id, paper, title])]));
    });
}
