import { describe, expect, it } from "vitest";
import { fit } from "../../src/core/scene/fit.ts";
import { buildModel } from "../../src/core/scene/build-model.ts";
import { parseScene } from "../../src/core/scene/parse-scene.ts";
import { Evolution } from "../../src/core/scene/time/evolution.ts";
import { findSolver } from "../../src/core/solvers/catalog.ts";
import { spectrumOfSolution } from "../../src/core/study/spectrum.ts";
import { complete } from "../../src/core/task.ts";
import { fieldValues } from "../../src/core/trial/trial-function.ts";
import { solve } from "../../src/index.ts";
import { unjudged } from "../unjudged.ts";
import { everywhere, interval, square } from "./general.ts";

const fitted = (scene) => complete(fit(buildModel(parseScene(scene))));
const codes = ({ warnings }) => warnings.map(({ code }) => code);

const heat = {
  domain: interval,
  equations: ["u_t = u_xx"],
  boundary: everywhere("u = 0"),
  exact: { u: "exp(-pi^2*t)*sin(pi*x)" },
  time: { end: 0.1 },
  method: { name: "rbf-fd" },
};

describe("orders in time", () => {
  // Quadratic in space, so that all the error is the scheme's.
  const errorOf = (equation, time) =>
    unjudged({
      domain: interval,
      nodes: { type: "grid", counts: [9] },
      equations: [equation],
      boundary: everywhere("u = auto"),
      exact: { u: "(1 + x^2)*sin(3*t + 1)" },
      method: { name: "rbf-fd" },
      time: { end: 1, ...time },
    }).error;
  const [diffusion, wave] = ["u_t - 0.1*(1 + t)*u_xx + u^2 = auto", "u_tt + u_t - u_xx + u^2 = auto"];
  const reaction = "u_t - 0.1*u_xx + u^2 = auto";

  it.each([
    [diffusion, { scheme: "backward-euler" }, 1],
    [diffusion, { scheme: "crank-nicolson" }, 2],
    [diffusion, { scheme: "rk4" }, 4],
    [wave, { scheme: "backward-euler" }, 1],
    [wave, { scheme: "crank-nicolson" }, 2],
    [wave, { scheme: "rk4" }, 4],
    [reaction, { scheme: "crank-nicolson", sweeps: 1 }, 1],
    [reaction, { scheme: "crank-nicolson", sweeps: 2 }, 2],
    [reaction, { scheme: "crank-nicolson", load: "explicit" }, 1],
    ["caputo(u, 0.5) - u_xx + u^2 = auto", {}, 1.5],
    ["caputo(u, 1) - 0.1*u_xx + u^2 = auto", {}, 1],
  ])("%s with %j has order %d", (equation, time, order) => {
    const [coarse, fine] = [0.01, 0.005].map((step) => errorOf(equation, { ...time, step }));
    expect(Math.abs(Math.log2(coarse / fine) - order)).toBeLessThan(0.1 + order / 20);
  });

  it.each([
    ["steady", "1 + x*(1 - x)*sin(12*t + 1)", 3.6],
    ["changing", "(1 + x^2)*sin(3*t + 1)", 3],
  ])("the adaptive scheme's error falls with its steps, under %s boundary values", (_, u, order) => {
    const [loose, tight] = [1e-6, 1e-9].map((tolerance) => {
      const nodes = { type: "grid", counts: [9] };
      const scene = {
        ...heat,
        nodes,
        equations: [diffusion],
        boundary: everywhere("u = auto"),
        exact: { u },
        time: { end: 1, tolerance },
      };
      return { steps: fitted(scene).run.steps, error: unjudged(scene).error, tolerance };
    });
    for (const { error, tolerance } of [loose, tight]) expect(error).toBeLessThan(10 * tolerance);
    expect(Math.log(loose.error / tight.error) / Math.log(tight.steps / loose.steps)).toBeGreaterThan(order);
  });

  it("the adaptive scheme meets its tolerance on a wave", () => {
    expect(errorOf(wave, { tolerance: 1e-7 })).toBeLessThan(1e-7);
  });
});

describe("every trial space and form", () => {
  it.each([
    ["kansa", 3e-4],
    ["symmetric", 1e-3],
    ["newton-basis", 1e-2],
    ["rbf-fd", 1e-3],
    ["mlpg-mls", 2e-2],
    ["mlpg-kriging", 1e-2],
    ["mlpg-compact", 2e-2],
    ["lrpim", 1e-2],
    ["lpim", 2e-2],
    ["lc-pim", 6e-2],
    ["efg", 1e-2],
    ["fem", 5e-2],
  ])("%s steps a nonlinear problem with a Neumann side", (name, bound) => {
    const { error } = unjudged({
      domain: square,
      nodes: { type: "poisson-disk", count: 80 },
      equations: ["u_t - lap(u) + u^2 = auto"],
      boundary: [{ where: "y == 1", conditions: ["dn(u) = auto"] }, ...everywhere("u = auto")],
      exact: { u: "sin(2*x + y + t) + x" },
      time: { end: 0.2, step: 0.01, scheme: "crank-nicolson" },
      method: { name },
    });
    expect(error).toBeLessThan(bound);
  });

  it.each(["kansa", "rbf-fd", "mlpg-mls", "efg", "fem"])(
    "%s carries a wave once round a periodic line, with no seam",
    (name) => {
      const solution = fitted({
        domain: { ...interval, periodic: true },
        equations: ["u_t + u_x = 0"],
        initial: { u: "sin(2*pi*x)" },
        time: { end: 1 },
        method: { name },
      });
      const places = Float64Array.of(0, 0.01, 0.25, 0.6, 0.99, 1);
      const [values] = fieldValues(solution, 1, { count: places.length, axes: [places] });
      places.forEach((x, i) =>
        expect(Math.abs(values[i] - Math.sin(2 * Math.PI * x))).toBeLessThan(name === "fem" ? 5e-3 : 5e-4),
      );
      expect(values[5]).toBeCloseTo(values[0], 6);
    },
  );

  it.each([
    ["rbf-fd", 5e-3],
    ["lc-pim", 8e-2],
    ["efg", 1e-2],
  ])("%s joins one axis of a box and keeps the conditions on the other", (name, bound) => {
    const scene = {
      domain: { ...square, periodic: [true, false] },
      nodes: { type: "grid", counts: [15, 9] },
      equations: ["u_t + u_x - 0.1*lap(u) = auto"],
      boundary: everywhere("dn(u) = auto"),
      exact: { u: "sin(2*pi*(x - t))*cos(y)" },
      time: { end: 0.2, step: 0.005, scheme: "crank-nicolson" },
    };
    expect(unjudged({ ...scene, method: { name } }).error).toBeLessThan(bound);
  });
});

describe("a run", () => {
  it("solves many unknowns of which the first field does not feel the second", () => {
    const solution = fitted({
      ...heat,
      nodes: { type: "grid", counts: [600] },
      fields: ["u", "v"],
      equations: ["u_t = u_xx", "v_t = v_xx + 3*u"],
      boundary: everywhere("u = 0", "v = 0"),
      exact: undefined,
      initial: { u: "sin(pi*x)", v: 0 },
      time: { end: 0.1, step: 0.002, scheme: "crank-nicolson" },
    });
    const [[u], [v]] = fieldValues(solution, 2, { count: 1, axes: [Float64Array.of(0.5)] });
    expect(u).toBeCloseTo(Math.exp(-(Math.PI ** 2) * 0.1), 4);
    expect(v).toBeCloseTo(0.3 * Math.exp(-(Math.PI ** 2) * 0.1), 4);
  });

  it("is judged without the exact solution, and a long step is found out", async () => {
    const good = await solve(heat);
    expect(good).toMatchObject({ status: "ok", warnings: [], time: { reached: 0.1, scheme: "adaptive" } });
    expect(good.error.u.max).toBeLessThan(1e-5);
    const bad = await solve({ ...heat, time: { end: 0.3, step: 0.1, scheme: "backward-euler" } });
    expect(bad.status).toBe("unreliable");
    expect(bad.estimate.u.error / bad.error.u.max).toBeCloseTo(1, 1);
  });

  it("factors a constant matrix once, after the start, and keeps a bounded number of frames", () => {
    const { run } = fitted({
      ...heat,
      time: { end: 0.1, step: 5e-5, scheme: "crank-nicolson", frames: 50, stops: [0.0123] },
    });
    expect(run.factorizations).toBe(2);
    expect(run.steps).toBe(2000);
    expect(run.frames.length).toBeLessThanOrEqual(53);
    expect(run.frames.length).toBeGreaterThan(25);
    expect(run.frames.map(({ time }) => time)).toEqual(expect.arrayContaining([0, 0.0123, 0.1]));
  });

  it("takes measures at other times and over all of them", async () => {
    const measures = {
      early: "when(at(u, 0.5), 0.037)",
      least: "minimum(maximum(u, probes), time)",
      rate: "at(u_t, 0.5)",
      end: "t",
    };
    const result = await solve({ ...heat, probes: [[0.5]], measures });
    const exact = (t) => Math.exp(-(Math.PI ** 2) * t);
    expect(result.measures.early).toBeCloseTo(exact(0.037), 5);
    expect(result.measures.least).toBeCloseTo(exact(0.1), 5);
    expect(result.measures.rate).toBeCloseTo(-(Math.PI ** 2) * exact(0.1), 3);
    expect(result.measures.end).toBe(0.1);
  });

  it("crosses a jump in its boundary data", () => {
    const series = "1 - 4/pi*exp(-pi^2*(t - 0.3))*sin(pi*x)";
    const scene = {
      ...heat,
      boundary: everywhere("u = (t > 0.3)"),
      initial: { u: 0 },
      exact: { u: series },
      time: { end: 0.6 },
    };
    expect(unjudged(scene).error).toBeLessThan(1e-4);
  });

  it("starts from nothing under a source that grows like a high power", () => {
    const scene = { ...heat, equations: ["u_t - u_xx = auto"], exact: { u: "t^7*sin(pi*x)" }, time: { end: 1 } };
    expect(unjudged(scene).error).toBeLessThan(1e-5);
  });

  it("finds a stable step for rk4, and has the eigenvalues of the operator", () => {
    const scene = { ...heat, time: { end: 0.1, scheme: "rk4" } };
    expect(unjudged(scene).error).toBeLessThan(1e-5);
    const { real } = spectrumOfSolution(fitted(heat));
    [1, 2, 3].forEach((k) => expect(real[k - 1] / (k * Math.PI) ** 2).toBeCloseTo(-1, 3));
  });

  it("gives the same noise for the same seed only", () => {
    const start = (seed) =>
      fitted({ ...heat, initial: { u: `noise(${seed})` }, time: { end: 1e-6 } }).run.frames[0].coefficients.slice(
        1,
        39,
      );
    expect(start(1)).toEqual(start(1));
    expect(start(1)).not.toEqual(start(2));
    expect(Math.max(...start(1)) - Math.min(...start(1))).toBeGreaterThan(1.5);
  });

  it("goes on from where it is when a parameter changes, or paint is added", () => {
    const modelFor = (k) =>
      buildModel(
        parseScene({ ...heat, parameters: { k }, equations: ["u_t = k*u_xx"], time: { end: 0.1, stops: [0.05] } }),
      );
    const run = complete(Evolution.start(modelFor(1), { solver: findSolver("auto") }));
    while (run.time < 0.05) complete(run.step());
    expect(complete(run.retune(modelFor(3)))).toBe(true);
    complete(run.paint(0, (_, values) => values.map((value) => 2 * value)));
    while (!run.isDone) complete(run.step());
    const [[middle]] = fieldValues(run.frame, 1, { count: 1, axes: [Float64Array.of(0.5)] });
    expect(middle).toBeCloseTo(2 * Math.exp(-(Math.PI ** 2) * 0.2), 4);
  });
});

describe("a run that cannot reach its end keeps its frames and says why", () => {
  const free = { ...heat, exact: undefined, boundary: everywhere("dn(u) = 0"), initial: { u: 1 } };
  it.each([
    ["blow-up", { ...free, equations: ["u_t = u_xx + u^2"], time: { end: 2 } }, /blows up at about t = 1\b/],
    ["growing-energy", { ...heat, time: { end: 1, step: 0.001, scheme: "rk4" } }, /too long for an explicit scheme/],
    ["growing-energy", { ...heat, equations: ["u_t = -u_xx"] }, /runs backwards/],
    [
      "not-finite",
      { ...free, equations: ["u_t = u_xx + sqrt(0.05 - t)"] },
      /equations\[0\] is not finite just after t = 0.05/,
    ],
    ["step-collapsed", { ...free, equations: ["u_t = u_xx - 1/u"], time: { end: 1 } }, /t = 0.5\b/],
    [
      "step-failed",
      { ...free, equations: ["u_t = u_xx + u^2"], time: { end: 2, step: 0.2, scheme: "backward-euler" } },
      /smaller step/,
    ],
  ])("%s", async (code, scene, message) => {
    const result = await solve(scene);
    expect(result.status).toBe("unreliable");
    expect(codes(result)).toContain(code);
    expect(result.verdict).toMatch(message);
    expect(result.time.reached).toBeLessThan(scene.time.end);
    expect(JSON.stringify(result)).not.toContain("null");
    expect(fitted(scene).run.frames.length).toBeGreaterThan(1);
  });
});

it.each([
  ["equations[0]", /Add "time"/, { time: undefined, exact: undefined }],
  ["initial.u", /needs a value to start from/, { exact: undefined }],
  ["initial.u", /not finite at the node/, { initial: { u: "1/x" } }],
  ["initial.v", /not a field/, { initial: { v: 1 } }],
  ["equations[0]", /add a field/, { equations: ["u_ttt = u_xx"] }],
  ["boundary", /has no condition/, { boundary: [{ where: "x == 0", conditions: ["u = 0"] }] }],
  ["boundary[0].where", /varies with time/, { boundary: [{ where: "x < t", conditions: ["u = 0"] }] }],
  ["time.step", /10,000,000 steps/, { time: { end: 1, step: 0.99e-7, scheme: "rk4" } }],
  ["time.scheme", /changes during the run/, { equations: ["(1 + u^2)*u_t = u_xx"], time: { end: 0.1, scheme: "rk4" } }],
  ["method.name", /mfs does not take/, { method: { name: "mfs" } }],
  ["domain.periodic", /one for each axis/, { domain: { ...interval, periodic: [true, true] } }],
])("refuses %s: %s", async (key, reason, changes) => {
  await expect(solve({ ...heat, ...changes })).rejects.toMatchObject({ key, reason: expect.stringMatching(reason) });
});
