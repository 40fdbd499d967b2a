import { describe, expect, it } from "vitest";
import { exponentialSum } from "../../src/core/evolution/memory.ts";
import { dawson } from "../../src/core/expression/dawson.ts";
import { mittagLeffler } from "../../src/core/expression/mittag-leffler.ts";
import { operations } from "../../src/core/expression/operations.ts";
import { fit } from "../../src/core/scene/fit.ts";
import { measuresOf } from "../../src/core/scene/measures.ts";
import { buildModel } from "../../src/core/scene/build-model.ts";
import { parseScene } from "../../src/core/scene/parse-scene.ts";
import { complete } from "../../src/core/task.ts";
import { solve } from "../../src/index.ts";
import { unjudged } from "../unjudged.ts";
import { everywhere, interval, square } from "./general.ts";

const measured = (scene) => measuresOf(complete(fit(buildModel(parseScene(scene)))));

describe("special functions", () => {
  it.each([-40, -3, -0.2, -1e-5, 0, 0.7, 3])("E(z) of order 1/2 is erfcx(-z), and so is its slope, at %d", (z) => {
    const value = operations.erfcx(-z);
    expect(mittagLeffler(0.5, 0, z) / value).toBeCloseTo(1, 10);
    expect(mittagLeffler(0.5, 1, z) / (2 * z * value + 2 / Math.sqrt(Math.PI))).toBeCloseTo(1, 8);
  });

  it("has Dawson's integral with its maximum, and no step where its formula changes", () => {
    expect(dawson(0, 0.924138873)).toBeCloseTo(0.5410442246, 9);
    expect(dawson(1, 0.924138873)).toBeCloseTo(0, 8);
    for (const n of [0, 1, 2]) expect(dawson(n, 8 - 1e-12) / dawson(n, 8)).toBeCloseTo(1, 8);
  });
});

describe("subdiffusion", () => {
  const scene = (alpha, time) => ({
    domain: interval,
    nodes: { type: "grid", counts: [25] },
    equations: [`caputo(u, ${alpha}) = u_xx`],
    boundary: everywhere("u = 0"),
    exact: { u: `mittag(${alpha}, -pi^2*t^${alpha})*sin(pi*x)` },
    method: { name: "rbf-fd" },
    time: { end: 1, ...time },
    measures: { middle: "at(u, 0.5)" },
  });

  it.each([0.05, 0.5, 0.95])(
    "of order %d has a kernel that is a sum of exponentials, and the same answer with it",
    (alpha) => {
      const terms = exponentialSum(alpha, 1e-9, 50);
      for (let t = 1e-9; t <= 50; t *= 1.7)
        expect(terms.reduce((sum, { rate, weight }) => sum + weight * Math.exp(-rate * t), 0) * t ** alpha).toBeCloseTo(
          1,
          9,
        );
      const [full, compressed] = ["full", "compressed"].map(
        (history) => measured(scene(alpha, { step: 0.005, grading: 2, history })).middle,
      );
      expect(compressed / full).toBeCloseTo(1, 8);
    },
  );

  it("has order 1 on even steps, and 2 - alpha on graded ones", () => {
    const order = (time) =>
      Math.log2(
        unjudged(scene(0.5, { ...time, step: 1 / 16 })).error / unjudged(scene(0.5, { ...time, step: 1 / 32 })).error,
      );
    expect(order({})).toBeCloseTo(1, 0.6);
    expect(order({ grading: 3 })).toBeGreaterThan(1.4);
  });

  it.each([0.2, 0.9])("of order %d is solved with steps of its own choosing", (alpha) => {
    const { error, size } = unjudged(scene(alpha, {}));
    expect(error / size).toBeLessThan(3e-3);
  });

  it.each([0, 1.2, -0.5])("refuses the order %d", async (alpha) => {
    await expect(solve({ ...scene(alpha, {}), exact: undefined })).rejects.toThrow(/above 0 and at most 1/);
  });
});

describe("a melting slab whose front moves like sqrt(t)", () => {
  // Neumann's solution, with the wall temperature that makes s = sqrt(t + 0.2).
  const stefan = (time) => ({
    domain: interval,
    nodes: { type: "grid", counts: [41] },
    scalars: ["s"],
    equations: ["u_t = u_xx/s^2 + x*s_t/s*u_x", "s_t = -at(u_x, 1)/s"],
    boundary: everywhere("u = auto"),
    exact: { u: "sqrt(pi)/2*exp(1/4)*(erf(1/2) - erf(x/2))", s: "sqrt(t + 0.2)" },
    method: { name: "rbf-fd" },
    time: { end: 1, ...time },
    measures: { miss: "abs(s - exact(s))" },
  });

  it.each([
    [{}, 2],
    [{ scalars: "explicit" }, 1],
  ])("with Crank-Nicolson and %j has order %d", (option, order) => {
    const [coarse, fine] = [0.02, 0.01].map(
      (step) => measured(stefan({ scheme: "crank-nicolson", step, ...option })).miss,
    );
    expect(Math.abs(Math.log2(coarse / fine) - order)).toBeLessThan(0.15);
  });

  it("is reported with its front", async () => {
    const result = await solve(stefan({}));
    expect(result.status).toBe("ok");
    expect(result.scalars.s).toBeCloseTo(Math.sqrt(1.2), 5);
  });

  it.each([{}, { scheme: "crank-nicolson", step: 0.003 }])("stops when a front reaches zero, with %j", async (time) => {
    const scene = stefan(time);
    const result = await solve({ ...scene, equations: [scene.equations[0], "s_t = -1"] });
    expect(result.warnings[0]).toMatchObject({
      code: "scalar-vanished",
      message: expect.stringMatching(/s reaches zero at about t = 0.44/),
    });
    expect(result.time.reached).toBeGreaterThan(0.4);
  });

  it.each([
    ["equations", /scalar s has no equation/, ["u_t = u_xx/s^2"]],
    ["equations[1]", /inside integral\(\) or at\(\)/, ["u_t = u_xx", "s_t = -u_x"]],
    ["equations[1]", /outside the domain/, ["u_t = u_xx", "s_t = at(u, 2)"]],
    ["scalars[0]", /nothing determines it/, ["u_t = u_xx", "integral(u) = 1"]],
  ])("refuses %s: %s", async (key, reason, equations) => {
    await expect(solve({ ...stefan({}), equations })).rejects.toMatchObject({
      key,
      reason: expect.stringMatching(reason),
    });
  });
});

it("keeps a mass by a multiplier, a constraint of index two", () => {
  const { miss } = measured({
    domain: interval,
    scalars: ["m"],
    equations: ["u_t - u_xx - m = auto", "integral(u) = auto"],
    boundary: everywhere("dn(u) = auto"),
    exact: { u: "exp(x - t)", m: "cos(t)" },
    initial: { m: 0 },
    time: { end: 1 },
    method: { name: "rbf-fd" },
    measures: { miss: "maximum(abs(m - exact(m)), time)" },
  });
  expect(miss).toBeLessThan(1e-3);
});

describe("a field with no derivative in time needs no initial value", () => {
  // v = u/(1 + pi^2), so u decays at the rate pi^2 - 1/(1 + pi^2).
  const scene = {
    domain: interval,
    nodes: { type: "grid", counts: [21] },
    fields: ["u", "v"],
    equations: ["u_t = u_xx + v", "v - v_xx = u"],
    boundary: everywhere("u = 0", "v = 0"),
    initial: { u: "sin(pi*x)" },
    measures: { v: "at(v, 0.5)" },
  };
  const share = 1 / (1 + Math.PI ** 2);
  it.each(["adaptive", "crank-nicolson", "rk4", "space-time"])("with %s", (scheme) => {
    const { v } = measured({ ...scene, time: { end: 0.1, scheme }, method: { name: "rbf-fd" } });
    expect(v / (share * Math.exp(0.1 * (share - Math.PI ** 2)))).toBeCloseTo(1, 3);
  });
});

it.each([
  [
    "a wave",
    {
      domain: interval,
      nodes: { type: "grid", counts: [21] },
      equations: ["u_tt = u_xx"],
      exact: { u: "sin(3*(x - t))" },
    },
  ],
  [
    "heat in the plane",
    {
      domain: square,
      nodes: { type: "grid", counts: [7, 7] },
      equations: ["u_t - lap(u) = auto"],
      exact: { u: "sin(x + 2*y - t)" },
    },
  ],
])("the space-time scheme solves %s at once", (_, scene) => {
  expect(
    unjudged({ ...scene, boundary: everywhere("u = auto"), time: { end: 0.5, step: 0.05, scheme: "space-time" } })
      .error,
  ).toBeLessThan(2e-3);
});
