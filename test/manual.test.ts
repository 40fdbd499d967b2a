import { existsSync, readdirSync, readFileSync } from "node:fs";
import { posix } from "node:path";
import { describe, expect, it } from "vitest";
import * as z from "zod";
import { builtins } from "../src/core/expression/builtins.ts";
import { methodCatalog } from "../src/core/scene/methods/catalog.ts";
import { sceneSchema } from "../src/core/scene/schema.ts";
import { solverCatalog } from "../src/core/solvers/catalog.ts";
import { kernelNames } from "../src/index.ts";
import { pages } from "./manual-pages.ts";

const found = (text, pattern) => [...text.matchAll(pattern)].map(([, part]) => part);
const proseOf = (text) => text.replaceAll(/```.*?```/gs, "");
const anchorsOf = (text) =>
  found(proseOf(text), /^#+ (.+)$/gm).map((heading) =>
    heading
      .toLowerCase()
      .replaceAll(/[^\p{L}\d -]/gu, "")
      .replaceAll(" ", "-"),
  );

describe.each([...pages])("%s", (path, text) => {
  it("links only to files and headings that exist", () => {
    const broken = found(proseOf(text), /\]\((?!https:)([^)]+)\)/g).filter((link) => {
      const [file, anchor] = link.split("#");
      const target = file ? posix.join(posix.dirname(path), file) : path;
      return !existsSync(target) || (anchor && !anchorsOf(pages.get(target)).includes(anchor));
    });
    expect(broken).toEqual([]);
  });

  it("names only source files that exist", () => {
    const files = found(text, /`([\w-]+\/[\w./-]+\.tsx?)`/g);
    expect(files.filter((file) => !existsSync(file) && !existsSync(`src/core/${file}`))).toEqual([]);
  });
});

it("lists every page in the README", () => {
  const unlisted = [...pages.keys()].filter((path) => !pages.get("README.md").includes(`](${path})`));
  expect(unlisted).toEqual(["README.md"]);
});

/** The keys of a JSON Schema, and the words that they may take. */
function wordsOf(schema) {
  if (typeof schema !== "object" || schema === null) return [];
  const own = [...Object.keys(schema.properties ?? {}), ...(schema.enum ?? []), schema.const];
  return [...own.filter((word) => typeof word === "string"), ...Object.values(schema).flatMap(wordsOf)];
}

const sourceIn = (folder) =>
  readdirSync(folder, { recursive: true })
    .filter((name) => name.endsWith(".ts"))
    .map((name) => readFileSync(`${folder}/${name}`, "utf8"))
    .join("\n");

const asCode = new Set(
  [...pages.values()].flatMap((text) => found(proseOf(text), /`([^`]+)`/g).flatMap((code) => code.split(/[^\w$-]+/))),
);

it.each(
  Object.entries({
    "key and choice of a scene": wordsOf(z.toJSONSchema(sceneSchema)),
    kernel: kernelNames,
    "method and solver": [...methodCatalog, ...solverCatalog].map(({ name }) => name),
    function: [...builtins.keys()],
    warning: found(sourceIn("src"), /\bcode: "([a-z-]+)"/g),
    export: found(readFileSync("src/index.ts", "utf8"), /(\w+)(?=,| \})/g),
    flag: found(sourceIn("src/cli"), /[oO]ption\(\s*"(--[a-z-]+)/g),
  }),
)("names every %s", (_kind, names) => {
  expect(names.length).toBeGreaterThan(10);
  expect(names.filter((name) => !asCode.has(name))).toEqual([]);
});
