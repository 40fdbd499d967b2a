import { spawn, spawnSync } from "node:child_process";
import { once } from "node:events";
import { readFileSync } from "node:fs";
import Papa from "papaparse";
import { expect, test } from "vitest";
import { solve } from "../../src/index.ts";

const scene = {
  parameters: { k: 2 },
  domain: { type: "box", min: [0], max: [1] },
  target: "sin(k*pi*x)",
  nodes: { type: "grid", counts: [12] },
  method: { kernel: "gaussian", epsilon: 5 },
  measures: { middle: "at(u, 0.5)" },
};

const wordsOf = (line) => ["bin/meshless.js", "sweep", ...line.split(" ")];
const rowsOf = (csv) => Papa.parse(csv.trim(), { header: true, dynamicTyping: true }).data;
const sweep = (line, input = scene) =>
  spawnSync(process.execPath, wordsOf(line), { encoding: "utf8", input: JSON.stringify(input) });

test("prints the figures of solve in order, on any number of workers", async () => {
  const line = "- --vary method.epsilon --from 16 --to 1 --steps 5 --log --workers";
  const { status, stdout } = sweep(`${line} 3`);
  expect(status).toBe(0);
  expect(stdout).toMatch(/^method\.epsilon,error\.max,/);
  expect(sweep(`${line} 1`).stdout).toBe(stdout);
  const rows = rowsOf(stdout);
  expect(rows.map((row) => row["method.epsilon"])).toEqual([16, 8, 4, 2, 1]);
  const result = await solve({ ...scene, method: { ...scene.method, epsilon: 4 }, report: ["leaveOneOut"] });
  expect(rows[2]).toMatchObject({
    "error.max": result.error.u.max,
    leaveOneOut: result.leaveOneOut,
    condition: result.condition,
    "measures.middle": result.measures.middle,
    ruledByRounding: false,
    failure: null,
  });
  expect(rows[4].ruledByRounding).toBe(true);
});

test("makes a grid of two numbers, with a row and a reason for each failed run", () => {
  const { status, stdout, stderr } = sweep(
    "- --vary parameters.k --from 1 --to 3 --steps 2 --vary nodes.count --from 41 --to 50000 --steps 2 --log",
  );
  const rows = rowsOf(stdout);
  expect(status).toBe(0);
  expect(rows.map((row) => `${row["parameters.k"]} ${row["nodes.count"]}`)).toEqual([
    "1 41",
    "1 50000",
    "3 41",
    "3 50000",
  ]);
  expect(rows[0]["measures.middle"]).toBeCloseTo(1, 5);
  expect(rows[2]["measures.middle"]).toBeCloseTo(-1, 4);
  expect(rows[1]).toMatchObject({ "error.max": null, failure: expect.stringContaining("20 GB") });
  expect(stderr).toContain("2 of 4 runs failed");
});

test("runs the manual's line on an example of the gallery", () => {
  const [, line] = readFileSync("docs/command-line.md", "utf8").match(/^meshless sweep (.*)$/m);
  const errors = rowsOf(sweep(line).stdout).map((row) => row["error.max"]);
  expect(errors).toHaveLength(21);
  expect(3 * Math.min(...errors)).toBeLessThan(Math.min(errors[0], errors[20]));
});

test.each([
  ["--vary method.epsilom --from 1 --to 2 --steps 2", /"epsilon"/],
  ["--vary method.epsilon --from 0 --to 2 --steps 2 --log", /--from: must be greater than 0/],
  ["--vary method.epsilon --from 1 --to 2 --steps 2 --workers 0", /--workers/],
  ["--vary method.epsilon --vary nodes.count --from 1 --to 2 --steps 2", /missing for --vary method\.epsilon/],
  ["--vary method.epsilon --from 1 --to 2 --steps 200 --vary parameters.k --from 1 --to 2 --steps 200", /40000 runs/],
  ["--vary method.degree --from 20 --to 21 --steps 2", /no run succeeded: method\.degree/],
])("refuses %s in one line", (flags, message) => {
  const { status, stdout, stderr } = sweep(`- ${flags}`);
  // A slow machine adds lines of progress.
  const messages = stderr.split("\n").filter((line) => line && !/^\d+ of \d+ runs: /.test(line));
  expect([status, stdout, messages.length]).toEqual([2, "", 1]);
  expect(stderr).toMatch(message);
});

test.skipIf(process.platform === "win32")("shows progress, and on Ctrl-C prints a coarse curve", async () => {
  const child = spawn(process.execPath, wordsOf("- --vary method.epsilon --from 5 --to 9 --steps 10000 --workers 1"));
  child.stdin.end(JSON.stringify({ ...scene, nodes: { type: "grid", counts: [400] } }));
  let stdout = "";
  child.stdout.on("data", (chunk) => (stdout += chunk));
  const [progress] = await once(child.stderr, "data");
  child.kill("SIGINT");
  expect(await once(child, "close")).toEqual([130, null]);
  expect(String(progress)).toMatch(/of 10000 runs/);
  const epsilons = rowsOf(stdout).map((row) => row["method.epsilon"]);
  expect(epsilons[0]).toBe(5);
  expect(epsilons.at(-1)).toBe(epsilons.length > 1 ? 9 : 5);
});
