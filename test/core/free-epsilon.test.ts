import { describe, expect, it } from "vitest";
import { fit } from "../../src/core/scene/fit.ts";
import { measuresOf } from "../../src/core/scene/measures.ts";
import { buildModel } from "../../src/core/scene/build-model.ts";
import { parseScene } from "../../src/core/scene/parse-scene.ts";
import { complete } from "../../src/core/task.ts";

const line = {
  domain: { type: "box", min: [0], max: [1] },
  equations: ["u_xx = 2*u^3"],
  boundary: [{ conditions: ["u = auto"], weight: 1 }],
  exact: { u: "1/(1 + x)" },
  initial: { u: 0 },
  nodes: { type: "grid", counts: [30] },
  centers: { type: "grid", counts: [6] },
  measures: { error: "maximum(abs(u - exact(u)))" },
};

const withScalar = {
  ...line,
  scalars: ["k"],
  equations: ["u_xx = k*u^3", "integral(u) = log(2)"],
  exact: { ...line.exact, k: 2 },
  initial: { u: 1, k: 1 },
};

const solved = (scene, epsilon) => complete(fit(buildModel(parseScene({ ...scene, method: { epsilon, degree: 0 } }))));

describe("a free epsilon", () => {
  it.each([
    ["alone", line],
    ["beside a scalar", withScalar],
  ])("at least halves the error of a poor starting value, %s", (_, scene) => {
    const [held, free] = [3, { rule: "free", start: 3 }].map((epsilon) => measuresOf(solved(scene, epsilon)).error);
    expect(free).toBeLessThan(held / 2);
  });

  it("meets a square system, side conditions included", () => {
    const solution = solved({ ...line, nodes: line.centers, centers: undefined }, { rule: "free", start: 2 });
    const kernels = solution.coefficients.subarray(0, 6);
    expect(solution.iterations.steps.at(-1).residual).toBeLessThan(1e-10);
    expect(Math.abs(kernels.reduce((a, b) => a + b))).toBeLessThan(1e-10);
    expect(measuresOf(solution).error).toBeLessThan(0.05);
  });
});
