import { spawnSync } from "node:child_process";
import { mkdtempSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { deflateRawSync } from "node:zlib";
import { afterAll, describe, expect, test } from "vitest";
import { interval, square } from "../core/scenes.ts";

// Each case runs in a process of its own, which is ended if it takes too much memory or time.

const folder = mkdtempSync(join(tmpdir(), "meshless-limits-"));
afterAll(() => rmSync(folder, { recursive: true }));

function capped(words, input, megabytes) {
  const preload = ["--import", new URL("watchdog.js", import.meta.url).href];
  const options = { input, encoding: "utf8", timeout: 600_000, env: { ...process.env, CAP_MB: megabytes } };
  return spawnSync(process.execPath, [...preload, ...words], options);
}

const textOf = (scene) => (typeof scene === "string" ? scene : JSON.stringify(scene));
const solve = (scene, megabytes = 400) => capped(["bin/meshless.js", "solve", "-", "--json"], textOf(scene), megabytes);

/** Runs a module that imports from src/, and reports a refusal as the command does. */
function script(code, input, megabytes = 400) {
  const guard = `process.on("uncaughtException", (error) => { console.error(error.message); process.exit(error.key ? 2 : 1); });
    const input = (await import("node:fs")).readFileSync(0, "utf8");`;
  return capped(["--import", "tsx", "--input-type=module", "--eval", guard + code], input, megabytes);
}

/** For runs that would take hours: goes as far as the stage, and one step into it. */
function start(scene, stage, megabytes) {
  const code = `let seen = 0;
    for (const step of (await import("./src/core/scene/solve.ts")).solveSteps(JSON.parse(input)))
      if (${stage}.test(step.stage) && ++seen > 1) { console.log('"under way"'); break; }`;
  return script(code, textOf(scene), megabytes);
}

function answer({ status, signal, stdout, stderr }) {
  expect([status, signal], stderr.slice(0, 500)).toEqual([0, null]);
  return JSON.parse(stdout);
}

function expectRefused({ status, signal, stdout, stderr }, reason) {
  expect([status, signal, stdout], stderr.slice(0, 500)).toEqual([2, null, ""]);
  expect(stderr).toMatch(reason);
  expect(stderr.trim().split("\n").length).toBeLessThan(5);
}

const onLine = (target, more) => ({
  domain: interval,
  target,
  nodes: { type: "grid", count: 5 },
  method: { kernel: "cubic" },
  probes: [[0.5]],
  ...more,
});
const valueOf = (...run) => answer(solve(...run)).probes.u[0];

test("the cap on memory bites", () => {
  expect(script("const kept = []; for (;;) kept.push(Buffer.alloc(1e7, 1));", "").signal).toBe("SIGKILL");
});

describe("a dense matrix of 1 GB", () => {
  const dense = (count, solver) =>
    onLine("x", {
      domain: square,
      probes: [],
      nodes: { type: "halton", count },
      method: { epsilon: 100, degree: -1, kernel: "gaussian", solver },
    });
  // LU keeps the matrix beside its factors.
  test.each([
    ["auto", 1500],
    ["lu", 2600],
  ])("is taken by %s", (solver, megabytes) => {
    expect(answer(start(dense(11_180, solver), /Factoring/, megabytes))).toBe("under way");
  });
  test.each(["auto", "lu", "qr", "cholesky"])("is not passed by %s", (solver) => {
    expectRefused(solve(dense(11_181, solver)), /11,181.*1 GB.*rbf-fd/);
  });
});

describe("500,000 nodes", () => {
  const many = (nodes) => onLine("x", { nodes, method: { name: "rbf-fd" } });
  test("are solved", () => expect(valueOf(many({ type: "grid", count: 500_000 }), 2000)).toBeCloseTo(0.5, 9));
  test.each([
    ["by count", many({ type: "halton", count: 500_001 })],
    ["by grid", { ...many({ type: "grid", counts: [708, 707] }), domain: square, probes: [] }],
    ["by a huge grid", { ...many({ type: "grid", counts: [500_000, 500_000] }), domain: square, probes: [] }],
    ["by list", many({ type: "list", points: Array.from({ length: 500_001 }, (_, k) => [k / 500_000]) })],
  ])("are not passed %s", (_, scene) => expectRefused(solve(scene, 600), /500,000/));
});

describe("10 million time steps", () => {
  const heat = (steps, scheme, left = "u_t") =>
    onLine(undefined, {
      equations: [`${left} = u_xx`],
      boundary: [{ conditions: ["u = 0"] }],
      initial: { u: "sin(pi*x)" },
      time: { end: steps / 2 ** 23, step: 2 ** -23, scheme },
    });
  test("are begun", () => expect(answer(start(heat(1e7, "backward-euler"), /Stepping/, 400))).toBe("under way"));
  test("keep a fixed budget of frames: 300,000 take little memory", () => {
    const scene = { ...heat(3e5, "backward-euler"), method: { kernel: "gaussian", epsilon: 0.5 } };
    expect(valueOf(scene)).toBeCloseTo(Math.exp((-(Math.PI ** 2) * 3e5) / 2 ** 23), 1);
  });
  test.each(["backward-euler", "crank-nicolson", "rk4", "space-time"])("are not passed by %s", (scheme) => {
    expectRefused(solve(heat(1e7 + 1, scheme)), /time\.step/);
  });
  test("are too many levels for space-time", () => expectRefused(solve(heat(1e7, "space-time")), /time\.step|nodes/));
  test("are not passed with memory", () =>
    expectRefused(solve(heat(1e7 + 1, undefined, "caputo(u, 0.5)")), /time\.step/));
});

describe("tables", () => {
  const read = (text) =>
    script('console.log((await import("./src/io/table/index.ts")).readTable(input).rows.length)', text, 1500);
  function fit(text) {
    writeFileSync(join(folder, "at.csv"), "x\n0.5\n");
    return capped(["bin/meshless.js", "fit", "-", "--at", join(folder, "at.csv")], text, 1500);
  }
  const rows = (count) => `x,y\n${Array.from({ length: count }, (_, k) => `${k / 8},${k % 7}\n`).join("")}`;

  test("of 500,000 rows are read", () => expect(answer(read(rows(500_000)))).toBe(500_000));
  test("of one row more are not", () => expectRefused(fit(rows(500_001)), /500,000/));
  test("of 50 MB are read", () => expect(answer(read(rows(3).padEnd(50e6, `#${"-".repeat(998)}\n`)))).toBe(3));
  test("of one byte more are not", () => expectRefused(fit(rows(3).padEnd(50e6 + 1, "\n")), /50 MB/));
  test.each(["1,2\n", ",", "1,", '"', '"1\n', "#\n", "a\n"])("of 50 MB of %j are refused", (piece) => {
    expectRefused(fit("x\n".padEnd(50e6, piece)), /standard input/);
  });
});

// Patterns that take quadratic time would need hours for these.
test.each(["1", "1 ", "1,", '"', '","', "1 #a", " ", "1.1", "<", "'"])(
  "a table with lines of a million %j is refused",
  (piece) => {
    const text = `${"1".padEnd(999_990, piece)}x"\n`.repeat(3);
    expectRefused(capped(["bin/meshless.js", "fit", "-", "--at", "package.json"], text, 600), /standard input/);
  },
);

describe("scene files", () => {
  test("of 50 MB are read", () => expect(valueOf(textOf(onLine("x")).padEnd(50e6), 800)).toBeCloseTo(0.5, 9));
  test("of one byte more are not", () => expectRefused(solve(textOf(onLine("x")).padEnd(50e6 + 1)), /50 MB/));
  test.each([
    ["brackets", "[".repeat(49e6)],
    ["escapes", `{"titel": "${"\\n".repeat(24e6)}"}`],
    ["empty probes", `{"probes": [${"[],".repeat(16e6)}[]]}`],
    ["probes that are numbers", `{"probes": [${"0,".repeat(24e6)}0]}`],
  ])("of 50 MB of %s are refused", (_, text) => expectRefused(solve(text, 2000), /./));
});

describe("links", () => {
  const code = 'console.log(JSON.stringify((await import("./src/io/link.ts")).unpackScene(input).target))';
  const open = (text, megabytes) => script(code, deflateRawSync(text).toString("base64url"), megabytes);
  test("that unpack to 5 MB open", () => expect(answer(open(textOf(onLine("x")).padEnd(5e6)))).toBe("x"));
  test("of one byte more do not", () => expectRefused(open(textOf(onLine("x")).padEnd(5e6 + 1)), /5 MB/));
  test("that unpack to 1 GB are refused", () => expectRefused(open(Buffer.alloc(1e9, " ")), /5 MB/));
  test.each([
    ["nesting", "[".repeat(2.4e6) + "]".repeat(2.4e6)],
    ["mistakes", `{"probes": [${"0,".repeat(2.4e6)}0]}`],
    ["mistakes in a domain", `{"domain": {"type": "union", "of": [${"{},".repeat(1.6e6)}{}]}}`],
  ])("with 5 MB of %s are refused", (_, text) => expectRefused(open(text, 600), /./));
});

describe("expressions", () => {
  const nested = (depth) => `${"abs(".repeat(depth)}x${")".repeat(depth)}`;
  const chain = (count, next) => ({
    definitions: Object.fromEntries(
      Array.from({ length: count + 1 }, (_, k) => [`g${k}`, k ? next(`g${k - 1}`) : "x"]),
    ),
  });
  const asEquation = (left, more) =>
    onLine(undefined, { equations: [`${left} = 1`], boundary: [{ conditions: ["u = 0"] }], ...more });

  test("of 20,000 characters are read", () => expect(valueOf(onLine(`${"x+".repeat(9999)}x `))).toBeCloseTo(5000, 6));
  test("of one more are not", () => expectRefused(solve(onLine(`${"x+".repeat(10_000)}x`)), /20,?000/));
  test("200 deep are read", () => expect(valueOf(onLine(nested(200)))).toBeCloseTo(0.5, 9));
  test("201 deep are not", () => expectRefused(solve(onLine(nested(201))), /200 deep/));
  test("that double 500 times share their parts", () => {
    expect(
      valueOf(
        onLine(
          "g500",
          chain(500, (g) => `(${g} + ${g})/2`),
        ),
      ),
    ).toBeCloseTo(0.5, 9);
  });
  test.each([
    [
      "derivatives that multiply",
      onLine(
        "g60",
        chain(60, (g) => `dx(sin(${g})*exp(${g}))`),
      ),
      /100,000/,
    ],
    [
      "a chain of 200,000 definitions",
      onLine(
        "g200000",
        chain(200_000, (g) => `sin(${g})`),
      ),
      /definitions/,
    ],
    ["a circle", onLine("a", { definitions: { a: "b", b: "a" } }), /definitions\.a/],
    ["a definition by itself", onLine("a", { definitions: { a: "a + 1" } }), /definitions\.a/],
    ["a derivative of order 5000", asEquation(`u_${"x".repeat(5000)}`), /order/],
    ["a derivative of order 190", asEquation(`${"dx(".repeat(190)}u${")".repeat(190)}`), /order/],
  ])("with %s are refused", (_, scene, reason) => expectRefused(solve(scene, 600), reason));
});
