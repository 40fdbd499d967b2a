import { once } from "node:events";
import { existsSync } from "node:fs";
import { createServer, type Server } from "node:http";
import type { AddressInfo } from "node:net";
import { fileURLToPath } from "node:url";
import { type Command, InvalidArgumentError } from "commander";
import sirv from "sirv";
import { Refusal } from "../../core/refusal.ts";
import { suggestion } from "../../core/words.ts";
import { print } from "../terminal.ts";

const loopback = "127.0.0.1";
/** A browser keeps the saved scene by address, so the port stays the same when it can. */
const usualPort = 4680;

function portArgument(text: string): number {
  if (/^\d+$/.test(text) && Number(text) <= 65535) return Number(text);
  throw new InvalidArgumentError("It must be a whole number from 0 to 65535.");
}

async function listen(server: Server, port?: number): Promise<void> {
  try {
    await once(server.listen(port ?? usualPort, loopback), "listening");
  } catch (error) {
    if (port === undefined) return listen(server, 0);
    const { code } = error as NodeJS.ErrnoException;
    const cause = code === "EADDRINUSE" ? "is in use" : `cannot be used (${code})`;
    throw new Refusal("--port", `port ${port} ${cause}. Choose another, or 0 for any free one.`);
  }
}

async function serve(port?: number): Promise<void> {
  // Relative to the bundle, dist/lib/cli.js.
  const site = fileURLToPath(new URL(/* @vite-ignore */ "../site/", import.meta.url));
  if (!existsSync(`${site}index.html`)) throw new Error('the app is not built yet. Run "npm run build".');
  // With `dev` each file is looked up when asked for, so that a rebuild does not leave the server with stale names.
  const server = createServer(sirv(site, { dev: true, etag: true }));
  await listen(server, port);
  print([`Meshless Lab is at http://${loopback}:${(server.address() as AddressInfo).port}/`, "Press Ctrl+C to stop."]);
}

/** What `meshless` does with no command. */
export function addServe(program: Command): void {
  program
    .description("Meshless Lab. With no command, serves the app on this computer and prints its address.")
    .usage("[--port <number>] | <command> ...")
    .option("--port <number>", `the port to serve on (default: ${usualPort}, or any free one)`, portArgument)
    .argument("[words...]")
    .action(async ([word]: string[], { port }: { port?: number }) => {
      if (word === undefined) return serve(port);
      const names = program.commands.map((command) => command.name());
      throw new Refusal(
        word,
        `there is no such command.${suggestion(word, names) || ` The commands are ${names.join(", ")}.`}`,
      );
    });
}
