import { spawnSync } from "node:child_process";
import { expect, test } from "vitest";
import { examples } from "../../src/gallery/index.ts";

const meshless = (line) => spawnSync(process.execPath, ["bin/meshless.js", ...line.split(" ")], { encoding: "utf8" });

function jsonOf(line) {
  const { status, stdout } = meshless(`${line} --json`);
  expect(status).toBe(0);
  return JSON.parse(stdout);
}

test("examples lists the gallery", () => {
  expect(jsonOf("examples")).toEqual(examples.map(({ id, title, paper }) => ({ id, title, paper })));
  expect(meshless("examples").stdout).toMatch(/^ling2009-mfs +ling2009 +Choosing/m);
});

test("solve takes the id of a scene or of a matrix", () => {
  expect(jsonOf("solve interp-pins").probes.u[0]).toBeCloseTo(0.33699341, 8);
  expect(jsonOf("solve ling2016-ex1.1").selection).toMatchObject({ rows: [2, 0], columns: [1, 0] });
  expect(meshless("solve ling2016-ex1.1").stdout).toMatch(/^columns, from 1 +2, 1$/m);
});

test("verify prints a paper's figures", () => {
  const [first] = jsonOf("verify interpolation");
  expect(Object.keys(first).join(" ")).toBe(
    "paper case quantity published reference accept computed met reproducesPaper",
  );
  expect(first).toMatchObject({ paper: "interpolation", published: null, met: true, reproducesPaper: false });
});

test.each([
  ["solve interp-pin", 'Did you mean "interp-pins"?'],
  ["verify ling2061", "there are figures for ling2016"],
])("%s is refused", (line, message) => {
  expect(meshless(line)).toMatchObject({ status: 2, stdout: "", stderr: expect.stringContaining(message) });
});
