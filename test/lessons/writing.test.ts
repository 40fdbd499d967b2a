import { readFileSync } from "node:fs";
import { describe, expect, it } from "vitest";
import { Refusal, solve } from "../../src/index.ts";
import { checkLesson } from "../../src/lessons/check.ts";
import { bearsOut, spoken } from "../../src/lessons/claims.ts";
import { patched } from "../../src/lessons/patch.ts";
import { readLesson } from "../../src/lessons/read.ts";

const manual = /```yaml\n([^]*?)```/.exec(readFileSync("docs/lessons.md", "utf8"))[1];

function edited(from, to) {
  expect(manual).toContain(from);
  return manual.replace(from, to);
}

describe("the manual's lesson", () => {
  it("passes its check", async () => {
    expect(await checkLesson(readLesson(manual), solve)).toEqual([]);
  });

  it.each([
    ["[[0.25 |", "[[0.24 |", /^Step 1: "0.24" is not borne out: before\(error\) gives 0.25/],
    ["> 3.9", "> 4.1", /"the right choice" is not borne out/],
    ["nodes >= 5", "nodes >= 3", /done before the student starts/],
    ["nodes >= 5", "nodes >= 6", /does not satisfy "until"/],
    ["error: error", "error: selected", /"Largest error" has no value/],
    ["x^2", "x^^2", /the scene cannot be solved. target/],
  ])("is caught with %s changed to %s", async (from, to, fault) => {
    expect(await checkLesson(readLesson(edited(from, to)), solve)).toEqual([expect.stringMatching(fault)]);
  });

  it.each([
    ["    predict:", "    predcit:", /step 1, predcit: unknown key. Did you mean "predict"\?/],
    ["right: 2", "right: 4", /step 1, predict.right: there are not so many choices/],
    ["right: 2", "right: two", /predict.right: must be a (whole )?number/],
    ["kernel: linear", "kernal: linear", /^line 8, step 1, scene.method.kernal: unknown key. Did you mean "kernel"/],
    ["nodes >= 5", "node >= 5", /task.until: "node" is not defined. Did you mean "nodes"/],
    ["nodes >= 5", "before(nodes) >= 5", /"before" can only be used in/],
    ["| error]]", "| after(1, error)]]", /explain: "after" takes an earlier step/],
    ["key: nodes.count", "key: nodes.cuont", /controls.0.key: the scene must have a number/],
    ["type: slider", "type: knob", /"slider", "choice" or "formula"/],
    ["{ count: 5 }", "{ count: -5 }", /task.answer.nodes.count: must be at least 1/],
    ["{ count: 5 }", "{ __proto__: { count: 5 } }", /__proto__/],
    ["max: [1] }", "max: [1]", /^line \d+: this is not valid YAML/],
    ["{ kernel: linear }", "*missing", /^line 8: \*missing needs/],
    ["{ kernel: linear }", "&loop { kernel: *loop }", /^line 8: \*loop needs/],
  ])("is refused with %s changed to %s", (from, to, message) => {
    expect(() => readLesson(edited(from, to))).toThrow(message);
  });
});

const swelling = Array.from({ length: 12 }, (_, k) => `a${k + 1}: &a${k + 1} [${Array(9).fill(`*a${k}`)}]`).join("\n");

it.each([
  ["nothing", ""],
  ["a list", "- 1"],
  ["no steps", "title: A"],
  ["no scene", "title: A\nsteps: [{ title: B }]"],
  ["too much text", "#".repeat(1_000_001)],
  ["aliases that multiply", `a0: &a0 x\n${swelling}`],
  ["deep brackets", `title: ${"[".repeat(20_000)}${"]".repeat(20_000)}`],
])("refuses a file with %s", (_, source) => {
  expect(() => readLesson(source)).toThrow(Refusal);
});

it("holds a number to the digits that are written", () => {
  const claims = [
    [0.0349, "0.03"],
    [-1.56, "-1.6"],
    [3.4e-5, "3e-5"],
    [9.4e6, "9,000,000"],
    [0.756, "76 %"],
    [1, "tiny"],
  ];
  for (const [value, words] of claims)
    expect([bearsOut(value, words), bearsOut(1.1 * value, words)]).toEqual([true, false]);
  expect([bearsOut(NaN, "0"), bearsOut(0.3, "0"), bearsOut(1.04, "1.00")]).toEqual([false, false, false]);
  expect(spoken("[[3e-5 | a]], [[1e4 | a]], [[-2 | a]], [[1, 2]]")).toBe("$3 \\times 10^{-5}$, $10^{4}$, −2, [[1, 2]]");
});

it("merges a change, unless it names another kind", () => {
  const scene = { nodes: { type: "grid", count: 5 }, method: { name: "efg", degree: 2 }, exact: { u: "x" } };
  expect(patched(scene, { nodes: { count: 9 }, method: { name: "fem" }, exact: null })).toEqual({
    nodes: { type: "grid", count: 9 },
    method: { name: "fem" },
  });
});
