import { Complex } from "complex.js";
import { describe, expect, it } from "vitest";
import { euler, talbot } from "../../src/core/evolution/laplace/inversions.ts";
import { weeks } from "../../src/core/evolution/laplace/weeks.ts";
import { fit } from "../../src/core/scene/fit.ts";
import { buildModel } from "../../src/core/scene/build-model.ts";
import { complete } from "../../src/core/task.ts";
import { convection, inverted, oscillation } from "../../src/gallery/kamran2025/scenes.ts";
import { solve } from "../../src/index.ts";
import { contourOf } from "../../workers/jobs/layers/contour.ts";
import { twoPoint } from "./two-point.ts";

const codes = ({ warnings }) => warnings.map(({ code }) => code);

it.each([
  ["Talbot", talbot(28)],
  ["Euler", euler(17)],
  ["Weeks", weeks(40, { abscissa: 1, scale: 4 })],
])("%s inverts the transform of a damped wave", (_, { invert }) => {
  const wave = invert((s) => new Complex(2, 0).div(s.add(1).pow(2).add(4)));
  for (const t of [0.01, 0.4, 1.3]) expect(wave(t)).toBeCloseTo(Math.exp(-t) * Math.sin(2 * t), 9);
});

// With t = x - 2, u = exp(-t) + sin(3t).
const shiftedProblem = twoPoint(1, [2, 5], "2*u_xx + u_x + 4*u = auto", "exp(2 - x) + sin(3*(x - 2))", "u", "u + u_x");
const inputs = { slope: 2, transform: "5/(s + 1) + (3*s - 42)/(s^2 + 9)" };

describe.each(["talbot", "euler", "weeks"])("%s", (name) => {
  it("chooses its own number of terms, on any interval", async () => {
    const result = await solve({
      ...shiftedProblem,
      method: { name, ...inputs },
      measures: { bend: "at(u_xx - exact(u_xx), 3)" },
    });
    expect([result.status, codes(result)]).toEqual(["ok", []]);
    expect(result.error.u.max).toBeLessThan(1e-8);
    expect(result.measures.bend).toBeCloseTo(0, 6);
  });

  it("is not trusted with a wrong slope or transform", async () => {
    const [slope, transform] = await Promise.all(
      [{ slope: 3 }, { transform: "5/(s + 1)" }].map((wrong) =>
        solve({ ...shiftedProblem, method: { name, ...inputs, ...wrong } }),
      ),
    );
    expect([slope.status, codes(slope)]).toEqual(["unreliable", ["large-error", "far-condition-missed"]]);
    expect([transform.status, codes(transform).includes("transform-mismatch")]).toEqual(["unreliable", true]);
  });
});

it("is not trusted when Talbot's contour misses the poles", async () => {
  expect((await solve(inverted(oscillation, 6, { name: "talbot", contourPoints: 20 }))).status).toBe("unreliable");
});

it("needs no transform of a constant right side", async () => {
  const scene = twoPoint(1, [0, 1], "u_xx + u = 3", "3 + sin(x)");
  expect((await solve({ ...scene, method: { name: "talbot", slope: 1 } })).error.u.max).toBeLessThan(1e-10);
});

it.each([
  [{}, { slope: undefined }, /^method\.slope: .*extra input/],
  [{}, { transform: undefined }, /^method\.transform: .*expression in s/],
  [{}, { transform: "x/s" }, /cannot use x/],
  [{}, { transform: "abs(s)" }, /"abs" cannot be taken/],
  [{}, { slope: "x" }, /^method\.slope/],
  [{}, { contourPoints: 21 }, /must be even/],
  [{ equations: ["u_xx + x*u = auto"] }, {}, /^equations\[0\]: .*constant coefficients, and that of u /],
  [{ equations: ["u_xx + u^2 = auto"] }, {}, /^method\.name: .*is nonlinear/],
  [{ equations: ["u_t = u_xx"], time: { end: 1 } }, {}, /time-dependent/],
  [{ boundary: [{ conditions: ["u_x = auto"] }] }, {}, /starts from the value/],
])("refuses %j with %j", (scene, method, reason) =>
  expect(solve({ ...shiftedProblem, ...scene, method: { name: "talbot", ...inputs, ...method } })).rejects.toThrow(
    reason,
  ),
);

it("finds the poles, and tells those that the numerator cancels", () => {
  const { poles, cancelled } = contourOf(complete(fit(buildModel(inverted(convection, 1, { name: "talbot" })))), 1);
  const rounded = (points) =>
    points.map((point) => point.map((part) => Math.round(1e4 * part) / 1e4 + 0).join()).toSorted();
  expect(rounded(poles)).toEqual(["0,-3.1416", "0,3.1416"]);
  expect(rounded(cancelled)).toEqual(["0,0", "10,0"]);
});
