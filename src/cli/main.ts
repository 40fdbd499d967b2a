import { Command, CommanderError } from "commander";
import { version } from "../../package.json";
import { Refusal } from "../core/refusal.ts";
import { addExamples } from "./commands/examples.ts";
import { addFit } from "./commands/fit.ts";
import { addServe } from "./commands/serve.ts";
import { addSolve } from "./commands/solve.ts";
import { addSweep } from "./commands/sweep.ts";
import { addVerify } from "./commands/verify.ts";
import { guardStreams, tell } from "./terminal.ts";

/** A new command is one file in commands/ and one entry here. It may set `process.exitCode`. */
const commands = [addServe, addSolve, addFit, addSweep, addExamples, addVerify];

/** Runs the command line and gives its exit code: 2 for refused input, 1 for any other failure. */
export async function main(words: string[]): Promise<number> {
  guardStreams();
  const program = new Command("meshless")
    .version(version)
    .enablePositionalOptions()
    .helpCommand(true)
    .exitOverride()
    .configureOutput({
      outputError: (text) =>
        tell(
          text
            .trim()
            .replace(/^error/, "meshless")
            .replaceAll("\n", " "),
        ),
    });
  for (const add of commands) add(program);
  try {
    await program.parseAsync(words, { from: "user" });
    return Number(process.exitCode ?? 0);
  } catch (error) {
    if (error instanceof CommanderError) return error.exitCode === 0 ? 0 : 2;
    const message = error instanceof Error ? error.message : String(error);
    tell(`meshless: ${error instanceof Refusal ? "" : "failed: "}${message}`);
    return error instanceof Refusal ? 2 : 1;
  }
}
