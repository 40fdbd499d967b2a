import { describe, expect, it } from "vitest";
import { fit } from "../../src/core/scene/fit.ts";
import { buildModel } from "../../src/core/scene/build-model.ts";
import { parseScene } from "../../src/core/scene/parse-scene.ts";
import { complete } from "../../src/core/task.ts";
import { solve } from "../../src/index.ts";
import { unjudged } from "../unjudged.ts";
import { everywhere, interval, square } from "./general.ts";

const bratu = (lambda, changes = {}) => ({
  parameters: { lambda },
  domain: interval,
  equations: ["u_xx + lambda*exp(u) = 0"],
  boundary: everywhere("u = 0"),
  probes: [[0.5]],
  ...changes,
});

/** u(1/2) = 2*log(cosh(a)), where cosh(a) = 4*a/sqrt(2*lambda). */
function bratuMiddle(lambda, a) {
  const slope = 4 / Math.sqrt(2 * lambda);
  for (let k = 0; k < 50; k++) a -= (Math.cosh(a) - slope * a) / (Math.sinh(a) - slope);
  return 2 * Math.log(Math.cosh(a));
}

describe("Bratu's problem", () => {
  it.each([
    ["lower", {}, 0],
    ["upper", { initial: { u: "3*sin(pi*x)" } }, 3],
    ["lower", { nonlinear: { solver: "levenberg-marquardt" }, method: { name: "rbf-fd" } }, 0],
    ["lower", { nonlinear: { continuation: { parameter: "lambda", from: 0 } } }, 0],
  ])("finds its %s solution with %j", async (_, changes, start) => {
    const result = await solve(bratu(2, changes));
    expect(result).toMatchObject({ status: "ok", iterations: { converged: true } });
    expect(result.probes.u[0]).toBeCloseTo(bratuMiddle(2, start), 4);
  });

  it("converges quadratically, as an exact Jacobian must", () => {
    const { steps } = complete(fit(buildModel(parseScene(bratu(3, { method: { name: "rbf-fd" } }))))).iterations;
    const [a, b, c] = steps.slice(2, 5).map(({ change }) => change);
    expect(Math.log(c / b) / Math.log(b / a)).toBeCloseTo(2, 0);
  });

  it.each([{}, { nonlinear: { solver: "levenberg-marquardt" } }, { centers: { type: "grid", counts: [15] } }])(
    "has no solution past the fold, with %j",
    async (changes) => {
      const result = await solve(bratu(4, changes));
      expect(result.status).toBe("unreliable");
      expect(result.probes.u[0]).toBeGreaterThan(0);
    },
  );

  it("is continued up to the fold at 3.5138, and no further", async () => {
    const result = await solve(
      bratu(4, { method: { name: "rbf-fd" }, nonlinear: { continuation: { parameter: "lambda", from: 0 } } }),
    );
    expect(result).toMatchObject({ status: "unreliable", iterations: { converged: false } });
    expect(Number(/lambda = ([\d.]+),/.exec(result.verdict)[1])).toBeCloseTo(3.5138, 2);
  });
});

it.each([
  ["kansa", 2e-3],
  ["rbf-fd", 1e-3],
  ["mlpg-mls", 2e-2],
  ["lrpim", 2e-2],
  ["lc-pim", 6e-2],
  ["efg", 1e-2],
  ["fem", 5e-2],
])("%s solves nonlinear diffusion with a radiating side", (name, bound) => {
  const { error } = unjudged({
    domain: square,
    nodes: { type: "poisson-disk", count: 90 },
    equations: ["div((1 + u^2)*grad(u)) = auto"],
    boundary: [{ where: "y == 1", conditions: ["dn(u) + u^4 = auto"] }, ...everywhere("u = auto")],
    exact: { u: "sin(2*x + y) + x/4" },
    initial: { u: 0 },
    method: { name },
  });
  expect(error).toBeLessThan(bound);
});

it("finds a guess where the Jacobian vanishes at zero", async () => {
  const boundary = [{ where: "x == 0", conditions: ["u = 1"] }, ...everywhere("u = 2")];
  const result = await solve({ domain: interval, equations: ["dx(u*u_x) = 0"], boundary, probes: [[0.5]] });
  expect(result.probes.u[0]).toBeCloseTo(Math.sqrt(2.5), 4);
});

it("solves for an eigenvalue as a scalar", async () => {
  const result = await solve({
    domain: interval,
    scalars: ["k"],
    equations: ["u_xx + k*u = 0", "integral(u^2) = 1"],
    boundary: everywhere("u = 0"),
    initial: { u: "5*x*(1 - x)", k: 8 },
  });
  expect(result.status).toBe("ok");
  expect(result.scalars.k).toBeCloseTo(Math.PI ** 2, 3);
});

it("pins a periodic Poisson problem by its mean, and refuses it without", async () => {
  const scene = { domain: { ...interval, periodic: true }, exact: { u: "cos(2*pi*x)" } };
  const result = await solve({
    ...scene,
    scalars: ["c"],
    equations: ["u_xx + c = -4*pi^2*cos(2*pi*x)", "integral(u) = 0"],
  });
  expect(result.status).toBe("ok");
  expect(result.error.u.max).toBeLessThan(1e-4);
  await expect(solve({ ...scene, equations: ["u_xx = auto"] })).rejects.toThrow(/no unique one/);
});

it.each([
  ["equations[0]", /no weak form/, { equations: ["u_xx^2 = 4"], method: { name: "fem" } }],
  ["equations[0]", /not finite .* starting guess/, { equations: ["u_xx = log(u)"], initial: { u: -1 } }],
  ["method.precision", /double-double does not take/, { method: { precision: "double-double" } }],
  [
    "nonlinear.continuation.parameter",
    /Did you mean/,
    { nonlinear: { continuation: { parameter: "lamda", from: 0 } } },
  ],
])("refuses %s: %s", async (key, reason, changes) => {
  await expect(solve(bratu(1, changes))).rejects.toMatchObject({ key, reason: expect.stringMatching(reason) });
});
