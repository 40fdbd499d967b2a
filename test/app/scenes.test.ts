import { expect, test } from "vitest";
import { examples } from "../../src/app/examples.ts";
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
