import { readFileSync } from "node:fs";
import { describe, expect, it } from "vitest";
import { evaluate } from "../../src/core/expression/evaluate.ts";
import { toPoints } from "../../src/core/geometry/points.ts";
import { goldenPoints, haltonPoints } from "../../src/core/geometry/sequences.ts";
import { difference, maxAbs } from "../../src/core/linalg/vector.ts";
import { fit } from "../../src/core/scene/fit.ts";
import { localMethods } from "../../src/core/scene/methods/local/named.ts";
import { buildModel } from "../../src/core/scene/build-model.ts";
import { complete } from "../../src/core/task.ts";
import { fieldValues } from "../../src/core/trial/trial-function.ts";
import { type Scene, solve } from "../../src/index.ts";
import { elsewhere, interval, on, pde, refusalOf, square } from "./scenes.ts";

const using = (scene: Scene, name: string, count: number, more = {}): Scene => ({
  ...scene,
  nodes: { type: "halton", count },
  method: { name, ...more },
});

async function outcomeOf(scene: Scene) {
  const { status, error, estimate, method } = await solve(scene);
  return { status, error: error!.u.max / estimate.u.size, method };
}

async function expectSolved(scene: Scene, bound: number) {
  const { status, error } = await outcomeOf(scene);
  expect(error).toBeLessThan(bound);
  expect(status).toBe("ok");
}

/** The largest error over the solution's size, at a few points. It spares the cost of a verdict. */
function errorOf(scene: Scene) {
  const solution = complete(fit(buildModel(scene)));
  const { domain, problem } = solution.model;
  const points = toPoints(domain.interiorPoints(goldenPoints(domain), 150), domain.dimension);
  const exact = evaluate(problem.exact[0]!, points);
  return maxAbs(difference(fieldValues(solution, 1, points)[0], exact)) / maxAbs(exact);
}

const poisson = pde(square, "lap(u) = auto", "sin(2x)*exp(y)");
const twoMaterials: Scene = {
  ...pde(
    square,
    "div(k*grad(u)) = 0",
    "min(x, 0.5 + (x - 0.5)/4)",
    on("x == 0 or x == 1", "u = auto"),
    elsewhere("dn(u) = 0"),
  ),
  definitions: { k: "1 + 3*(x > 0.5)" },
};

it.each(localMethods.map(({ name }) => name))(
  "%s solves a problem with a hole, and Neumann and Robin sides",
  (name) => {
    const domain: Scene["domain"] = {
      type: "difference",
      of: [square!, { type: "ball", center: [0.4, 0.55], radius: 0.2 }],
    };
    const sides = [on("x == 0", "u = auto"), on("y == 1", "dn(u) = auto"), elsewhere("dn(u) + 3u = auto")];
    expect(
      errorOf(using(pde(domain, "div((2 + x)*grad(u)) - u_y - u = auto", "2 + sin(2x)*exp(y)", ...sides), name, 200)),
    ).toBeLessThan(0.015);
  },
);

describe("rbf-fd", () => {
  it("works in three dimensions", () => {
    const cube: Scene["domain"] = { type: "box", min: [0, 0, 0], max: [1, 1, 1] };
    const scene = pde(cube, "lap(u) = auto", "sin(x + y)*exp(z)", on("z == 1", "dn(u) = auto"), elsewhere("u = auto"));
    return expectSolved(using(scene, "rbf-fd", 400), 0.005);
  });

  it.each(["dn(u) = auto", "lap(u) = auto"])("works at fourth order with %s", (second) =>
    expectSolved(
      using(pde(square, "lap(lap(u)) = auto", "sin(2x)*exp(y)", elsewhere("u = auto", second)), "rbf-fd", 200),
      1e-3,
    ),
  );

  it("bridges the gaps between random nodes on a line", () =>
    expectSolved(
      { ...pde(interval, "u'' = auto", "sin(3x)"), nodes: { type: "random", count: 60 }, method: { name: "rbf-fd" } },
      1e-3,
    ));

  it("fits the degree to a given stencil", async () => {
    const { method, error } = await outcomeOf(using(poisson, "rbf-fd", 200, { stencil: 13 }));
    expect(method.degree).toBe(2);
    expect(error).toBeLessThan(0.005);
  });

  it("is offered for a table that is too large for a dense matrix, and interpolates it in any units", async () => {
    const truth = ([x, y]: readonly number[]) => Math.sin(x / 200) * Math.cos(300 * y);
    const points = Array.from({ length: 12_000 }, haltonPoints({ min: [0, 0], max: [1000, 0.01] })) as number[][];
    const scene = { data: { points, values: points.map(truth) }, probes: [[333, 0.004]] };
    expect((await refusalOf(scene)).remedies[0].set).toEqual({ "method.name": "rbf-fd" });
    const { probes, warnings } = await solve({ ...scene, method: { name: "rbf-fd", scaleAxes: true } });
    expect(probes.u[0]).toBeCloseTo(truth(scene.probes[0]), 4);
    expect(warnings).toEqual([]);
  });
});

describe("two materials", () => {
  const onGrid = (name: string): Scene => ({
    ...twoMaterials,
    nodes: { type: "grid", counts: [13, 13] },
    method: { name },
  });
  it("are joined exactly by fem, with nodes on the interface", () => expectSolved(onGrid("fem"), 1e-10));
  it("are joined by efg, which rounds the kink", () => expect(errorOf(onGrid("efg"))).toBeLessThan(0.025));
});

describe("the verdict, without the exact solution", () => {
  const crack: Scene = {
    ...pde(
      { type: "box", min: [-1, 0], max: [1, 1] },
      "lap(u) = 0",
      "w",
      on("y == 0 and x < 0", "dn(u) = 0"),
      elsewhere("u = w"),
    ),
    definitions: { w: "sqrt(r)*sin(atan2(abs(y), x)/2)" },
  };
  it.each<[string, Scene]>([
    ["a singular point", using(crack, "fem", 200)],
    ["a thin layer", using(pde(interval, "0.01u'' - u' = 0", "exp((x - 1)/0.01)"), "rbf-fd", 40)],
    ["too few nodes a wave", using(pde(square, "lap(u) + 400u = 0", "sin(12x + 16y)"), "rbf-fd", 120)],
  ])("sees %s", async (_, scene) => {
    const { status, error } = await outcomeOf(scene);
    expect(error).toBeGreaterThan(0.05);
    expect(status).toBe("unreliable");
  });
});

it.each<[Scene, string, RegExp]>([
  [using(twoMaterials, "rbf-fd", 50), "equations[0]", /cannot see the jump/],
  [
    using(pde(square, "lap(lap(u)) = 1", "x", elsewhere("u = 0", "dn(u) = 0")), "fem", 50),
    "equations[0]",
    /second order/,
  ],
  [using(poisson, "rbf-fd", 50, { solver: "block-greedy" }), "method.solver", /global methods/],
  [using(poisson, "rbf-fd", 50, { smoothing: 1 }), "method.smoothing", /do not smooth/],
  [using(poisson, "rbf-fd", 50, { neumann: "weak" }), "method.neumann", /no boundary integral/],
  [using(poisson, "rbf-fd", 50, { stencil: 4 }), "method.stencil", /at least/],
  [using(poisson, "rbf-fd", 50, { stencil: 10, degree: 4 }), "method.stencil", /at least 15/],
  [using(poisson, "lpim", 50, { stencil: 7 }), "method.stencil", /as many nodes as it has terms/],
])("refuses what makes no sense (%#)", async (scene, key, reason) => {
  expect(await refusalOf(scene)).toMatchObject({ key, reason: expect.stringMatching(reason) });
});

it("solves the examples of the manual", async () => {
  const page = readFileSync(new URL("../../docs/local-methods.md", import.meta.url), "utf8");
  const [solid, plate] = await Promise.all(
    [...page.matchAll(/```json\n([^`]+)```/g)].map(([, json]) => solve(JSON.parse(json))),
  );
  expect([solid.status, plate.status]).toEqual(["ok", "ok"]);
  // A bar in tension stretches by load*length/E; Navier's series gives the deflection of the plate.
  expect(solid.probes.u[0] / ((1e6 * 2) / 2e11)).toBeCloseTo(1, 6);
  expect(plate.probes.w[0] / 0.00406235).toBeCloseTo(1, 2);
});
