import { readFileSync } from "node:fs";
import { describe, expect, it } from "vitest";
import { solve } from "../../src/index.ts";
import { unjudged } from "../unjudged.ts";

const square = { type: "box", min: [0, 0], max: [1, 1] };
const sceneIn = (page, heading) =>
  readFileSync(page, "utf8").split(`## ${heading}\n`)[1].split("```json\n")[1].split("```")[0];

describe("textbook problems with no settings at all", () => {
  // The values at the center are those of the classical series solutions.
  it.each([
    ["torsion of a square bar", "-lap(u) = 1", ["u = 0"], 0.0736713],
    ["a clamped square plate", "lap(lap(u)) = 1", ["u = 0", "dn(u) = 0"], 0.00126532],
    ["a simply supported square plate", "lap(lap(u)) = 1", ["u = 0", "lap(u) = 0"], 0.00406235],
  ])("%s", async (_, equation, conditions, expected) => {
    const result = await solve({
      domain: square,
      equations: [equation],
      boundary: [{ conditions }],
      probes: [[0.5, 0.5]],
    });
    expect(result.status).toBe("ok");
    expect(Math.abs(result.probes.u[0] / expected - 1)).toBeLessThan(5e-3);
  });

  it("uses Cholesky on a large interpolant, and agrees with LU", async () => {
    const scene = {
      domain: square,
      target: "franke(x, y)",
      nodes: { type: "halton", count: 700 },
      probes: [[0.3, 0.6]],
    };
    const [auto, lu] = await Promise.all(
      ["auto", "lu"].map((solver) => solve({ ...scene, method: { kernel: "cubic", solver } })),
    );
    expect([auto.method.solver, lu.method.solver]).toEqual(["cholesky", "lu"]);
    expect(auto.probes.u[0]).toBeCloseTo(lu.probes.u[0], 10);
  });

  it("computes the measures of the manual's example", async () => {
    const { measures } = await solve(JSON.parse(sceneIn("docs/scenes.md", "Measures")));
    expect(measures.worst).toBeLessThan(1e-3);
    expect(measures.volume).toBeCloseTo((1 - Math.cos(3)) / 6, 4);
    expect(measures.slope).toBeCloseTo(1.5 * Math.cos(1.5), 4);
  });
});

describe("local weak forms on random nodes, with a Neumann side", () => {
  const boundary = [{ where: "x == 0", conditions: ["u = auto"] }, { conditions: ["dn(u) = auto"] }];

  it.each([1, 2, 3])("efg integrates well enough between very uneven nodes (seed %i)", (seed) => {
    const scene = {
      domain: { type: "box", min: [0], max: [1] },
      equations: ["u'' + u' - 3u = auto"],
      exact: { u: "sin(4x) + x" },
    };
    expect(
      unjudged({ ...scene, boundary, nodes: { type: "random", count: 30, seed }, method: { name: "efg" } }).error,
    ).toBeLessThan(0.03);
  });

  it("mlpg-kriging is stable round a hole", () => {
    const domain = {
      type: "difference",
      of: [
        { type: "box", min: [0, 0], max: [3, 2] },
        { type: "ball", center: [1, 1], radius: 0.4 },
      ],
    };
    const scene = {
      domain,
      equations: ["-div((2 + sin(x*y))*grad(u)) + 3u_y + u = auto"],
      exact: { u: "cos(x)*exp(y/2)" },
    };
    expect(
      unjudged({ ...scene, boundary, nodes: { type: "random", count: 600 }, method: { name: "mlpg-kriging" } }).error,
    ).toBeLessThan(0.02);
  });
});
