import { describe, expect, test } from "vitest";
import { toList, toPoints } from "../../src/core/geometry/points.ts";
import { fit } from "../../src/core/scene/fit.ts";
import { buildModel } from "../../src/core/scene/build-model.ts";
import { cardinalFunction, interpolationBehind, powerAndLebesgue } from "../../src/core/study/cardinal.ts";
import { convergenceScenes } from "../../src/core/study/convergence.ts";
import { fittedOrder } from "../../src/core/study/fitted-order.ts";
import { matrixPicture, systemSingularValues } from "../../src/core/study/matrix-view.ts";
import { nodeQuality } from "../../src/core/study/node-quality.ts";
import { studyRun } from "../../src/core/study/run.ts";
import { checkAxis, coarseToFine, valuesOf, withValue } from "../../src/core/study/vary.ts";
import { complete } from "../../src/core/task.ts";
import { solve } from "../../src/index.ts";
import { disk, interval, pde, square } from "./scenes.ts";

const fitted = (scene) => complete(fit(buildModel(scene)));
const runOf = (scene) => complete(studyRun(scene)).run;
const franke = (count, method = {}) => ({
  domain: square,
  target: "franke(x, y)",
  nodes: { type: "halton", count },
  method,
});
const onLine = (places, method) => ({
  domain: interval,
  target: "x^2",
  nodes: { type: "list", points: places.map((x) => [x]) },
  method,
});
const poisson = pde(square, "lap(u) = auto", "sin(3*x)*exp(y)");
const points = toList(buildModel(franke(40)).nodes);
const data = { points, values: points.map(([x, y]) => Math.sin(3 * x + y)) };

describe("a run", () => {
  test.each([
    ["a target", { ...franke(60), measures: { peak: "at(u, 0.2, 0.2)" } }],
    ["a flat kernel", franke(60, { kernel: "gaussian", epsilon: 0.5 })],
    ["many nodes and a polynomial part", franke(250, { epsilon: 6, degree: 2, smoothing: 1e-6 })],
    ["Cholesky", franke(60, { kernel: "gaussian", epsilon: 4, solver: "cholesky" })],
    ["double-double", franke(30, { kernel: "gaussian", epsilon: 3, precision: "double-double" })],
    ["RBF-QR", franke(30, { solver: "rbf-qr" })],
    ["a greedy solver", franke(200, { solver: "f-greedy", maxCenters: 30 })],
    ["an epsilon for each center", franke(60, { epsilon: { rule: "random", min: 2, max: 4 } })],
    ["smoothed data", { data, method: { smoothing: 0.01 } }],
    ["an equation", poisson],
    [
      "an equation without a known solution",
      { ...poisson, exact: undefined, equations: ["lap(u) = 1"], boundary: [{ conditions: ["u = 0"] }] },
    ],
    [
      "fundamental solutions",
      { ...pde(disk, "lap(u) = 0", "exp(x)*cos(y)"), nodes: { type: "halton", count: 30 }, method: { name: "mfs" } },
    ],
  ])("has the figures of solve for %s", async (_, scene) => {
    const [run, result] = [runOf(scene), await solve({ ...scene, report: ["leaveOneOut"] })];
    const { nodes, condition, selected, leaveOneOut, measures } = result;
    expect({ ...run, spacing: 0, milliseconds: 0 }).toEqual({
      nodes,
      condition,
      selected,
      leaveOneOut,
      measures,
      epsilon: result.method.epsilon,
      error: result.error?.u,
      residual: result.error ? undefined : result.residual?.equation,
      misfit: scene.data && result.misfit,
      isRuledByRounding: result.warnings.some(({ code }) => code === "ill-conditioned"),
      spacing: 0,
      milliseconds: 0,
    });
  });

  test("does not depend on the run before it", () => {
    const scenes = [
      franke(30, { epsilon: 2 }),
      franke(30, { epsilon: 3, kernel: "gaussian" }),
      franke(30, { epsilon: 3, scaleAxes: true, degree: 2 }),
      { ...franke(30, { epsilon: 2 }), target: "x*y" },
    ];
    const errors = scenes.map((scene) => runOf(scene).error);
    expect(scenes.toReversed().map((scene) => runOf(scene).error)).toEqual(errors.toReversed());
    expect(new Set(errors.map(({ max }) => max)).size).toBe(4);
  });

  test("that is refused gives its reason", () => {
    expect(complete(studyRun(franke(50_000))).failure).toMatch(/20 GB/);
    expect(complete(studyRun(franke(5, { degree: 4 }))).failure).toMatch(/^method\.degree/);
  });

  test("follows the true curve further in double-double, and to the limit by RBF-QR", () => {
    const runs = (epsilon) =>
      [{}, { precision: "double-double" }, { solver: "rbf-qr" }].map((how) =>
        runOf(franke(25, { kernel: "gaussian", degree: -1, epsilon, ...how })),
      );
    const [, wide, stable] = runs(0.1);
    expect(wide.error.max).toBeCloseTo(stable.error.max, 6);
    expect([wide.leaveOneOut, stable.leaveOneOut]).toEqual([undefined, undefined]);
    expect(runs(0.1).map((run) => run.isRuledByRounding)).toEqual([true, false, false]);
    expect(runs(0.003).map((run) => run.isRuledByRounding)).toEqual([true, true, false]);
  });

  test("marks the flat end of a sweep as ruled by rounding", () => {
    const scene = {
      domain: interval,
      target: "sin(2*pi*x)",
      nodes: { type: "grid", counts: [30] },
      method: { kernel: "gaussian" },
    };
    const marks = [20, 12, 4, 1, 0.01].map(
      (epsilon) => runOf(withValue(scene, "method.epsilon", epsilon)).isRuledByRounding,
    );
    expect(marks).toEqual([false, false, true, true, true]);
  });
});

describe("varying", () => {
  const axis = (key, from, to, steps, log) => ({ key, from, to, steps, log });

  test("spaces values evenly or by ratios, and rounds counts", () => {
    expect(valuesOf(axis("method.epsilon", 0.1, 0.5, 5))).toEqual([0.1, 0.2, 0.3, 0.4, 0.5]);
    expect(valuesOf(axis("method.epsilon", 100, 0.01, 5, true))).toEqual([100, 10, 1, 0.1, 0.01]);
    expect(valuesOf(axis("method.epsilon", 3, 9, 1))).toEqual([3]);
    expect(valuesOf(axis("method.degree", -1, 1, 9))).toEqual([-1, 0, 1]);
    expect(valuesOf(axis("nodes.counts[1]", 2, 3, 4))).toEqual([2, 3]);
    expect(valuesOf(axis("parameters.count", 0, 1, 3))).toEqual([0, 0.5, 1]);
  });

  test("goes from coarse to fine, and visits each value once", () => {
    expect(coarseToFine(9)).toEqual([0, 8, 4, 2, 6, 1, 3, 5, 7]);
    for (const count of [0, 1, 2, 3, 40])
      expect(coarseToFine(count).toSorted((a, b) => a - b)).toEqual([...Array(count).keys()]);
  });

  const scene = {
    parameters: { a: 1, b: { value: 1, min: 0, max: 5 } },
    definitions: { c: 0 },
    domain: square,
    target: "a*x + b*y + c",
    nodes: { type: "grid", counts: [4, 4] },
    method: { kernel: "cubic", epsilon: { rule: "spacing", value: 1 } },
    probes: [[0.5, 0.25]],
  };

  test.each([
    ["parameters.a", 3, (result) => result.probes.u[0], 1.75],
    ["parameters.b", 3, (result) => result.probes.u[0], 1.25],
    ["definitions.c", 3, (result) => result.probes.u[0], 3.75],
    ["probes[0][1]", 0.5, (result) => result.probes.u[0], 1],
    ["domain.max.0", 4, (result) => result.estimate.u.size, 5],
    ["nodes.count", 49, (result) => result.nodes, 49],
    ["nodes.counts", 5, (result) => result.nodes, 25],
    ["nodes.counts[0]", 5, (result) => result.nodes, 20],
    ["method.degree", 2, (result) => result.method.degree, 2],
    ["method.smoothing", 0.5, (result) => result.method.smoothing, 0.5],
    ["method.epsilon", 7, (result) => result.method.epsilon, 7],
    ["method.epsilon.value", 2, (result) => result.method.epsilon, 6],
  ])("%s reaches the solve and leaves the scene alone", async (key, value, read, expected) => {
    const before = structuredClone(scene);
    expect(read(await solve(withValue(scene, key, value)))).toBeCloseTo(expected, 8);
    expect(scene).toEqual(before);
  });

  test.each([
    [axis("method.epsilom", 1, 2, 3), /epsilon/],
    [axis("parameters.d", 1, 2, 3), /no such parameter/],
    [axis("method.kernel", 1, 2, 3), /method\.kernel/],
    [axis("domain.max[2]", 1, 2, 3), /no entry 2/],
    [axis("__proto__.polluted", 1, 2, 3), /__proto__/],
    [axis("method.epsilon", 0, 2, 3, true), /greater than 0/],
    [axis("method.epsilon", 1, 2, 2.5), /whole number/],
    [axis("method.epsilon", 1, 2, 1e9), /whole number/],
  ])("refuses %j", (given, message) => {
    expect(() => checkAxis(scene, given)).toThrow(message);
    expect({}.polluted).toBeUndefined();
  });
});

describe("convergence", () => {
  const smooth = (target, method) => ({ domain: interval, target, nodes: { type: "grid", counts: [20] }, method });
  const runsOf = (scene, held, epsilon = 1) => convergenceScenes(scene, [20, 40, 80, 160], held, epsilon).map(runOf);

  // A natural spline has order 4 only if the second derivative vanishes at the ends.
  test.each([
    ["linear", "exp(x)", 2],
    ["cubic", "exp(x)", 2],
    ["cubic", "sin(pi*x)", 4],
  ])("of the %s spline for %s has order %s", (kernel, target, order) => {
    expect(fittedOrder(runsOf(smooth(target, { kernel }), "settings")).order).toBeCloseTo(order, 1);
  });

  test("stalls for the Gaussian at fixed epsilon times spacing", () => {
    const runs = runsOf(smooth("exp(x)", { kernel: "gaussian", degree: -1 }), "epsilon-times-spacing", 19);
    for (const { epsilon, spacing } of runs) expect(epsilon * spacing).toBeCloseTo(1, 6);
    expect(Math.abs(fittedOrder(runs).order)).toBeLessThan(0.1);
  });

  test("is not fitted to runs that rounding rules", () => {
    const runs = runsOf(smooth("exp(x)", { kernel: "gaussian" }), "epsilon", 8);
    expect(runs.map(({ epsilon }) => epsilon)).toEqual([8, 8, 8, 8]);
    expect(fittedOrder(runs)).toBeUndefined();
  });
});

describe("cardinal functions", () => {
  test("of the linear kernel are hats, with the power function of a Brownian bridge", () => {
    const model = buildModel(onLine([0, 0.2, 0.6, 1], { kernel: "linear", epsilon: 1 }));
    const at = toPoints([[0.1], [0.3], [0.8]], 1);
    const { power, lebesgue } = complete(powerAndLebesgue(model, at));
    const { values } = complete(cardinalFunction(model, 1, at));
    [0.5, 0.75, 0].forEach((hat, i) => expect(values[i]).toBeCloseTo(hat, 12));
    [0.1, 0.15, 0.2].forEach((variance, i) => expect(power[i] ** 2).toBeCloseTo(variance, 12));
    for (const sum of lebesgue) expect(sum).toBeCloseTo(1, 12);
  });

  test.each([{ epsilon: 3, degree: 1 }, { epsilon: { rule: "random", min: 3, max: 5 } }])(
    "add up to the interpolant and to the Lebesgue function with %j",
    async (method) => {
      const probes = toList(buildModel(franke(600)).nodes);
      const scene = { ...franke(20, method), probes };
      const solution = fitted(scene);
      const [model, at] = [interpolationBehind(solution), toPoints(probes, 2)];
      const values = solution.discretization.form.rightSide;
      const cardinals = Array.from(values, (_, node) => complete(cardinalFunction(model, node, at)).values);
      const { lebesgue, power } = complete(powerAndLebesgue(model, at));
      const { u } = (await solve(scene)).probes;
      for (const i of [3, 100, 599]) {
        expect(cardinals.reduce((sum, cardinal, j) => sum + cardinal[i] * values[j], 0)).toBeCloseTo(u[i], 9);
        expect(cardinals.reduce((sum, cardinal) => sum + Math.abs(cardinal[i]), 0)).toBeCloseTo(lebesgue[i], 9);
      }
      expect(cardinals[3][3]).toBeCloseTo(1, 9);
      expect(power === undefined).toBe(method.epsilon !== 3);
    },
  );

  test("belong to the centers that a greedy solver kept", () => {
    const solution = fitted(franke(200, { solver: "p-greedy", epsilon: 3, maxCenters: 15 }));
    const { power } = complete(powerAndLebesgue(interpolationBehind(solution), solution.model.nodes));
    const zeros = [...power.keys()].filter((i) => power[i] < 1e-6);
    expect(zeros).toEqual([...solution.outcome.selection.columns].toSorted((a, b) => a - b));
  });

  test("exist behind an equation, and behind data", () => {
    for (const scene of [
      { ...poisson, method: { epsilon: 5 } },
      { data, method: { epsilon: 5 } },
    ]) {
      const model = interpolationBehind(fitted(scene));
      for (const sum of complete(powerAndLebesgue(model, model.nodes)).lebesgue) expect(sum).toBeCloseTo(1, 5);
    }
  });
});

test.each([
  ["a grid", square, { type: "grid", counts: [5, 9] }, Math.hypot(1 / 8, 1 / 16), 1 / 16],
  [
    "a cube's grid",
    { type: "box", min: [0, 0, 0], max: [1, 1, 1] },
    { type: "grid", counts: [3, 3, 3] },
    Math.sqrt(3) / 4,
    1 / 4,
  ],
  ["an interval", interval, { type: "list", points: [[0.1], [0.2], [0.7]] }, 0.3, 0.05],
  [
    "a far corner",
    square,
    {
      type: "list",
      points: [
        [0, 0],
        [0.2, 0.2],
      ],
    },
    0.8 * Math.SQRT2,
    0.1 * Math.SQRT2,
  ],
  [
    "a disk",
    disk,
    {
      type: "list",
      points: [
        [0.5, 0],
        [-0.5, 0],
      ],
    },
    Math.hypot(1, 0.5),
    0.5,
  ],
])("the fill and separation distances of %s", (_, domain, nodes, fill, separation) => {
  const quality = nodeQuality(buildModel({ domain, target: "x", nodes }));
  expect(quality.fillDistance / fill).toBeCloseTo(1, 2);
  expect(quality.separationDistance).toBeCloseTo(separation, 12);
});

test("the matrix of two Gaussians, and its singular values", () => {
  const solution = fitted(onLine([0, 1], { kernel: "gaussian", epsilon: 1, degree: -1 }));
  const overlap = Math.exp(-1);
  const closeTo = (values) => values.map((value) => expect.closeTo(value, 14));
  expect([...matrixPicture(solution, 10).entries.data]).toEqual(closeTo([1, overlap, overlap, 1]));
  expect([...complete(systemSingularValues(solution))]).toEqual(closeTo([1 + overlap, 1 - overlap]));
  const thinned = matrixPicture(fitted(franke(99, { epsilon: 5 })), 10);
  expect(thinned).toMatchObject({ rows: 100, columns: 100, entries: { rows: 10, columns: 10 } });
});
