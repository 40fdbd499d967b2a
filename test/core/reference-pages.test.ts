import { readFileSync } from "node:fs";
import { expect, it } from "vitest";
import { evaluate } from "../../src/core/expression/evaluate.ts";
import { readExpression } from "../../src/core/expression/read.ts";
import { anything, buildScope } from "../../src/core/scene/build-scope.ts";
import { Refusal, solve } from "../../src/index.ts";
import { square } from "./scenes.ts";

const page = (name: string) => readFileSync(new URL(`../../docs/${name}.md`, import.meta.url), "utf8");
const rowsOf = (text: string) => [...text.matchAll(/^\| `([^`]+)` *\| `([^`]+)`/gm)].map((row) => row.slice(1));

function valueOf(text: string) {
  const scope = buildScope({ domain: square, definitions: { k: "1 + x*y" } });
  const pair = [Float64Array.of(0.3), Float64Array.of(0.7)];
  return evaluate(readExpression({ key: "page", text }, { scope, allowed: anything }), {
    count: 1,
    axes: pair,
    normals: pair,
    unknown: ({ derivative }) => Float64Array.of(2 ** derivative[0] * 3 ** derivative[1]),
  })[0];
}

it("solves the examples of the scene page", async () => {
  const examples = [...page("scenes").matchAll(/```json\n([^`]+)```/g)];
  expect(examples.length).toBeGreaterThan(2);
  for (const [, json] of examples) expect((await solve(JSON.parse(json))).status).toBe("ok");
});

it("reads formulas as the equation page says", () => {
  const [understood, refused] = page("equations").split("## What is refused").map(rowsOf);
  expect(Math.min(understood.length, refused.length)).toBeGreaterThan(5);
  for (const [typed, meaning] of understood) expect(valueOf(typed)).toBeCloseTo(valueOf(meaning), 12);
  for (const [typed, mend] of refused) {
    expect(() => valueOf(typed)).toThrow(Refusal);
    expect(valueOf(mend)).not.toBeNaN();
  }
});
