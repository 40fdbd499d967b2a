import { spawn, spawnSync } from "node:child_process";
import { once } from "node:events";
import { cpSync, mkdirSync, mkdtempSync, readFileSync, rmSync, symlinkSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join, resolve } from "node:path";
import { afterAll, expect, test } from "vitest";

const bin = resolve("bin/meshless.js");
const folder = mkdtempSync(join(tmpdir(), "meshless-"));
afterAll(() => rmSync(folder, { recursive: true }));

const node = (...words) => spawnSync(process.execPath, words, { cwd: folder, encoding: "utf8" });
const meshless = (line) => node(bin, ...line.split(" "));
const blockOf = (page, language) =>
  readFileSync(`docs/${page}.md`, "utf8").split(`\`\`\`${language}\n`)[1].split("```")[0];

const files = {
  "heights.csv": blockOf("tables", "text"),
  "points.csv": "x,y\n0.25,0.5\n",
  "many.csv": "0.25,0.5\n".repeat(20_000),
  "twice.csv": "x,y,z\n0,0,1\n0,0,3\n1,0,2\n0,1,2\n",
  "noisy.csv": Array.from({ length: 41 }, (_, i) => `${i},${i / 40 + (-1) ** i}`).join("\n"),
  "middle.csv": "20\n",
  "open.csv": "x\ty\n5\t1,234\n",
  "scene.json": JSON.stringify({
    title: "\x1b[2J\x9b",
    data: { points: [[0], [1]], values: [1, 3] },
    method: { kernel: "cubic" },
    probes: [[0.25]],
  }),
  "example.mjs": blockOf("library", "js"),
};
for (const [name, text] of Object.entries(files)) writeFileSync(join(folder, name), text);

test("fit reproduces the plane in the manual's table, and reports the skipped row", () => {
  const { status, stdout, stderr } = meshless("fit heights.csv --at points.csv");
  expect(status).toBe(0);
  expect(stdout).toMatch(/^x,y,height\n0.25,0.5,[\d.]+\n$/);
  expect(Number(stdout.split(",").at(-1))).toBeCloseTo(10.5 + 2 * 0.25 + 4 * 0.5, 10);
  expect(stderr).toContain('(line 6): no value for "height"');
});

test("fit averages duplicates when told to", () => {
  expect(Number(meshless("fit twice.csv --at points.csv --duplicates average").stdout.split(",").at(-1))).toBeCloseTo(
    2,
    10,
  );
});

test("solve prints JSON, or a summary without control characters", () => {
  expect(JSON.parse(meshless("solve scene.json --json").stdout).probes.u[0]).toBeCloseTo(1.5, 10);
  expect(meshless("solve scene.json").stdout.split("\n")[0]).toBe("\\u001b[2J\\u009b");
});

test.each([
  ["solve absent.json", /no such file/],
  ["solve points.csv", /line 1, column 1/],
  ["slove", /Did you mean "solve"/],
  ["fit heights.csv", /--at/],
  ["fit twice.csv --at points.csv", /lines 2 and 3.*--duplicates average/],
  ["fit open.csv --at points.csv", /line 2: "1,234".*--decimal point/],
  ["fit heights.csv --at open.csv", /--at-decimal comma/],
  ["fit heights.csv --at points.csv --epsilon -1", /--epsilon: must be greater than 0/],
  ["fit heights.csv --at points.csv --value heigth", /Did you mean "height"/],
])("refuses %s in one line", (line, message) => {
  const { status, stdout, stderr } = meshless(line);
  expect([status, stdout, stderr.trim().split("\n").length]).toEqual([2, "", 1]);
  expect(stderr).toMatch(message);
});

test("fit advises smoothing for noisy data, and takes its own advice", () => {
  const [advice] = /--smoothing \w+/.exec(meshless("fit noisy.csv --at middle.csv").stderr);
  const { stdout } = meshless(`fit noisy.csv --at middle.csv ${advice}`);
  expect(Math.abs(stdout.split(",").at(-1) - 0.5)).toBeLessThan(0.1);
});

test("a closed pipe is no failure", async () => {
  const child = spawn(process.execPath, [bin, "fit", "heights.csv", "--at", "many.csv"], { cwd: folder });
  child.stdout.destroy();
  expect((await once(child, "exit"))[0]).toBe(0);
});

test("serves the app on loopback, and refuses a port in use", async () => {
  const child = spawn(process.execPath, [bin, "--port", "0"]);
  try {
    const [line] = await Promise.race([once(child.stdout, "data"), once(child.stderr, "data")]);
    const [address, port] = /http:\/\/127\.0\.0\.1:(\d+)\//.exec(line);
    expect(await (await fetch(address)).text()).toBe(readFileSync("dist/site/index.html", "utf8"));
    expect(meshless(`--port ${port}`).stderr).toContain("is in use");
  } finally {
    child.kill();
  }
});

test("says what to run before the first build", () => {
  cpSync(bin, join(folder, "bin/meshless.mjs"));
  expect(node("bin/meshless.mjs").stderr).toContain("npm run build");
});

test("the manual's library example runs against the built package", () => {
  mkdirSync(join(folder, "node_modules"));
  symlinkSync(resolve("."), join(folder, "node_modules/meshless-lab"), "junction");
  const [status, value] = node("example.mjs").stdout.split(" ");
  expect(status).toBe("ok");
  expect(Number(value)).toBeCloseTo(0.25, 3);
});
