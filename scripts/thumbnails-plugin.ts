import { execFile } from "node:child_process";
import { availableParallelism } from "node:os";
import { join } from "node:path";
import { promisify } from "node:util";
import type { Plugin, ResolvedConfig } from "vite";
import type { Share } from "./thumbnails/main.ts";

const mostProcesses = 4;

/** Other processes do the solving, so that it runs beside the bundler and the engine stays out of Vite's config. */
async function drawAll({ root, cacheDir, logger }: ResolvedConfig): Promise<Map<string, string>> {
  const count = Math.min(mostProcesses, availableParallelism());
  const shares = await Promise.all(
    Array.from({ length: count }, async (_, index): Promise<Share> => {
      const script = ["scripts/thumbnails/main.ts", join(cacheDir, "thumbnails"), `${index}`, `${count}`];
      const { stdout } = await promisify(execFile)(process.execPath, ["--import", "tsx", ...script], {
        cwd: root,
        maxBuffer: 2 ** 28,
      });
      return JSON.parse(stdout);
    }),
  );
  for (const remark of shares.flatMap(({ remarks }) => remarks)) logger.warn(remark);
  return new Map(shares.flatMap(({ pictures }) => pictures.map(({ id, svg }) => [`thumbnails/${id}.svg`, svg])));
}

/** Gives the site a `thumbnails/ID.svg` for every example of the gallery. */
export function thumbnails(): Plugin {
  let config: ResolvedConfig;
  let files: Promise<Map<string, string>> | undefined;
  return {
    name: "thumbnails",
    configResolved: (resolved) => void (config = resolved),
    buildStart() {
      if (config.command === "build") files = drawAll(config);
    },
    async generateBundle() {
      for (const [fileName, source] of await files!) this.emitFile({ type: "asset", fileName, source });
    },
    configureServer({ middlewares, watcher }) {
      watcher.on("change", () => (files = undefined));
      middlewares.use("/thumbnails", ({ url }, response, next) => {
        (files ??= drawAll(config)).then((known) => {
          const svg = known.get(`thumbnails${url}`);
          return svg ? response.setHeader("Content-Type", "image/svg+xml").end(svg) : next();
        }, next);
      });
    },
  };
}
