import { describe, expect, it } from "vitest";
import { evaluate } from "../../src/core/expression/evaluate.ts";
import { readExpression } from "../../src/core/expression/read.ts";
import { Scope } from "../../src/core/expression/scope.ts";
import { shifted } from "../../src/core/expression/shifted.ts";
import { Uses } from "../../src/core/expression/tree.ts";
import { IntervalMap, stepBetween } from "../../src/core/geometry/interval-map.ts";
import { onLine } from "../../src/core/geometry/line.ts";
import { collocated, convection, oscillation, reactionLayer, thinLayer } from "../../src/gallery/kamran2025/scenes.ts";
import { resonance, twoLayers } from "../../src/gallery/ling2006/scenes.ts";
import { solve } from "../../src/index.ts";
import { square } from "./scenes.ts";
import { twoPoint } from "./two-point.ts";

const integrated = { name: "integrated-mq" };
const codes = ({ warnings }) => warnings.map(({ code }) => code);

it("keeps the digits of the distance to an end", () => {
  const tree = readExpression({ key: "", text: "(1 - x^2)/1e-20" }, { scope: new Scope(1), allowed: Uses.position });
  expect(evaluate(shifted(tree, 1), onLine(Float64Array.of(-3e-20)))[0]).toBeCloseTo(6, 13);
});

it.each([
  { maps: 5, cuts: [0, 0] },
  { maps: 3, cuts: [1e-6, 1] },
  { maps: 2, cuts: [0, 1e-3], focus: { fromLeft: 1, width: 1e-5 } },
])("inverts and differentiates the map %j", (stretch) => {
  const map = new IntervalMap({ length: 3, ...stretch });
  for (const s of [-0.9, -0.4, 0.1, 0.8]) {
    const [before, here, after] = [s - 1e-6, s, s + 1e-6].map((value) => map.at(value));
    expect(map.inverse(here)).toBeCloseTo(s, 9);
    expect(stepBetween(before, after) / 2e-6 / here.slope).toBeCloseTo(1, 4);
    expect(Math.log(before.slope / after.slope) / 2e-6).toBeCloseTo(here.bend, 4);
  }
});

describe("integrated-mq", () => {
  // prettier-ignore
  const problems = {
    "a layer at one end": (eps) => twoPoint(eps, [0, 1], "-eps*u_xx + u_x = 1", "x - exp((x - 1)/eps)"),
    "two layers on another interval": (eps) => twoPoint(eps, [2, 5], "-eps^2*u_xx + (1 + x)*u = auto", "sin(3*x) + exp((2 - x)*sqrt(3)/eps) - 2*exp((x - 5)*sqrt(6)/eps)"),
    "a slope given in the layer": (eps) => twoPoint(eps, [0, 1], "eps*u_xx + (1 + x)*u_x - u = auto", "cos(x) + exp(-x/eps)", "eps*u_x"),
    "a slope given at the other end": (eps) => twoPoint(eps, [0, 1], "eps*u_xx + u_x - u = auto", "cos(x) + exp(-x/eps)", "u", "u_x"),
    "Robin ends": (eps) => twoPoint(eps, [0, 10], "-eps^2*u_xx + u = x/5", "x/5 + exp(-x/eps) + exp((x - 10)/eps)", "u - eps*u_x", "u + eps*dn(u)"),
    "a shock inside": (eps) => twoPoint(eps, [-1, 2], "eps*u_xx + (x - 0.3)*u_x = 0", "erf((x - 0.3)/sqrt(2*eps))"),
    "a corner inside": (eps) => twoPoint(eps, [-1, 1], "eps*u_xx + x*u_x - u = 0", "x*erf(x/sqrt(2*eps)) + sqrt(2*eps/pi)*exp(-x^2/(2*eps))"),
  };
  it.each(Object.keys(problems).flatMap((name) => [1e-3, 1e-12].map((eps) => [name, eps])))(
    "solves %s with no settings, for eps = %s",
    async (name, eps) => {
      const result = await solve({ ...problems[name](eps), method: integrated });
      expect([result.status, codes(result)]).toEqual(["ok", []]);
      expect(result.error.u.max).toBeLessThan(6e-4 * result.estimate.u.size);
      expect(result.estimate.u.error).toBeGreaterThan(0.7 * result.error.u.max);
    },
  );

  it("gives values and slopes inside a layer of width 1e-12", async () => {
    const { probes, measures } = await solve({
      ...twoPoint(1e-12, [0, 1], "eps*u_xx + u_x = 0", "exp(-x/eps)"),
      method: integrated,
      probes: [[1e-12], [0.5]],
      measures: { wall: "eps*at(u_x, 0)" },
    });
    expect(probes.u[0]).toBeCloseTo(Math.exp(-1), 3);
    expect(probes.u[1]).toBeCloseTo(0, 3);
    expect(measures.wall).toBeCloseTo(-1, 1);
  });

  it("stops at the node limit, says so, and keeps its best answer", async () => {
    const result = await solve({ ...twoLayers(5), method: { ...integrated, maps: 5, maxNodes: 60 } });
    expect([result.refinement.stop, codes(result).includes("node-limit")]).toEqual(["node-limit", true]);
    expect(result.nodes).toBeLessThanOrEqual(60);
    expect(result.status).toBe("unreliable");
  });

  it("keeps an early answer when refinement diverges", async () => {
    const result = await solve({ ...resonance(70, 1, 1), method: { ...integrated, maps: 1 } });
    expect(codes(result)).toContain("refinement-diverged");
    expect(result.refinement.kept).toBeLessThan(result.refinement.nodes.length - 1);
    expect(result.error.u.max).toBeLessThan(0.02);
  });

  it("does not vouch for a problem that is singular to rounding", async () => {
    expect(codes(await solve(resonance(1e4, 2, 7)))).toEqual(["unconfirmed"]);
  });

  it.each([
    [
      "a plane",
      { domain: square, equations: ["lap(u) = 1"], boundary: [{ conditions: ["u = 0"] }] },
      /not an interval/,
    ],
    ["a target", { domain: twoLayers(0).domain, target: "x" }, /interpolates/],
    ["fourth order", twoPoint(1, [0, 1], "u_xxxx = 0", "x"), /has order 4/],
    ["a nonlinear equation", twoPoint(1, [0, 1], "u_xx + u^2 = auto", "x"), /is nonlinear/],
    ["a run in time", { ...twoPoint(1, [0, 1], "u_t = u_xx", "x"), time: { end: 1 } }, /time-dependent/],
  ])("refuses %s", (_, scene, reason) => expect(solve({ ...scene, method: integrated })).rejects.toThrow(reason));
});

describe("a layer between the nodes", () => {
  it.each(["kansa", "rbf-fd", "fem", "efg"])("is noticed by %s on an interval", async (name) => {
    const { exact: _, ...scene } = twoPoint(1e-7, [0, 1], "-eps^2*u_xx + u = 1 + x", "0");
    const boundary = [{ where: "x == 0", conditions: ["eps*u_x = -0.3"] }, { conditions: ["u = 2"] }];
    expect((await solve({ ...scene, boundary, method: { name } })).status).toBe("unreliable");
  });

  it("is noticed by local multiquadrics, whose nodal error is tiny", async () => {
    const { exact: _, ...scene } = collocated(thinLayer, 6, 145, 7);
    expect((await solve(scene)).status).toBe("unreliable");
  });

  it("is noticed in the plane, behind a condition on the derivative", async () => {
    const { status, estimate } = await solve({
      domain: square,
      equations: ["-1e-10*lap(u) + u = 1"],
      boundary: [{ where: "x == 0", conditions: ["dn(u) = 2e4"] }, { conditions: ["dn(u) = 0"] }],
      nodes: { type: "grid", counts: [9, 9] },
      method: { name: "fem" },
    });
    expect(status).toBe("unreliable");
    expect(estimate.u.error).toBeGreaterThan(0.19);
  });
});

it.each([
  [reactionLayer, 135, 5, 3.676],
  [oscillation, 143, 3, 0.204],
  [convection, 120, 5, 3.264],
  [thinLayer, 145, 7, 8.685],
])(
  "sets epsilon by a stencil's condition number as an independent search does, %#",
  async (problem, count, stencil, epsilon) => {
    expect((await solve(collocated(problem, 2, count, stencil))).method.epsilon).toBeCloseTo(epsilon, 3);
  },
);
