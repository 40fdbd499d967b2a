import { describe, expect, it } from "vitest";
import { nodalValues, wavelengthOf } from "../../src/gallery/patterns/readings.ts";
import { runOf } from "./runs.ts";

/** Nodes above a level that are the highest within a distance. */
function peaksOf({ nodes }, frame, level, reach) {
  const values = nodalValues(frame, 0);
  const isHigher = ([x, y], value) => nodes.some(([s, t], j) => values[j] > value && Math.hypot(x - s, y - t) < reach);
  return nodes.filter((node, i) => values[i] > level && !isHigher(node, values[i])).length;
}

describe("the patterns", { timeout: 300_000 }, () => {
  it("pass two solitons through each other", () => {
    const measures = { error: "maximum(abs(u - exact(u)), nodes)", mass: "mean(u, nodes)*20" };
    const { error, mass } = runOf("kdv-solitons", { measures });
    expect(error).toBeLessThan(0.05);
    expect(mass).toBeCloseTo(12, 2);
  });

  it.each([0, 0.15])("take area from a drop with lobes of %s at the rate 2*pi", (lobes) => {
    const measures = { area: "integral((1 + u)/2)", rate: "(when(integral((1 + u)/2), 0.04) - area)/0.06" };
    expect(runOf("allen-cahn", { parameters: { lobes }, measures }).rate / (2 * Math.PI)).toBeCloseTo(1, 1);
  });

  // Far from its core a spiral is a plane wave, whose phase turns at twist*(1 - k^2) where its amplitude is sqrt(1 - k^2).
  it("wind a spiral that obeys the dispersion relation", () => {
    const measures = {
      turning: "at((v*u_t - u*v_t)/power, 7, 0)",
      k: "at(hypot(u*v_x - v*u_x, u*v_y - v*u_y)/power, 7, 0)",
    };
    const { turning, k } = runOf("spiral-wave", { measures });
    expect(k).toBeGreaterThan(0.25);
    expect(turning / (1.5 * (1 - k * k))).toBeCloseTo(1, 1);
  });

  // The linear theory's critical wave number has k^2 = a/sqrt(D), and its threshold is b = (1 + a/sqrt(D))^2.
  it("grow Turing spots of the critical wavelength, and none below the threshold", () => {
    const measures = { range: "maximum(u, nodes) - minimum(u, nodes)" };
    const spots = runOf("turing-spots", { measures });
    expect(spots.range).toBeGreaterThan(3);
    expect(Math.abs((32 * wavelengthOf(spots, 32)) / (2 * Math.PI * Math.SQRT2) - 1)).toBeLessThan(0.2);
    const nodes = { type: "grid", counts: [25, 25] };
    expect(runOf("turing-spots", { parameters: { b: 1.8 }, nodes, measures }).range).toBeLessThan(0.02);
  });

  // With closed walls, the total of u + v changes only by what is fed and drained.
  it("divide Gray-Scott spots, and account for all that is fed", () => {
    const measures = {
      fed: "integral(F*(1 - u))",
      drained: "integral((F + k)*v)",
      gained: "integral(u_t + v_t)",
    };
    const run = runOf("gray-scott", { measures });
    const { frames } = run.solution.run;
    expect((run.gained + run.drained) / run.fed).toBeCloseTo(1, 2);
    expect(peaksOf(run, frames[0], 0.2, 0.15)).toBe(3);
    expect(peaksOf(run, frames.at(-1), 0.2, 0.15)).toBeGreaterThanOrEqual(6);
  });
});
