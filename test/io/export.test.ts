import { spawnSync } from "node:child_process";
import { mkdirSync, mkdtempSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join, resolve } from "node:path";
import { pathToFileURL } from "node:url";
import Papa from "papaparse";
import { afterAll, describe, expect, test } from "vitest";
import { kernelNames } from "../../src/core/kernels/catalog.ts";
import { solve } from "../../src/index.ts";
import { writeCsv } from "../../src/io/csv.ts";
import { writeLatex } from "../../src/io/latex.ts";
import { checksumOf } from "../../src/io/link-text.ts";
import { packScene, unpackScene } from "../../src/io/link.ts";
import { resultLatex } from "../../src/io/result-table.ts";
import { typescriptScript } from "../../src/io/typescript-script.ts";
import { fileOf } from "../../workers/jobs/files.ts";

const folder = mkdtempSync(join(tmpdir(), "meshless-export-"));
afterAll(() => rmSync(folder, { recursive: true }));

const works = (command, ...args) => spawnSync(command, args).status === 0;
const python = ["python3", "python", "/usr/bin/python3"].find((name) => works(name, "-c", "import scipy"));

function run(command, ...args) {
  const env = { ...process.env, OPENBLAS_NUM_THREADS: "1" };
  const { status, stdout, stderr } = spawnSync(command, args, { cwd: folder, encoding: "utf8", env });
  expect(status, stdout + stderr).toBe(0);
  return stdout;
}

const textOf = (scene, kind) => fileOf(scene, kind).text();
const put = (name, text) => writeFileSync(join(folder, name), text);

/** It would end a string or a comment in either language, if it could. */
const title = `"""'''*/ \`\${1}\` \\ "); raise SystemExit(3) #\n\r\u2028\0process.exit(3); é ε 😀`;
const domain = { type: "box", min: [0, 0], max: [2, 1] };
const probes = [
  [0.3, 0.6],
  [1.7, 0.15],
];
const franke = { title, target: "franke(x/2, y)", domain, nodes: { type: "halton", count: 30 }, probes };
const poisson = {
  title,
  equations: ["lap(u) = 6"],
  boundary: [{ conditions: ["u = auto"] }],
  exact: { u: "x^2 + 2*y^2" },
  domain,
  nodes: { type: "grid", counts: [7, 5] },
};

describe.skipIf(!python)("with SciPy", () => {
  test("Python scripts give the library's values, for every kernel and way of fitting", async () => {
    const methods = [
      ...kernelNames.map((kernel) => ({ kernel, epsilon: /^(wu|wendland)/.test(kernel) ? 0.8 : 2.5 })),
      // These go the long way with the kernels that SciPy has.
      ...kernelNames.slice(0, 9).map((kernel) => ({ kernel, epsilon: 2.5, solver: "qr" })),
      {},
      { kernel: "generalized_multiquadric", exponent: -1.5, epsilon: 2 },
      { kernel: "polyharmonic", order: 4 },
      { kernel: "matern", order: 1, epsilon: 2 },
      { kernel: "cubic", smoothing: 0.1, scaleAxes: true },
      {
        kernel: "matern_3_2",
        epsilon: 2,
        degree: 2,
        scaleAxes: true,
        smoothing: probes.flatMap(() =>
          Array(15)
            .fill(0)
            .map((_, i) => i / 50),
        ),
      },
      { kernel: "gaussian", epsilon: { rule: "random", min: 2, max: 3 }, degree: -1 },
      { kernel: "gaussian", epsilon: 2, solver: "p-greedy", maxCenters: 12 },
      { epsilon: 2, degree: 1, solver: "block-greedy", maxCenters: 12 },
      { epsilon: 1, solver: "svd", tolerance: 1e-3 },
      { epsilon: 1, solver: "qr", tolerance: 1e-3 },
      { name: "symmetric", epsilon: 2 },
      { kernel: "gaussian", epsilon: 1.5, solver: "rbf-qr" },
      { epsilon: 2, precision: "double-double" },
    ];
    const scenes = [
      ...methods.map((method) => ({ ...franke, method })),
      { ...franke, centers: { type: "halton", count: 12 }, method: { epsilon: 2, degree: 1 } },
      {
        title,
        data: { points: [[0], [1], [3], [4]], values: [1, 2, 0, 5] },
        probes: [[2]],
        method: { kernel: "matern_5_2" },
      },
      {
        ...franke,
        domain: { type: "ball", center: [0, 0, 0], radius: 1 },
        probes: [[0.1, 0.2, 0.3]],
        method: { kernel: "power" },
      },
    ];
    for (const [k, scene] of scenes.entries()) put(`fit${k}.py`, await textOf(scene, "python"));
    put("unprobed.py", await textOf({ ...franke, probes: undefined }, "python"));
    const all = `import json, runpy
scripts = [runpy.run_path(f"fit{k}.py") for k in range(${scenes.length})]
print(json.dumps([[s["title"], s["fit"](s["places"]).tolist()] for s in scripts]))
runpy.run_path("unprobed.py", run_name="__main__")`;
    const [first, ...printed] = run(python, "-c", all).trim().split("\n");
    const answers = JSON.parse(first);
    for (const [k, scene] of scenes.entries()) {
      const { probes } = await solve(scene);
      const values = probes.u.map((value) => expect.closeTo(value, 7));
      expect.soft(answers[k], JSON.stringify(scene.method)).toEqual([title, values]);
    }
    expect(printed).toHaveLength(14);
    expect(Number(printed.at(-1).split(":")[1])).toBeLessThan(1e-6);
  });

  test("SciPy solves the exported systems, dense and sparse, to the exact values", async () => {
    const line = { target: "x^2", domain: { type: "box", min: [0], max: [2] }, nodes: { type: "grid", count: 3 } };
    const scenes = {
      dense: { ...line, centers: { type: "list", points: [[0], [0.5]] }, method: { kernel: "linear", degree: -1 } },
      sparse: { ...poisson, method: { name: "rbf-fd" } },
    };
    for (const [name, scene] of Object.entries(scenes))
      for (const kind of ["matrix", "rightSide"]) put(`${name}-${kind}.mtx`, await textOf(scene, kind));
    const read = `import json
from scipy.io import mmread
from scipy.sparse.linalg import spsolve
u = spsolve(mmread("sparse-matrix.mtx").tocsc(), mmread("sparse-rightSide.mtx"))
print(json.dumps([mmread("dense-matrix.mtx").tolist(), mmread("dense-rightSide.mtx").tolist(), sorted(u)]))`;
    const [matrix, rightSide, values] = JSON.parse(run(python, "-c", read));
    const distances = [0, 1, 2].map((x) => [0, 0.5].map((center) => expect.closeTo(-Math.abs(x - center), 14)));
    expect([matrix, rightSide]).toEqual([distances, [[0], [1], [4]]]);
    const exact = Array.from({ length: 35 }, (_, i) => ((i % 7) / 3) ** 2 + 2 * (Math.floor(i / 7) / 4) ** 2);
    expect(values).toEqual(exact.sort((a, b) => a - b).map((value) => expect.closeTo(value, 8)));
  });
});

test("what cannot be exported is refused", () => {
  expect(() => fileOf(poisson, "python")).toThrow(/interpolation by a global kernel/);
  expect(() => fileOf({ ...franke, method: { name: "rbf-fd" } }, "python")).toThrow(/global kernel/);
  const nonlinear = { ...poisson, equations: ["lap(u) + u^2 = auto"], method: { epsilon: 1 } };
  expect(() => fileOf(nonlinear, "rightSide")).toThrow(/Jacobian/);
  const method = { solver: "p-greedy", maxCenters: 2, epsilon: 2 };
  expect(() => fileOf({ ...franke, nodes: { type: "halton", count: 3200 }, method }, "matrix")).toThrow(/10 million/);
});

test("a TypeScript script runs, and gives the library's result", async () => {
  const library = join(folder, "node_modules/meshless-lab");
  mkdirSync(library, { recursive: true });
  writeFileSync(join(library, "package.json"), '{"type": "module", "exports": "./index.js"}');
  writeFileSync(join(library, "index.js"), `export * from "${pathToFileURL(resolve("src/index.ts"))}";`);
  const scene = { ...poisson, probes, method: { epsilon: 1 } };
  put("scene.mts", typescriptScript(scene));
  const printed = run(process.execPath, resolve("node_modules/tsx/dist/cli.mjs"), "scene.mts");
  expect(JSON.parse(printed)).toEqual(await solve(scene));
});

describe("a VTK file", () => {
  /** Follows the format's own counts, so that a wrong one derails it. */
  function readVtk(text) {
    const [version, , ascii, dataset, ...rest] = text.split("\n");
    expect([version, ascii, dataset]).toEqual(["# vtk DataFile Version 3.0", "ASCII", "DATASET UNSTRUCTURED_GRID"]);
    const words = rest.join(" ").trim().split(" ");
    let at = 0;
    const take = (count) => words.slice(at, (at += count));
    const rows = (count, width) => Array.from({ length: Number(count) }, () => take(width).map(Number));
    const points = rows(take(3)[1], 3);
    const [, count, size] = take(3);
    const cells = rows(count, size / count).map(([, ...corners]) => corners.map((corner) => points[corner]));
    const types = new Set(rows(take(2)[1], 1).flat());
    expect(take(2)).toEqual(["POINT_DATA", String(points.length)]);
    const data = {};
    while (at < words.length) {
      const [kind, name] = take(words[at] === "SCALARS" ? 6 : 3);
      data[decodeURIComponent(name)] = rows(points.length, kind === "SCALARS" ? 1 : 3);
    }
    return { points, cells, types, data };
  }
  const sum = (values) => values.reduce((a, b) => a + b);
  const worst = ({ points, data }, name, exact) =>
    points.reduce(
      (most, point, i) => Math.max(most, ...exact(...point).map((v, k) => Math.abs(v - data[name][i][k]))),
      0,
    );

  test("covers a domain with a hole by triangles, with fields, definitions, errors and a vector", async () => {
    const file = readVtk(
      await textOf(
        {
          title,
          fields: ["u", "v"],
          definitions: { σ: "u_x + v" },
          equations: ["lap(u) = 0", "lap(v) = 0"],
          boundary: [{ conditions: ["u = auto", "v = auto"] }],
          exact: { u: "3*x", v: "x - y" },
          domain: { type: "difference", of: [domain, { type: "ball", center: [1, 0.5], radius: 0.25 }] },
          nodes: { type: "halton", count: 40 },
          method: { epsilon: 3, degree: 1 },
        },
        "fields",
      ),
    );
    const area = ([a, b, c]) => Math.abs((b[0] - a[0]) * (c[1] - a[1]) - (b[1] - a[1]) * (c[0] - a[0])) / 2;
    expect(file.types).toEqual(new Set([5]));
    expect(sum(file.cells.map(area))).toBeCloseTo(2 - Math.PI / 16, 3);
    expect(worst(file, "σ", (x, y) => [3 + x - y])).toBeLessThan(1e-8);
    expect(worst(file, "v.error", () => [0])).toBeLessThan(1e-8);
    expect(worst(file, "u-v", (x, y) => [3 * x, x - y, 0])).toBeLessThan(1e-8);
  });

  test("of a run in time holds its end", async () => {
    const equations = ["u_t - lap(u) = auto"];
    const heating = { equations, exact: { u: "t + x" }, definitions: { g: "t*u" }, time: { end: 2, step: 1 } };
    const file = readVtk(await textOf({ ...poisson, ...heating, method: { name: "rbf-fd" } }, "fields"));
    expect(worst(file, "g", (x) => [2 * (2 + x)])).toBeLessThan(1e-6);
    expect(worst(file, "g.error", () => [0])).toBeLessThan(1e-6);
  });

  test.each([
    { type: 3, max: [2], target: "2*x", edges: [1] },
    { type: 12, max: [2, 1, 0.5], target: "2*x + y - z", edges: [1, 3, 4] },
  ])("fills a box with cells of type $type", async ({ type, max, target, edges }) => {
    const box = { type: "box", min: max.map(() => 0), max };
    const scene = { target, domain: box, nodes: { type: "halton", count: 8 }, method: { kernel: "cubic" } };
    const file = readVtk(await textOf(scene, "fields"));
    const volume = (cell) => edges.reduce((product, corner, axis) => product * (cell[corner][axis] - cell[0][axis]), 1);
    expect(file.types).toEqual(new Set([type]));
    expect(sum(file.cells.map(volume))).toBeCloseTo(type === 3 ? 2 : 1, 8);
    expect(worst(file, "u", (x, y, z) => [2 * x + y - z])).toBeLessThan(1e-8);
  });
});

describe("a LaTeX table", () => {
  const texts = [
    String.raw`\typeout{obeyed} \end{tabular}`,
    "[1cm] a & b \\\\ 50% #1 $x_1^^5c$ ~}{",
    '*<|>"`\n\nε ≤ 10⁻³ -- é',
  ];

  test("rounds its numbers and escapes its text", () => {
    const table = writeLatex(
      ["a_b", "ε"],
      [
        ["[x] & 5%", -1.2345e-7],
        [undefined, 999.7],
        [true, 12000],
        ["a\nb", 0.5],
      ],
    );
    expect(table.split("\n").filter((line) => line.endsWith("\\\\"))).toEqual([
      String.raw`  a\_b & $\varepsilon$ \\`,
      String.raw`  {[}x] \& 5\% & $-1.23 \times 10^{-7}$ \\`,
      String.raw`   & $1.00 \times 10^{3}$ \\`,
      String.raw`  yes & $12000$ \\`,
      String.raw`  a b & $0.500$ \\`,
    ]);
  });

  test("of results holds the solve's figures", async () => {
    const scene = { ...poisson, probes, method: { epsilon: 1 } };
    const result = await solve(scene);
    const table = resultLatex(scene, result);
    const valueOf = (name) =>
      Number(
        table
          .split(`${name} & $`)[1]
          .split("}$")[0]
          .split("$")[0]
          .replace(String.raw` \times 10^{`, "e"),
      );
    expect(valueOf("Max error of u") / result.error.u.max).toBeCloseTo(1, 2);
    expect(valueOf("u(0.3, 0.6)")).toBeCloseTo(0.81, 1);
  });

  test.skipIf(!works("pdflatex", "--version"))("compiles with no package, and none of its text is obeyed", () => {
    const rows = texts.map((text, k) => [text, [NaN, -Infinity, 1e-9][k]]);
    const table = writeLatex(texts.slice(0, 2), rows, { caption: texts.join(" ") });
    put("table.tex", `\\documentclass{article}\\begin{document}\n${table}\\end{document}\n`);
    // A draft needs no fonts made for it.
    const log = run("pdflatex", "-halt-on-error", "-no-shell-escape", "-draftmode", "table.tex");
    expect(log.split("\n")).not.toContain("obeyed");
  });
});

test("CSV keeps every bit of a number, and no text in it is a formula", () => {
  const texts = ["=1+1", "+A1", "-2+3", "@SUM(A1)", " =1", "\t=1", "\n=1"];
  const [header, row] = Papa.parse(writeCsv([...texts, 'a,"b"\n=c'], [[-0.1 - 0.2, 5e-324]])).data;
  expect(header).toEqual([...texts.map((text) => `'${text}`), 'a,"b"\n=c']);
  expect(row.map(Number)).toEqual([-0.1 - 0.2, 5e-324]);
});

test("a link's checksum catches the changed letters that would otherwise open another scene", () => {
  const scene = { ...poisson, title: "Plain" };
  const payload = packScene(scene);
  const check = checksumOf(payload);
  const changed = [...payload].map(
    (letter, i) => payload.slice(0, i) + (letter === "A" ? "B" : "A") + payload.slice(i + 1),
  );
  const opens = (...link) => {
    try {
      return Boolean(unpackScene(...link));
    } catch {
      return false;
    }
  };
  expect(changed.filter((text) => opens(text)).length).toBeGreaterThan(0);
  expect(changed.filter((text) => opens(text, check))).toEqual([]);
  for (const ending of [check, `${check}).`, check.slice(0, 3)]) expect(unpackScene(payload, ending)).toEqual(scene);
});
