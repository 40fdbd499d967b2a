import { describe, expect, it } from "vitest";
import { findKernel } from "../../src/core/kernels/catalog.ts";
import { wideLanes } from "../../src/core/kernels/wide-lanes.ts";
import { withWorkspace } from "../../src/core/linalg/workspace.ts";
import { type Result, type Scene, solve } from "../../src/index.ts";
import references from "./double-double.json" with { type: "json" };
import { elsewhere, interval, on, pde, refusalOf, square } from "./scenes.ts";

// The references were computed by mpmath with 120 digits.

const precision = "double-double";
const smooth = "sin(2*x + y)*exp(-x*y)";
const codes = ({ warnings }: Result) => warnings.map(({ code }) => code);
const onHalton = (count: number, method: Scene["method"]): Scene => ({
  domain: square,
  target: smooth,
  nodes: { type: "halton", count },
  method: { precision, ...method },
});

describe("against 120 digits", () => {
  it.each(references.kernels)("has four derivatives of $name to 29 digits", ({ name, numbers, derivatives }) => {
    withWorkspace((space) => {
      const lanes = wideLanes(space, 2);
      derivatives.forEach(([high, low], order) => {
        const values = findKernel(name, numbers).derivative(order)(lanes.from([0.37, 0]), lanes);
        const [highs, lows] = lanes.parts(values);
        expect(Math.abs(highs[0] - high + (lows[0] - low))).toBeLessThan(1e-29 * Math.abs(high));
        expect(highs[1] + lows[1]).not.toBeNaN();
      });
    });
  });

  const points = Array.from({ length: 20 }, (_, i) => [((7 * i) % 23) / 22, ((i * i) % 19) / 18]);
  const data = { points, values: points.map((_, i) => ((5 * i) % 11) / 8) };
  it.each(references.fits)("interpolates with $method where double cannot", async ({ method, value }) => {
    const missBy = async (more: Scene["method"]) =>
      Math.abs((await solve({ data, probes: [[0.3, 0.6]], method: { ...method, ...more } })).probes.u[0] / value - 1);
    expect(await missBy({ precision })).toBeLessThan(1e-7);
    expect(await missBy({ precision, solver: "qr" })).toBeLessThan(1e-7);
    expect(await missBy({})).toBeGreaterThan(1e-3);
  });
});

describe("where double is well conditioned", () => {
  const nodes = { type: "halton", count: 61 } as const;
  const robin = {
    ...pde(square, "lap(u) + x*u_y = auto", smooth, on("y == 1", "dn(u) + 2u = auto"), elsewhere("u = auto")),
    nodes,
  };
  const scenes: Record<string, Scene> = {
    "a Robin problem with cubics": { ...robin, method: { kernel: "quintic", degree: 3 } },
    "more nodes than centres": {
      ...robin,
      boundary: [{ conditions: ["u = auto"], weight: 10 }],
      centers: { type: "halton", count: 30 },
      method: { epsilon: 2 },
    },
    "scaled axes and an epsilon for each centre": {
      ...robin,
      domain: { type: "box", min: [0, 0], max: [0.3, 1] },
      method: { scaleAxes: true, epsilon: { rule: "random", min: 3, max: 4 } },
    },
    "a clamped beam": {
      ...pde(interval, "u_xxxx = auto", "sin(3x)", elsewhere("u = auto", "dn(u) = auto")),
      nodes: { type: "grid", counts: [12] },
      method: { epsilon: 3, degree: 4 },
    },
    "a system": {
      ...robin,
      fields: ["u", "v"],
      equations: ["lap(u) + v_x = auto", "lap(v) - u = auto"],
      boundary: [elsewhere("u = auto", "v = auto")],
      exact: { u: smooth, v: "cos(x*y)" },
      method: { kernel: "gaussian", epsilon: 2, degree: 3 },
    },
    "smoothing in 3D": {
      domain: { type: "box", min: [0, 0, 0], max: [1, 1, 1] },
      target: `z*${smooth}`,
      nodes,
      method: { kernel: "thin_plate_spline", smoothing: 0.01 },
    },
  };
  it.each(Object.keys(scenes))("agrees with it on %s", async (name) => {
    const scene = scenes[name];
    const [plain, wide] = [await solve(scene), await solve({ ...scene, method: { ...scene.method, precision } })];
    expect(wide.error!.u.max).toBeCloseTo(plain.error!.u.max, 8);
    expect(wide.error!.u.rms).toBeCloseTo(plain.error!.u.rms, 8);
    expect(wide.method.solver).toBe(plain.method.solver);
    expect(Math.abs(Math.log10(wide.condition / plain.condition))).toBeLessThan(1);
  });
});

it("interpolates with more centres than nodes", async () => {
  const result = await solve({ ...onHalton(20, { epsilon: 0.1 }), centers: { type: "halton", count: 30 } });
  expect(result.misfit.max).toBeLessThan(1e-14);
});

it("says how many digits are left, and when none are", async () => {
  const at = (epsilon: number) => solve(onHalton(25, { kernel: "gaussian", degree: -1, epsilon }));
  expect(codes(await at(1))).toEqual([]);
  const flat = await at(0.1);
  expect(flat.warnings).toEqual([{ code: "ill-conditioned", message: expect.stringMatching(/keeps about 1[01] of/) }]);
  for (const epsilon of [0.003, 1e-30, 1e-200]) expect(codes(await at(epsilon))).toContain("beyond-double-double");
});

it.each([
  { kernel: "matern" },
  { solver: "svd" },
  { solver: "cholesky" },
  { solver: "block-greedy" },
  { solver: "rbf-qr" },
])("refuses %o, which it cannot carry", async (method) => {
  const { key, remedies } = await refusalOf(onHalton(25, { epsilon: 1, ...method }));
  expect(key).toBe("method.precision");
  expect(remedies[0].set).toEqual({ "method.precision": "double" });
});

it("refuses a matrix that would fit in double only", async () => {
  expect((await refusalOf(onHalton(9000, { epsilon: 30 }))).message).toMatch(/needs 1\.3 GB/);
});
