import { describe, expect, it } from "vitest";
import { fit, isSelectionProgress } from "../../src/core/scene/fit.ts";
import { buildModel } from "../../src/core/scene/build-model.ts";
import { parseScene, solve } from "../../src/index.ts";
import { unjudged } from "../unjudged.ts";

const selecting = ["block-greedy", "sequential-greedy", "determinant-greedy"];
const newton = ["p-greedy", "f-greedy", "fp-greedy"];
const box = (dimension, size = 1) => ({ type: "box", min: Array(dimension).fill(0), max: Array(dimension).fill(size) });
const stepsOf = (scene) => [...fit(buildModel(parseScene(scene)))].filter(isSelectionProgress);
const poisson = (dimension, u, count) => ({
  domain: box(dimension),
  equations: ["lap(u) = auto"],
  boundary: [{ conditions: ["u = auto"] }],
  exact: { u },
  nodes: { type: "halton", count },
});
const [line, square, cube] = [
  poisson(1, "sin(3x)", 40),
  poisson(2, "sin(2x + y)", 200),
  poisson(3, "sin(x + y - z)", 350),
];

// Every exact solution is of size 1.
const problems = {
  "an interval": line,
  "a square": square,
  "a cube": cube,
  "a Neumann side": { ...square, boundary: [{ where: "x == 1", conditions: ["dn(u) = auto"] }, ...square.boundary] },
  "a system": {
    ...square,
    fields: ["u", "v"],
    equations: ["lap(u) + v = auto", "lap(v) - u_x = auto"],
    boundary: [{ conditions: ["u = auto", "v = auto"] }],
    exact: { u: "sin(2x + y)", v: "cos(x*y)" },
  },
  "a clamped plate": {
    ...square,
    equations: ["bilap(u) = auto"],
    boundary: [{ conditions: ["u = auto", "dn(u) = auto"] }],
  },
  "a modulus of 2e11": { ...square, equations: ["2e11*lap(u) = auto"] },
  "a domain in microns": { ...square, domain: box(2, 1e-6), exact: { u: "sin(1e6*(2x + y))" } },
  "a domain in kilometres": { ...square, domain: box(2, 5000), exact: { u: "sin((2x + y)/5000)" } },
};

describe.each([...selecting, ...newton])("%s", (solver) => {
  const method = { name: newton.includes(solver) ? "symmetric" : "kansa", solver };

  it.each(Object.entries(problems))("solves %s with default settings", (_, scene) => {
    const { error, selection } = unjudged({ ...scene, method });
    expect(error).toBeLessThan(5e-3);
    expect(new Set(selection.columns).size).toBe(selection.columns.length);
  });

  it("reports a good answer as such, with what it kept", async () => {
    const { status, selected, selection } = await solve({ ...line, method });
    expect([status, selection.columns.length]).toEqual(["ok", selected]);
  });

  it("gives zero for a zero right side", async () => {
    const result = await solve({ ...square, exact: { u: 0 }, method, probes: [[0.3, 0.4]] });
    expect(result).toMatchObject({ status: "ok", error: { u: { max: 0 } } });
    expect(Math.abs(result.probes.u[0])).toBe(0);
    expect(result.selected === 0).toBe(solver !== "p-greedy");
  });

  it("copes with points that are repeated, exactly or nearly", async () => {
    const places = Array.from({ length: 12 }, (_, k) => k / 11);
    const points = [...places, ...places, ...places.map((x) => x + 1e-13)].map((x) => [x]);
    const data = { points, values: points.map(([x]) => Math.sin(3 * x)) };
    const result = await solve({ data, method: { solver, kernel: "gaussian", epsilon: 3 }, probes: [[0.5]] });
    expect(result.status).toBe("ok");
    expect(result.probes.u[0]).toBeCloseTo(Math.sin(1.5), 4);
  });

  it("breaks the ties of a symmetric grid the same way each time", async () => {
    const scene = {
      domain: box(2),
      target: 1,
      nodes: { type: "grid", counts: [7, 7] },
      method: { solver, kernel: "gaussian", degree: -1 },
    };
    const { selection, misfit } = await solve(scene);
    expect([selection.rows[0], selection.columns[0]]).toEqual([0, 0]);
    expect(misfit.max).toBeLessThan(1e-5);
    expect((await solve(scene)).selection).toEqual(selection);
  });

  it("ends at once, and says so, if the kernel is flat to rounding", async () => {
    const scene = { domain: box(1), target: "x", method: { solver, kernel: "gaussian", epsilon: 1e-12, degree: -1 } };
    expect(await solve(scene)).toMatchObject({ selected: 1, status: "unreliable" });
  });

  it("keeps to maxCenters and stopAt", async () => {
    const scene = { domain: box(2), target: "sin(2x + y)", nodes: square.nodes };
    const few = await solve({ ...scene, method: { solver, maxCenters: 11 } });
    expect([few.selected, few.selection.stop.cause]).toEqual([11, "max-centers"]);
    const rough = await solve({ ...scene, method: { solver, stopAt: 1e-2 } });
    expect(rough.selection.stop.cause).toBe(solver === "p-greedy" ? "power" : "residual");
    // The power function bounds the misfit only up to the norm of the target.
    expect(rough.misfit.max).toBeLessThan(solver === "p-greedy" ? 0.1 : 2e-2);
    expect(rough.selected).toBeLessThan(200);
  });
});

describe.each(selecting)("%s with polynomials", (solver) => {
  it.each([
    { kernel: "quintic", degree: 2 },
    { kernel: "multiquadric", degree: 3 },
    { kernel: "gaussian", degree: 1, epsilon: { rule: "formula", formula: "2 + x" } },
  ])("solves with %j", async (method) => {
    expect((await solve({ ...square, method: { ...method, solver } })).error.u.max).toBeLessThan(5e-3);
  });
});

describe("the Newton basis", () => {
  it("stops at the 10 candidates that there are when 25 centres are asked for", async () => {
    const method = { solver: "f-greedy", smoothing: 0.1, maxCenters: 25 };
    const scene = { domain: box(2), target: "franke(x, y)", nodes: { type: "halton", count: 10 }, method };
    const { selected, selection } = await solve(scene);
    expect([selected, new Set(selection.columns).size]).toEqual([10, 10]);
    expect(selection.stop.message).toMatch(/no candidate is left/);
    for (const { step } of stepsOf(scene)) expect(step.drivers.power.every((power) => power >= 0)).toBe(true);
  });

  it("ends at the interpolant of a direct solve", async () => {
    const scene = {
      domain: box(2),
      target: "franke(x, y)",
      nodes: { type: "halton", count: 25 },
      probes: [[0.3, 0.6]],
    };
    for (const solver of newton) {
      const { probes } = await solve({ ...scene, method: { kernel: "gaussian", epsilon: 3, solver } });
      expect(probes.u[0]).toBeCloseTo(0.3522856782, 9);
    }
  });

  it.each([
    [{}, /needs a symmetric system/],
    [{ name: "symmetric", kernel: "multiquadric" }, /positive definite/],
    [{ name: "symmetric", degree: 1 }, /without a polynomial/],
  ])("refuses %j", async (method, message) => {
    await expect(solve({ ...square, method: { ...method, solver: "f-greedy" } })).rejects.toThrow(message);
  });
});

describe("growing pools", () => {
  const method = { solver: "block-greedy", kernel: "gaussian", epsilon: 1, growPools: true };

  it.each([
    [1, line, 5],
    [2, square, 20],
    [3, cube, 60],
  ])("gain digits over their starting nodes in %iD", (_, problem, count) => {
    const scene = { ...problem, nodes: { type: "halton", count }, method: { ...method, maxCenters: 250 } };
    const [grown, fixed] = [unjudged(scene), unjudged({ ...scene, method: { ...method, growPools: false } })];
    expect(grown.nodes).toBeGreaterThan(2 * count);
    expect(grown.error).toBeLessThan(Math.min(1e-3, fixed.error / 30));

    const { nodes, centers } = stepsOf(scene).at(-1).discretization;
    for (const { axes } of [nodes, centers]) {
      expect(new Set(Array.from(axes[0], (__, i) => axes.map((axis) => axis[i].toFixed(9)).join())).size).toBe(
        axes[0].length,
      );
      expect(axes.every((axis) => axis.every((value) => Math.abs(value - 0.5) < 0.5 + 1e-9))).toBe(true);
    }
  });

  it("work with random shapes, and for a system", async () => {
    const nodes = { type: "halton", count: 24 };
    const epsilon = { rule: "random", min: 0.5, max: 2 };
    expect((await solve({ ...square, nodes, method: { ...method, epsilon } })).error.u.max).toBeLessThan(1e-6);
    expect((await solve({ ...problems["a system"], nodes, method })).error.v.max).toBeLessThan(1e-4);
  });

  it("are refused for data", async () => {
    await expect(solve({ data: { points: [[0], [1], [2]], values: [1, 2, 0] }, method })).rejects.toThrow(
      "method.growPools",
    );
  });
});
