import { readdirSync, readFileSync } from "node:fs";
import { posix } from "node:path";
import { parseSync, Visitor } from "vite";
import { describe, expect, test } from "vitest";

/** A folder of the engine may import from those before it. The files directly in src/core come first of all. */
const layers = [
  "",
  "linalg",
  "expression",
  "geometry",
  "kernels",
  "problem",
  "trial",
  "forms",
  "solvers",
  "evolution",
  "scene",
  "study",
];

/** What each part beside the engine may import from. */
const parts = {
  "index.ts": ["core"],
  io: ["core"],
  gallery: ["core"],
  lessons: ["core"],
  workers: ["core", "io", "gallery"],
  app: ["core", "io", "gallery", "lessons", "workers"],
  cli: ["core", "io", "gallery"],
};

const interfacePackage = /^(react|react-dom|@mantine|@tabler|zustand|zundo|plotly\.js|katex|comlink)($|\/)/;
const nodePackage = /^(node:|(fs|path|os|url|commander|sirv|cli-progress)($|\/))/;
const hostGlobals = new Set(["window", "document", "navigator", "localStorage", "self", "process", "Buffer"]);

/** The modules that a file imports in any way, and the globals of a host that it reaches into. */
function usesOf(path, code) {
  const { program, errors } = parseSync(path, code);
  if (errors.length > 0) throw new Error(`${path}: ${errors[0].message}`);
  const [imports, reached, declared] = [[], new Set(), new Set()];
  const add = ({ source }) => void (source && imports.push(source.value ?? "a computed name"));
  const declare = ({ params }) => params.forEach(({ name }) => declared.add(name));
  new Visitor({
    ImportDeclaration: add,
    ImportExpression: add,
    ExportAllDeclaration: add,
    ExportNamedDeclaration: add,
    TSImportType: add,
    FunctionDeclaration: declare,
    ArrowFunctionExpression: declare,
    VariableDeclarator: ({ id }) => void declared.add(id.name),
    MemberExpression: ({ object }) => void (hostGlobals.has(object.name) && reached.add(object.name)),
  }).visit(program);
  return { imports, globals: [...reached].filter((name) => !declared.has(name)) };
}

function placeOf(path) {
  const [root, part, ...rest] = path.split("/");
  return { part: root === "src" ? part : root, layer: layers.indexOf(rest.length > 1 ? rest[0] : "") };
}

function isAllowed(path, name) {
  const from = placeOf(path);
  if (!name.startsWith(".")) {
    if (name === "a computed name") return false;
    if (name === "comlink" && from.part === "workers") return true;
    return interfacePackage.test(name) ? from.part === "app" : !nodePackage.test(name) || from.part === "cli";
  }
  const to = placeOf(posix.join(posix.dirname(path), name));
  if (from.part === "core") return to.part === "core" && to.layer <= from.layer;
  if (to.part === "package.json") return from.part === "app" || from.part === "cli";
  return to.part === from.part || parts[from.part].includes(to.part);
}

function faultsOf(path, code) {
  const { part, layer } = placeOf(path);
  if (part === "core" ? layer < 0 : !parts[part]) return [`${path} is in a folder that has no place in the order`];
  const { imports, globals } = usesOf(path, code);
  return [
    ...imports.filter((name) => !isAllowed(path, name)).map((name) => `${path} imports ${name}`),
    ...(["app", "cli", "workers"].includes(part) ? [] : globals).map((name) => `${path} uses ${name}`),
  ];
}

test("every source file keeps the import order", () => {
  const paths = ["src", "workers"]
    .flatMap((root) => readdirSync(root, { recursive: true }).map((path) => `${root}/${path.replaceAll("\\", "/")}`))
    // AssemblyScript is a dialect of its own, and its compiler sees only its folder.
    .filter((path) => /\.tsx?$/.test(path) && !path.includes("/simd/"));
  expect(paths).toContain("src/core/scene/solve.ts");
  expect(paths.flatMap((path) => faultsOf(path, readFileSync(path, "utf8")))).toEqual([]);
});

describe("the check", () => {
  test.each([
    ["src/core/linalg/a.ts", 'import { b } from "../scene/b.ts";'],
    ["src/core/linalg/a.ts", 'import type { B } from "../kernels/b.ts";'],
    ["src/core/linalg/a.ts", 'type B = import("../kernels/b.ts").B;'],
    ["src/core/trial/deep/a.ts", 'export * from "../../forms/b.ts";'],
    ["src/core/a.ts", 'export { b } from "./linalg/b.ts";'],
    ["src/core/scene/a.ts", 'const b = await import("../../io/csv.ts");'],
    ["src/core/scene/a.ts", "const b = await import(name);"],
    ["src/core/scene/a.ts", 'import "../../gallery/index.ts";'],
    ["src/core/scene/a.ts", 'import { useState } from "react";'],
    ["src/core/scene/a.ts", 'document.title = "";'],
    ["src/core/unknown/a.ts", ""],
    ["src/io/a.ts", 'import "node:fs";'],
    ["src/io/a.ts", 'import "../app/b.ts";'],
    ["workers/jobs/a.ts", 'import "../../src/app/b.ts";'],
    ["src/app/a.tsx", 'import "../cli/b.ts";'],
  ])("fails %s for %s", (path, code) => {
    expect(faultsOf(path, code)).toHaveLength(1);
  });

  test("passes imports from above, and ignores comments, text and local names", () => {
    const code = `import "../linalg/b.ts"; import "../task.ts"; // import "react";
      const window = ['import "react"']; window.pop();`;
    expect(faultsOf("src/core/forms/a.ts", code)).toEqual([]);
  });
});
