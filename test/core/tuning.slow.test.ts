import { expect, test } from "vitest";
import { haltonPoints } from "../../src/core/geometry/sequences.ts";
import { solve } from "../../src/index.ts";
import { square } from "./scenes.ts";

const points = Array.from({ length: 2000 }, haltonPoints(square));
const values = points.map(([x, y]) => Math.sin(3 * x + y));

test.each([
  ["a target", { target: "franke(x, y)", nodes: { type: "halton", count: 2000 } }, 4],
  ["data", { exact: { u: "sin(3*x + y)" }, data: { points, values } }, 3],
])("automatic epsilon does well on 2,000 nodes of %s", async (_, problem, epsilon) => {
  const scene = { domain: square, ...problem };
  const picked = await solve({ ...scene, method: { epsilon } });
  expect((await solve(scene)).error.u.max).toBeLessThan(10 * picked.error.u.max);
});
