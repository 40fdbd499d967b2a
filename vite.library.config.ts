import { writeFileSync } from "node:fs";
import { defineConfig, type Plugin } from "vite";
import * as z from "zod";
import { sceneSchema } from "./src/core/scene/schema.ts";

const jsonSchema: Plugin = {
  name: "scene-json-schema",
  applyToEnvironment: ({ name }) => name === "client",
  writeBundle() {
    const schema = { title: "Meshless Lab scene", ...z.toJSONSchema(sceneSchema, { io: "input" }) };
    writeFileSync("dist/scene.schema.json", `${JSON.stringify(schema, null, 2)}\n`);
  },
};

// Separate bundles, so that nothing of Node's reaches the one that browsers load. Each is one file, which starts quickly.
export default defineConfig({
  publicDir: false,
  logLevel: "warn",
  plugins: [jsonSchema],
  builder: {},
  build: { outDir: "dist/lib", target: "es2023", minify: false },
  environments: {
    client: {
      build: {
        lib: { entry: "src/index.ts", formats: ["es"], fileName: "index" },
        license: { fileName: "index.licenses.md" },
        // The published types refer to zod, so users install it anyway.
        rolldownOptions: { external: ["zod"] },
      },
    },
    ssr: {
      resolve: { noExternal: true },
      build: {
        emptyOutDir: false,
        license: { fileName: "cli.licenses.md" },
        rolldownOptions: { input: "src/cli/main.ts", output: { entryFileNames: "cli.js", codeSplitting: false } },
      },
    },
    sweep: {
      consumer: "server",
      resolve: { noExternal: true },
      build: { emptyOutDir: false, rolldownOptions: { input: "src/cli/sweep-worker.ts" } },
    },
  },
});
