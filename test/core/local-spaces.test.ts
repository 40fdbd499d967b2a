import { describe, expect, it } from "vitest";
import { evaluate } from "../../src/core/expression/evaluate.ts";
import type { Derivative } from "../../src/core/expression/tree.ts";
import { toPoints } from "../../src/core/geometry/points.ts";
import { goldenPoints } from "../../src/core/geometry/sequences.ts";
import { difference, maxAbs, rootMeanSquare } from "../../src/core/linalg/vector.ts";
import { fit } from "../../src/core/scene/fit.ts";
import { buildModel } from "../../src/core/scene/build-model.ts";
import type { MethodSpec } from "../../src/core/scene/schema.ts";
import { complete } from "../../src/core/task.ts";
import { fieldValues } from "../../src/core/trial/trial-function.ts";
import { Refusal, type Scene } from "../../src/index.ts";
import { elsewhere, on, pde, square } from "./scenes.ts";

const sites = toPoints(Array.from({ length: 60 }, goldenPoints({ min: [0, 0], max: [1, 1] })), 2);
const fitted = (scene: Scene, method: MethodSpec, count: number) =>
  complete(fit(buildModel({ ...scene, nodes: { type: "halton", count }, method: { name: "rbf-fd", ...method } })));

function errorsOf(scene: Scene, method: MethodSpec, count: number) {
  const solution = fitted(scene, method, count);
  return difference(fieldValues(solution, 1, sites)[0], evaluate(solution.model.problem.exact[0]!, sites));
}

describe("a trial space reproduces polynomials and their derivatives", () => {
  it.each<[MethodSpec, number]>([
    [{ degree: 4 }, 4],
    [{ degree: 3, kernel: "gaussian", stencilOf: "point" }, 3],
    [{ degree: 2, kernel: "multiquadric", stencil: { box: 2 } }, 2],
    [{ degree: 2, scaleAxes: true }, 2],
    [{ trial: "mls", degree: 3 }, 3],
    [{ trial: "mls", degree: 2, stencil: 20 }, 2],
    [{ trial: "pim", degree: 3 }, 3],
    [{ trial: "triangle", degree: 1 }, 1],
  ])("%j", (method, degree) => {
    const domain: Scene["domain"] = { type: "box", min: [0, 0], max: [1.5, 1] };
    const { space, model } = fitted({ ...pde(domain, "u = auto", "x"), boundary: [] }, method, 120);
    const [x, y] = model.nodes.axes;
    // Derivative (a, b) of (1 + x - 2y)^degree.
    const exact = (px: number, py: number, [a, b]: Derivative) =>
      Array.from({ length: a + b }, (_, k) => degree - k).reduce((p, q) => p * q, (-2) ** b) *
      (1 + px - 2 * py) ** Math.max(0, degree - a - b);
    const coefficients = x.map((px, i) => exact(px, y[i], [0, 0, 0]));
    for (const [a, b] of [
      [0, 0],
      [1, 0],
      [0, 1],
      [2, 0],
      [1, 1],
      [0, 2],
    ]) {
      const derivative: Derivative = [a, b, 0];
      const [values] = space.evaluate(sites, [{ field: 0, derivative }], coefficients);
      const truth = sites.axes[0].map((px, i) => exact(px, sites.axes[1][i], derivative));
      expect(maxAbs(difference(values, truth))).toBeLessThan(1e-7);
    }
  });
});

it("gives the full derivative of a moving least-squares fit", () => {
  const { space, coefficients } = fitted({ domain: square, target: "sin(4x + y)" }, { trial: "mls", degree: 2 }, 80);
  const along = (shift: number, times: number) =>
    space.evaluate(
      { ...sites, axes: [sites.axes[0].map((x) => x + shift), sites.axes[1]] },
      [{ field: 0, derivative: [times, 0, 0] }],
      coefficients,
    )[0];
  for (const times of [0, 1]) {
    const slope = difference(along(1e-7, times), along(-1e-7, times)).map((rise) => rise / 2e-7);
    expect(maxAbs(difference(slope, along(0, times + 1)))).toBeLessThan(1e-4);
  }
});

describe("each pairing passes the patch test, or is refused with the reason", () => {
  const patch = pde(
    square,
    "lap(u) = 0",
    "1 + x + 2y",
    on("x == 1", "dn(u) = auto"),
    on("y == 1", "dn(u) + u = auto"),
    elsewhere("u = auto"),
  );
  const refused = [
    ["triangle", "collocation", /kinks/],
    ["rbf", "galerkin", /jump/],
    ["pim", "galerkin", /jump/],
  ] as const;
  const others = (["rbf", "mls", "pim", "triangle"] as const)
    .flatMap((trial) =>
      (["collocation", "local-weak", "galerkin", "nodal-galerkin"] as const).map((form) => ({ trial, form })),
    )
    .filter(({ trial, form }) => !refused.some((pair) => pair[0] === trial && pair[1] === form));

  it.each(others)("$trial with $form", (method) => expect(maxAbs(errorsOf(patch, method, 50))).toBeLessThan(1e-8));
  it.each(refused)("not %s with %s", (trial, form, reason) =>
    expect(() => fitted(patch, { trial, form }, 50)).toThrow(reason),
  );
});

it.each([2, 3, 4, 5, 6])("RBF-FD of degree %i converges at no less than one order below it", (degree) => {
  const scene = pde(square, "lap(u) = auto", "sin(3x + 1)*cos(4y)");
  const counts = [200, 400, 800, 1600];
  const logs = counts.map((count) => Math.log2(rootMeanSquare(errorsOf(scene, { degree }, count))));
  // The least-squares slope against log2 of the spacing, which falls by a half a step.
  const order = (-2 * logs.reduce((sum, value, k) => sum + (k - 1.5) * value, 0)) / 5;
  expect(order).toBeGreaterThan(degree - 1.3);
});

describe("a deficient stencil", () => {
  const onLines = (lines: number): Scene => {
    const points = Array.from({ length: 150 * lines }, (_, k) => [(k % 150) / 149, Math.floor(k / 150) / 2]);
    return { data: { points, values: points.map(([x, y]) => x - 3 * y) }, method: { name: "rbf-fd", degree: 1 } };
  };
  const valueAt = (scene: Scene) => fieldValues(complete(fit(buildModel(scene))), 1, toPoints([[0.3, 0.1]], 2))[0][0];

  it("grows until it reaches the next line of points", () => expect(valueAt(onLines(3))).toBeCloseTo(0, 9));

  it("is shown if it cannot be mended", () => {
    expect(() => valueAt(onLines(1))).toThrow(Refusal);
    expect(() => valueAt(onLines(1))).toThrow(expect.objectContaining({ places: [[expect.closeTo(0.3, 1), 0]] }));
  });
});
