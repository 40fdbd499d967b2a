import { CholeskyDecomposition, inverse, Matrix } from "ml-matrix";
import { describe, expect, test } from "vitest";
import { toList, toPoints } from "../../src/core/geometry/points.ts";
import { randomNumbers } from "../../src/core/geometry/sequences.ts";
import { leaveOneOut } from "../../src/core/scene/diagnosis/leave-one-out.ts";
import { fit } from "../../src/core/scene/fit.ts";
import { buildModel } from "../../src/core/scene/build-model.ts";
import { frankeEpsilon, hardyEpsilon } from "../../src/core/scene/tuning/classical.ts";
import { byCrossValidation } from "../../src/core/scene/tuning/criteria.ts";
import { studyRun } from "../../src/core/study/run.ts";
import { withValue } from "../../src/core/study/vary.ts";
import { complete } from "../../src/core/task.ts";
import { solve } from "../../src/index.ts";
import { elsewhere, interval, pde, refusalOf, square } from "./scenes.ts";

const fitted = (scene, options) => complete(fit(buildModel(scene), options));
const errorOf = (scene) => complete(studyRun(scene)).run.error.max;
const codesOf = (result) => result.warnings.map(({ code }) => code);
const franke = (count, method = {}) => ({
  domain: square,
  target: "franke(x, y)",
  nodes: { type: "halton", count },
  method,
});
const halton = (count) => toList(buildModel(franke(count)).nodes);
const wave = ([x, y]) => Math.sin(3 * x + y);
const waveData = (points, method = {}) => ({
  domain: square,
  exact: { u: "sin(3*x + y)" },
  data: { points, values: points.map(wave) },
  method,
});

function normals(count, seed) {
  const random = randomNumbers(seed);
  return Array.from({ length: count }, () => Math.sqrt(-2 * Math.log(1 - random())) * Math.cos(2 * Math.PI * random()));
}

function gaussianMatrix(points, epsilon, smoothing = 0) {
  const entry = (p, q) => Math.exp(-((epsilon * Math.hypot(p[0] - q[0], p[1] - q[1])) ** 2));
  return new Matrix(points.map((p) => points.map((q) => entry(p, q)))).add(Matrix.eye(points.length).mul(smoothing));
}

describe("leaving one out", () => {
  const points = halton(45);
  const values = points.map(wave);

  test.each([
    { kernel: "gaussian", epsilon: 4, degree: -1 },
    { kernel: "multiquadric", epsilon: 3, degree: 2 },
    { kernel: "thin_plate_spline", degree: 1, smoothing: 0.01 },
    { kernel: "cubic", degree: 1, smoothing: points.map((_, i) => 0.002 * (i % 3)) },
    { name: "symmetric", kernel: "matern_5_2", epsilon: 5, degree: 0, smoothing: 0.1 },
  ])("equals separate fits for $kernel", async (method) => {
    const { errors, rms } = complete(leaveOneOut(fitted({ data: { points, values }, method })));
    const refits = points.map((point, i) => {
      const smoothing = Array.isArray(method.smoothing) ? method.smoothing.toSpliced(i, 1) : method.smoothing;
      const data = { points: points.toSpliced(i, 1), values: values.toSpliced(i, 1) };
      const { space, coefficients } = fitted({ data, method: { ...method, smoothing } });
      return (
        values[i] - space.evaluate(toPoints([point], 2), [{ field: 0, derivative: [0, 0, 0] }], coefficients)[0][0]
      );
    });
    refits.forEach((error, i) => expect(errors[i]).toBeCloseTo(error, 9));
    expect(rms).toBeCloseTo(Math.hypot(...refits) / Math.sqrt(45), 9);
    expect((await solve({ data: { points, values }, method, report: ["leaveOneOut"] })).leaveOneOut).toBe(rms);
  });

  test("gives no figure when no node can be spared", async () => {
    const scene = {
      data: { points: points.slice(0, 3), values: [1, 2, 4] },
      method: { kernel: "cubic" },
      report: ["leaveOneOut"],
    };
    const result = await solve(scene);
    expect(result.leaveOneOut).toBeUndefined();
    expect(codesOf(result)).toContain("no-leave-one-out");
    expect(complete(studyRun(scene)).run.leaveOneOut).toBeUndefined();
  });

  test("as a rule finds the lowest point of the curve", async () => {
    const scene = (epsilon) => ({
      ...franke(100, { kernel: "gaussian", degree: -1, epsilon }),
      report: ["leaveOneOut"],
    });
    const found = await solve(scene({ rule: "leave-one-out" }));
    const curve = Array.from({ length: 33 }, (_, k) => complete(studyRun(scene(2 + k / 4))).run.leaveOneOut);
    expect(found.leaveOneOut).toBeLessThan(1.05 * Math.min(...curve));
  });
});

describe("likelihood", () => {
  const points = halton(30);
  const values = points.map(wave);
  const scaleOf = (method) =>
    complete(byCrossValidation(buildModel({ data: { points, values }, method }), "likelihood")({})).score;
  const direct = (covariance, f) => {
    const { lowerTriangularMatrix } = new CholeskyDecomposition(covariance.add(covariance.transpose()).div(2));
    const logDeterminant = lowerTriangularMatrix.diag().reduce((sum, entry) => sum + 2 * Math.log(entry), 0);
    return Math.sqrt(f.transpose().mmul(inverse(covariance)).mmul(f).get(0, 0) * Math.exp(logDeterminant / f.rows));
  };

  test("is that of a Gaussian process", () => {
    const expected = direct(gaussianMatrix(points, 4, 0.01), Matrix.columnVector(values));
    expect(scaleOf({ kernel: "gaussian", epsilon: 4, degree: -1, smoothing: 0.01 })).toBeCloseTo(expected, 10);
  });

  test("with a constant term is that of the differences", () => {
    const differences = new Matrix(points.slice(1).map((_, i) => points.map((__, j) => (j === i + 1) - (j === 0))));
    const covariance = differences.mmul(gaussianMatrix(points, 4)).mmul(differences.transpose());
    const expected = direct(covariance, differences.mmul(Matrix.columnVector(values)));
    expect(scaleOf({ kernel: "gaussian", epsilon: 4, degree: 0 })).toBeCloseTo(expected, 10);
  });

  test.each([
    [8, 0],
    [5, 0.01],
  ])("recovers epsilon %s and smoothing %s from a sample", (epsilon, smoothing) => {
    const sites = halton(150);
    const { lowerTriangularMatrix } = new CholeskyDecomposition(gaussianMatrix(sites, epsilon, smoothing));
    const sample = lowerTriangularMatrix.mmul(Matrix.columnVector(normals(150, 1))).to1DArray();
    const rule = { rule: "likelihood" };
    const { tuned } = fitted({
      data: { points: sites, values: sample.map((value) => 30 * value) },
      method: { kernel: "gaussian", degree: -1, epsilon: rule, smoothing: smoothing && rule },
    });
    expect(Math.abs(tuned.epsilon / epsilon - 1)).toBeLessThan(0.12);
    expect(tuned.smoothing ?? 0).toBeGreaterThanOrEqual(smoothing / 2.5);
    expect(tuned.smoothing ?? 0).toBeLessThanOrEqual(smoothing * 2.5);
  });
});

describe("rules", () => {
  test.each([1e3, 1e8, 1e12])("a condition number of %s is met", (value) => {
    const { epsilon } = fitted(
      franke(60, { kernel: "gaussian", degree: -1, epsilon: { rule: "condition", value } }),
    ).tuned;
    const matrix = gaussianMatrix(halton(60), epsilon);
    const norm = (of) => Math.max(...of.clone().abs().sum("column"));
    const ratio = (norm(matrix) * norm(inverse(matrix))) / value;
    // The estimate is a lower bound.
    expect(ratio).toBeGreaterThan(0.9);
    expect(ratio).toBeLessThan(3);
  });

  test("Hardy's and Franke's have their textbook values", async () => {
    const grid = { ...franke(1), nodes: { type: "grid", counts: [5, 5] } };
    const chosen = async (rule) => (await solve({ ...grid, method: { epsilon: { rule } } })).method.epsilon;
    expect(await chosen("hardy")).toBeCloseTo(1 / (0.815 * 0.25), 10);
    expect((await chosen("franke")) / ((0.8 * 5) / Math.SQRT2)).toBeCloseTo(1, 1.7);
    const triangle = toPoints(
      [
        [0, 0],
        [2, 0],
        [1, Math.sqrt(3)],
      ],
      2,
    );
    expect(hardyEpsilon(triangle)).toBeCloseTo(1 / (0.815 * 2), 10);
    expect(frankeEpsilon(triangle) / ((0.8 * Math.sqrt(3)) / (4 / Math.sqrt(3)))).toBeCloseTo(1, 1.7);
  });

  test("one that does not fit the problem is refused", async () => {
    const poisson = pde(square, "lap(u) = auto", "x*y");
    expect((await refusalOf({ ...poisson, method: { epsilon: { rule: "leave-one-out" } } })).key).toBe(
      "method.epsilon",
    );
    expect((await refusalOf({ ...poisson, method: { smoothing: "auto" } })).key).toBe("method.smoothing");
    expect((await refusalOf(waveData(halton(9), { epsilon: { rule: "residual" } }))).key).toBe("method.epsilon");
  });

  test("held values take the place of the search", () => {
    const held = { epsilon: 2.5, smoothing: 0.125 };
    const scene = waveData(halton(40), { smoothing: "auto" });
    expect(fitted(scene, { held }).coefficients).toEqual(fitted({ ...scene, method: held }).coefficients);
    expect(fitted({ ...scene, method: { epsilon: 4 } }, { held }).discretization.epsilon).toBe(4);
  });
});

describe("automatic epsilon", () => {
  test.each(["target", "data"])("for a %s does not depend on the units", async (kind) => {
    const values = [...fitted(franke(100, { epsilon: 5 })).discretization.form.rightSide];
    const inUnits = (unit) =>
      solve({
        probes: [[0.3 * unit, 0.6 * unit]],
        ...(kind === "data"
          ? { data: { points: halton(100).map(([x, y]) => [unit * x, unit * y]), values } }
          : { ...franke(100), domain: { ...square, max: [unit, unit] }, target: `franke(x/${unit}, y/${unit})` }),
      });
    const [small, large] = [await inUnits(1), await inUnits(5000)];
    expect(small.method.epsilon / large.method.epsilon).toBeCloseTo(5000, 5);
    expect(large.probes.u[0]).toBeCloseTo(small.probes.u[0], 7);
  });

  test.each([1, 2, 3])("matches %s points on a line", async (count) => {
    const points = [
      [0, 1],
      [1, 1],
      [2, 1],
    ].slice(0, count);
    const values = [0, 1, 2].slice(0, count);
    const result = await solve({ data: { points, values }, method: { kernel: "gaussian" }, probes: points });
    expect(result.method.epsilon).toBeGreaterThan(0);
    expect(result.method.epsilon).toBeLessThan(100);
    values.forEach((value, i) => expect(result.probes.u[i]).toBeCloseTo(value, 8));
  });

  test.each([{}, { kernel: "gaussian", degree: -1 }, { smoothing: "auto" }])(
    "keeps constant data constant with %j",
    async (method) => {
      const points = halton(60);
      const result = await solve({ data: { points, values: points.map(() => 7) }, method, probes: [[0.4, 0.45]] });
      expect(result.probes.u[0]).toBeCloseTo(7, 6);
      expect(codesOf(result)).not.toContain("large-leave-one-out");
    },
  );

  test("does not swing wildly between rough values", async () => {
    const points = halton(120);
    const values = points.map(([x, y]) => Number(x + y > 1));
    const { probes } = await solve({ data: { points, values }, probes: halton(600) });
    expect(Math.max(...probes.u.map((value) => Math.abs(value - 0.5)))).toBeLessThan(0.8);
  });

  function clustered(count) {
    const random = randomNumbers(3);
    const spread = halton(60);
    return [
      ...spread,
      ...Array.from({ length: count - 60 }, (_, i) => spread[i % 4].map((at) => at + 1e-3 * random())),
    ];
  }
  const poisson = pde(square, "lap(u) = auto", "sin(3*x)*exp(y)");
  const system = {
    ...poisson,
    fields: ["u", "v"],
    equations: ["lap(u) - v = auto", "lap(v) + u_x = auto"],
    exact: { u: "sin(3*x)*exp(y)", v: "cos(x + 2*y)" },
    boundary: [elsewhere("u = auto", "v = auto")],
    nodes: { type: "halton", count: 260 },
  };

  test.each([
    ["clustered data", waveData(clustered(200), { kernel: "gaussian" }), [0.5, 1, 2]],
    ["a large set of clustered data", waveData(clustered(700)), [0.5, 1]],
    [
      "a target on clustered nodes",
      { ...franke(1), target: "sin(3*x + y)", nodes: { type: "list", points: clustered(200) } },
      [0.3, 1, 2],
    ],
    ["p-greedy", franke(600, { solver: "p-greedy", maxCenters: 80 }), [2, 3, 5]],
    ["f-greedy", franke(600, { solver: "f-greedy", maxCenters: 80 }), [2, 3, 5]],
    ["block-greedy", franke(600, { solver: "block-greedy", maxCenters: 80 }), [2, 3, 5]],
    ["fewer centers than nodes", { ...franke(600), centers: { type: "halton", count: 100 } }, [2, 3, 5]],
    [
      "data with centers of their own",
      { ...waveData(halton(80)), centers: { type: "halton", count: 25 } },
      [0.3, 1, 2],
    ],
    ["double-double", franke(60, { precision: "double-double" }), [2, 3, 5]],
    ["RBF-QR", franke(60, { solver: "rbf-qr" }), [2, 3]],
    ["Kansa's method", poisson, [0.5, 1, 2]],
    ["the symmetric method", { ...poisson, method: { name: "symmetric" } }, [0.5, 1, 2]],
    ["a system", system, [0.5, 1, 2]],
  ])("is within 10 times the best of a few good values for %s", (_, scene, epsilons) => {
    const best = Math.min(...epsilons.map((epsilon) => errorOf(withValue(scene, "method.epsilon", epsilon))));
    expect(errorOf(scene)).toBeLessThan(10 * best);
  });
});

test("noisy data are pointed out, and the smoothing that is offered brings the error below the noise", async () => {
  const points = Array.from({ length: 60 }, (_, i) => [i / 59]);
  const values = normals(60, 2).map((noise, i) => i / 59 + 0.1 * noise);
  const scene = {
    domain: interval,
    exact: { u: "x" },
    data: { points, values },
    method: { kernel: "gaussian", epsilon: 10 },
  };
  const { remedies } = (await solve(scene)).warnings.find(({ code }) => code === "large-leave-one-out");
  const smoothed = await solve({
    ...scene,
    method: { ...scene.method, smoothing: remedies[0].set["method.smoothing"] },
  });
  expect(smoothed.error.u.rms).toBeLessThan(0.1);
  expect(smoothed.status).toBe("ok");
  expect(codesOf(smoothed)).not.toContain("large-leave-one-out");
  expect(codesOf(await solve(waveData(halton(60))))).not.toContain("large-leave-one-out");
});
