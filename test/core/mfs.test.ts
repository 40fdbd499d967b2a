import { describe, expect, it } from "vitest";
import { solve } from "../../src/index.ts";
import { unjudged } from "../unjudged.ts";

const square = { type: "box", min: [-1, -1], max: [1, 1] };
const disc = (radius, center = [0, 0]) => ({ type: "ball", center, radius });
const scene = (domain, equation, u, count = 200, method = {}) => ({
  domain,
  equations: [equation],
  boundary: [{ where: "x > 0.5", conditions: ["dn(u) = auto"] }, { conditions: ["u = auto"] }],
  exact: { u },
  nodes: { type: "halton", count },
  method: { name: "mfs", ...method },
});
const relativeError = (problem) => {
  const { error, size } = unjudged(problem);
  return error / size;
};

// prettier-ignore
const domains = [
  ["an interval", 1, { type: "box", min: [0], max: [1] }, 1e-11],
  ["the unit disc", 2, disc(1), 1e-8],
  ["a square", 2, square, 1e-6],
  ["a square with a hole", 2, { type: "difference", of: [square, disc(0.3)] }, 1e-4],
  ["an L", 2, { type: "polygon", vertices: [[-1, -1], [0, -1], [0, 0], [1, 0], [1, 1], [-1, 1]] }, 1e-4],
  ["a notched disc", 2, { type: "difference", of: [disc(1), disc(0.4, [-0.9, 0])] }, 1e-4],
  ["a ball", 3, disc(1, [0, 0, 0]), 5e-3],
];

const equations = [
  ["lap(u) = auto", ["2 + x", "exp(x)*cos(y)", "exp(x)*cos(0.6y + 0.8z)"]],
  ["lap(u) + 25u = 0", ["sin(5x + 1)", "sin(3x + 4y)", "sin(3x + 4z)"]],
  ["2lap(u) = 50u", ["exp(5x)", "exp(3x - 4y)", "exp(3y - 4z)"]],
];

describe.each(domains)("fundamental solutions in %s", (_, dimension, domain, tolerance) => {
  describe.each(["auto", "block-greedy", "sequential-greedy"])("by %s", (solver) => {
    const tried = dimension < 3 || solver === "auto" ? equations : equations.slice(1, 2);
    it.each(tried)("solve %s from default sources", (equation, solutions) => {
      const count = dimension === 3 ? 500 : 200;
      expect(relativeError(scene(domain, equation, solutions[dimension - 1], count, { solver }))).toBeLessThan(
        tolerance,
      );
    });
  });
});

describe("fundamental solutions", () => {
  it("are judged by an estimate close to their error", async () => {
    const { status, error, estimate } = await solve(scene(square, "lap(u) + 25u = 0", "sin(3x + 4y)", 50));
    expect(status).toBe("ok");
    expect(Math.abs(Math.log10(estimate.u.error / error.u.max))).toBeLessThan(0.7);
  });

  it("put sources in a hole, where a solution may be singular", () => {
    const ring = { type: "difference", of: [disc(1), disc(0.3)] };
    expect(relativeError(scene(ring, "lap(u) = 0", "log(x^2 + y^2) + x/(x^2 + y^2)"))).toBeLessThan(1e-5);
  });

  it("need only the source that the solution has", () => {
    const centers = { type: "list", points: [[2, 1]] };
    expect(relativeError({ ...scene(square, "u_xx = -u_yy", "log(hypot(x - 2, y - 1))"), centers })).toBeLessThan(
      1e-13,
    );
  });

  it.each([
    ["lap(u) = 1", /source term/],
    ["lap(u) = auto", /source term/],
    ["lap(u) + u_x = 0", /other derivatives/],
    ["lap(u) + u_xy = 0", /other derivatives/],
    ["lap(u) + x*u = 0", /coefficient that varies/],
    ["u_xx + 2u_yy = 0", /not a multiple of the Laplacian/],
  ])("refuse %s", async (equation, reason) => {
    const refusal = await solve(scene(square, equation, "x^2")).catch((error) => error);
    expect(refusal.message).toMatch(reason);
    expect(refusal).toMatchObject({ key: "equations[0]", remedies: [{ set: { "method.name": "kansa" } }] });
  });

  it("refuse a source inside, a polynomial that is no solution, and interpolation", async () => {
    const centers = {
      type: "list",
      points: [
        [2, 0],
        [0.5, 0],
      ],
    };
    await expect(solve({ ...scene(square, "lap(u) = 0", "x"), centers })).rejects.toThrow("(0.5, 0) is not outside");
    await expect(solve(scene(square, "lap(u) + u = 0", "sin(x)", 50, { degree: 0 }))).rejects.toThrow("method.degree");
    await expect(solve({ domain: square, target: "x", method: { name: "mfs" } })).rejects.toThrow("interpolation");
  });
});
