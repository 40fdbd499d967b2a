import { mkdtempSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { fileURLToPath, pathToFileURL } from "node:url";
import { build } from "vite";

// tsx wraps functions to keep their names, which slows code that makes many closures. So only bundles are timed.

export function builtLibrary(): Promise<typeof import("../src/index.ts")> {
  return import(new URL("../dist/lib/index.js", import.meta.url).href);
}

/** Bundles and loads a module, for parts of the engine that the library does not export. */
export async function bundled<Module>(entry: URL): Promise<Module> {
  const outDir = mkdtempSync(join(tmpdir(), "meshless-bench-"));
  try {
    const lib = { entry: fileURLToPath(entry), formats: ["es" as const], fileName: () => "bundle.mjs" };
    await build({
      configFile: false,
      publicDir: false,
      logLevel: "error",
      build: { outDir, lib, target: "es2023", minify: false },
    });
    return await import(pathToFileURL(join(outDir, "bundle.mjs")).href);
  } finally {
    rmSync(outDir, { recursive: true });
  }
}
