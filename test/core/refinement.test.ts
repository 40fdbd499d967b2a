import { readFileSync } from "node:fs";
import { expect, it } from "vitest";
import { solve } from "../../src/index.ts";
import { square } from "./scenes.ts";
import { twoPoint } from "./two-point.ts";

const codes = ({ warnings }) => warnings.map(({ code }) => code);
const layer = twoPoint(1e-3, [0, 1], "-eps*u_xx + u_x = 1", "x - exp((x - 1)/eps)");
const spike = {
  domain: { type: "ball", center: [0, 0], radius: 1 },
  target: "exp(-60*((x - 0.9)^2 + y^2))",
  nodes: { type: "halton", count: 60 },
};

it.each([{ name: "rbf-fd" }, { name: "kansa" }, { name: "kansa", kernel: "multiquadric" }])(
  "resolves a layer on an interval with %j",
  async (method) => {
    const result = await solve({ ...layer, method: { ...method, refine: true } });
    expect(result.status).toBe("ok");
    expect(result.nodes).toBeLessThan(200);
    expect(result.error.u.max).toBeLessThan(5e-3);
  },
);

it.each(["rbf-fd", "kansa"])("interpolates a spike at a curved boundary to the tolerance with %s", async (name) => {
  const result = await solve({ ...spike, method: { name, refine: true, refineTo: 5e-3 } });
  expect([result.refinement.stop, codes(result)]).toEqual(["converged", []]);
  expect(result.error.u.max).toBeLessThan(1e-2);
  expect(result.nodes).toBeLessThan(500);
});

it("resolves the layer of a nonlinear equation", async () => {
  const burgers = twoPoint(2e-3, [0, 1], "eps*u_xx + u*u_x = 0", "tanh(x/(2*eps))");
  const result = await solve({ ...burgers, initial: { u: "1" }, method: { name: "rbf-fd", refine: true } });
  expect([result.status, result.refinement.stop]).toEqual(["ok", "converged"]);
  expect(result.error.u.max).toBeLessThan(2e-3);
});

it("stops at the node limit, and says so", async () => {
  const result = await solve({ ...spike, method: { refine: true, maxNodes: 150 } });
  expect(codes(result)).toContain("node-limit");
  expect(Math.max(...result.refinement.nodes)).toBeLessThanOrEqual(150);
  expect(result.nodes).toBeGreaterThan(110);
});

it("stops when it diverges, and keeps the best answer", async () => {
  // A high power on strongly graded nodes is soon ruled by rounding.
  const method = { kernel: "polyharmonic", order: 7, degree: 3, refine: true, refineTo: 1e-9 };
  const result = await solve({ ...layer, method });
  const { nodes, kept, stop } = result.refinement;
  expect([stop, codes(result).includes("refinement-diverged")]).toEqual(["diverged", true]);
  expect(result.nodes).toBe(nodes[kept]);
  const last = await solve({ ...layer, method: { ...method, solves: nodes.length } });
  expect(result.error.u.max).toBeLessThan(last.error.u.max);
});

it.each([
  [{ data: { points: [[0], [1], [2]], values: [0, 1, 0] } }, {}, /data have no values/],
  [{ domain: { type: "ball", center: [0, 0, 0], radius: 1 }, target: "x" }, {}, /one and two dimensions/],
  [layer, { name: "fem" }, /weak form/],
  [{ domain: square, target: "x" }, { solver: "p-greedy" }, /refinement does not work with p-greedy/],
])("refuses what it cannot refine, %#", (scene, method, reason) =>
  expect(solve({ ...scene, method: { ...method, refine: true } })).rejects.toThrow(reason),
);

it("solves the examples of the manual", async () => {
  const page = readFileSync(new URL("../../docs/refinement.md", import.meta.url), "utf8");
  const examples = [...page.matchAll(/```json\n([^`]+)```/g)];
  expect(examples).toHaveLength(3);
  for (const [, json] of examples) expect(await solve(JSON.parse(json))).toMatchObject({ status: "ok", warnings: [] });
});
