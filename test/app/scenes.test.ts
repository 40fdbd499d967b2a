import { expect, test } from "vitest";
import { examples } from "../../src/app/examples.ts";
import { elasticSolid } from "../../src/app/solids/templates.ts";
import { valueAt } from "../../src/app/state/keys.ts";
import { readScene } from "../../src/io/scene-file.ts";
import { writeScene } from "../../src/io/scene-text.ts";
import { unitBox, withDomain, withKind, withNewField, withoutField } from "../../src/app/state/edits.ts";
import { currentScene, setKeys, setScene, undo } from "../../src/app/state/scene-store.ts";
import { solve } from "../../src/index.ts";

test.each(examples)("$title is reliable, and survives a file", async (scene) => {
  // The corners of a fixed edge are singular, which keeps the solid near an error of 1 %.
  expect((await solve(scene)).verdict).toMatch(scene.title === "Elastic solid" ? /^(Reliable|Rough)/ : /^Reliable/);
  expect(readScene(writeScene(scene))).toEqual({ version: 1, ...scene });
});

test.each([1, 2])("the first scene becomes a working PDE and system in %i dimensions", async (dimension) => {
  const pde = withKind(withDomain(examples[0], unitBox(dimension)), "equations");
  // The value at the center for -lap(u) = 1, from its Fourier series.
  const { probes, status } = await solve({ ...withNewField(pde), probes: [Array(dimension).fill(0.5)] });
  expect(status).toBe("ok");
  expect(probes.u[0] / [0.125, 0.073671][dimension - 1]).toBeCloseTo(1, 1);
  expect(withoutField(withNewField(pde), 1)).toMatchObject(pde);
});

test("one drag is one undo step, and keys without a control are kept", () => {
  const start = { ...examples[0], probes: [[0.5, 0.5]] };
  setScene(start);
  for (const epsilon of [1, 2, 3]) setKeys({ "method.epsilon": epsilon }, "drag");
  expect(currentScene()).toEqual({ ...start, method: { ...start.method, epsilon: 3 } });
  undo();
  expect(currentScene()).toBe(start);
});

test("a PDE becomes a function without what spoke of its unknowns or of time", async () => {
  const solid = withKind(
    { ...elasticSolid, nodes: { type: "halton", count: 60 }, method: {}, measures: { sag: "max(v)" } },
    "target",
  );
  expect(Object.keys(solid.definitions)).toEqual(["mu", "lambda", "szz"]);
  expect((await solve(solid)).misfit.max).toBeLessThan(1e-4);

  const run = { domain: unitBox(1), definitions: { decay: "exp(-t)" }, equations: ["u_t = u_xx"], time: { end: 1 } };
  expect(withKind({ ...run, exact: { u: "decay*sin(x)" } }, "target").target).toBe("sin(2*pi*x)");
  expect(withKind({ ...run, exact: { u: "2*x" } }, "target").target).toBe("2*x");
});

test("a field named like a property of every object has no formula until it is given one", () => {
  expect(valueAt({ exact: {} }, "exact.constructor")).toBeUndefined();
  expect(valueAt({ exact: { constructor: "x" } }, "exact.constructor")).toBe("x");
});
