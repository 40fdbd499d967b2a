import { describe, expect, it } from "vitest";
import { type Scene, solve } from "../../src/index.ts";
import { disk, elsewhere, holed, interval, on, pde, refusalOf, square } from "./scenes.ts";

const wave = "sin(2x + 1)*cos(y)";
const poisson = pde(square, "lap(u) = auto", wave);
const dirichlet = elsewhere("u = auto");
const cantilever = pde(
  interval,
  "u'''' = auto",
  "sin(2x)",
  on("x == 0", "u = auto", "u' = auto"),
  elsewhere("u'' = auto", "u''' = auto"),
);
const oscillator = pde(interval, "u'' + 4u = 0", "cos(2x)", on("x == 0", "u = 1", "u' = 0"));

const wellPosed: Record<string, Scene> = {
  Dirichlet: poisson,
  "a Neumann side": pde(square, "lap(u) + u_x + 5u = auto", wave, on("y == 1", "dn(u) = auto"), dirichlet),
  "Robin, a hole and a varying coefficient": pde(
    holed,
    "div((1 + x*y)*grad(u)) = auto",
    wave,
    elsewhere("dn(u) + 2u = auto"),
  ),
  "Neumann with reaction": pde(disk, "lap(u) - u = auto", wave, elsewhere("dn(u) = auto")),
  "Neumann pinned at a corner": pde(
    square,
    "lap(u) = auto",
    wave,
    on("x == 0 and y == 0", "u = auto", "dn(u) = auto"),
    elsewhere("dn(u) = auto"),
  ),
  "sides chosen by their normals": pde(square, "lap(u) = auto", wave, on("abs(nx) == 1 or abs(ny) == 1", "u = auto")),
  "a curved side chosen by its equation": pde(
    holed,
    "lap(u) = auto",
    wave,
    on("(x-0.5)^2 + (y-0.5)^2 == 0.04", "dn(u) = auto"),
    on("x*(1-x)*y*(1-y) == 0", "u = auto"),
  ),
  "a radial solution with a node at the origin": pde(square, "lap(u) = auto", "exp(-r^2)"),
  "a clamped plate": pde(square, "Δ²u = auto", wave, elsewhere("u = auto", "dn(u) = auto")),
  "a cantilever": { ...cantilever, method: { epsilon: 2 } },
  "a first-order initial value problem": pde(interval, "u' + 2u = 0", "exp(-2x)", on("x == 0", "u = 1")),
  "a second-order initial value problem": { ...oscillator, method: { epsilon: 2 } },
  "Bessel's equation": pde(interval, "x*u'' + u' + x*u = 0", "besselj(0, x)", on("x == 1", "u = auto")),
  "diffusion that vanishes at both ends": { ...pde(interval, "u - dx(sin(pi*x)*u') = auto", "exp(x)"), boundary: [] },
  "diffusion that vanishes on a circle": { ...pde(disk, "u - div((1 - r^2)*grad(u)) = auto", wave), boundary: [] },
  "heat flow with y as time": pde(
    square,
    "u_y = 0.1u_xx",
    "exp(-0.4y)*sin(2x)",
    on("y == 0 or x == 0 or x == 1", "u = auto"),
  ),
  "a wave with y as time": pde(
    square,
    "u_yy = u_xx",
    "sin(x - y)",
    on("y == 0", "u = auto", "u_y = auto"),
    on("x == 0 or x == 1", "u = auto"),
  ),
  "transport with inflow": pde(square, "u_x + u_y = 0", "sin(x - y)", on("x == 0 or y == 0", "u = auto")),
  "a plate as two equations": {
    ...poisson,
    fields: ["u", "v"],
    equations: ["lap(u) = v", "lap(v) = auto"],
    exact: { u: wave, v: `lap(${wave})` },
    boundary: [elsewhere("u = auto", "v = auto")],
  },
  "a clamped plate as two equations": {
    ...poisson,
    fields: ["u", "v"],
    equations: ["lap(u) = v", "lap(v) = auto"],
    exact: { u: "x^3*y", v: "6x*y" },
    boundary: [elsewhere("u = auto", "dn(u) = auto")],
    domain: disk,
    method: { epsilon: 1, equationsOnBoundary: true },
  },
  "a system of mixed order": {
    ...pde(interval, "", ""),
    fields: ["u", "v"],
    equations: ["u'' + v = auto", "v - u' = auto"],
    exact: { u: "sin(x)", v: "exp(x)" },
  },
  "more nodes than centers": { ...poisson, centers: { type: "halton", count: 100 } },
  "a cube": {
    ...pde(
      { type: "box", min: [0, 0, 0], max: [1, 1, 1] },
      "lap(u) = auto",
      "sin(x)*exp(y*z)",
      on("z == 1", "dn(u) = auto"),
      dirichlet,
    ),
    nodes: { type: "grid", counts: [7, 7, 7] },
  },
};

describe("well-posed problems", () => {
  it.each(Object.entries(wellPosed))("solves %s", async (_, scene) => {
    const { error, status } = await solve(scene);
    for (const { max } of Object.values(error!)) expect(max).toBeLessThan(0.01);
    expect(status).toBe("ok");
  });

  it("solves u'' = 2 with a slope at one end", async () => {
    const { probes } = await solve({
      domain: interval,
      equations: ["u_xx = 2"],
      boundary: [on("x == 0", "u = 0"), on("x == 1", "u_x = 1")],
      method: { epsilon: 2 },
      probes: [[0.5]],
    });
    expect(probes.u[0]).toBeCloseTo(-0.25, 4);
  });

  it.each(Object.entries({ cantilever, oscillator }))("solves the %s with default settings", async (_, scene) => {
    expect((await solve(scene)).error!.u.max).toBeLessThan(0.01);
  });

  it("converges at second order with cubics, as spline collocation does", async () => {
    const errors = [];
    for (const count of [41, 161]) {
      const scene = pde(interval, "u'' - u = auto", "sin(3x)");
      errors.push(
        (await solve({ ...scene, nodes: { type: "grid", counts: [count] }, method: { kernel: "cubic", epsilon: 1 } }))
          .error!.u.max,
      );
    }
    expect(Math.log(errors[0] / errors[1]) / Math.log(4)).toBeCloseTo(2, 0);
  });
});

describe("the verdict", () => {
  it.each(
    Object.entries<Scene>({
      "an unresolved wave": pde(square, "lap(u) + 2500u = 0", "sin(30x + 40y)"),
      "a thin layer": pde(interval, "-1e-8u'' + u = 1", "1 - exp(-x/1e-4)"),
      "a convective layer": pde(square, "0.002lap(u) - u_x = auto", "exp((x - 1)/0.002) + y"),
      "a narrow kernel": { ...poisson, method: { kernel: "gaussian", epsilon: 100 } },
      "a flat kernel": {
        ...pde(square, "lap(u) = auto", "franke(x, y)"),
        method: { kernel: "gaussian", epsilon: 0.01 },
      },
      aliasing: { domain: interval, target: "sin(20pi*x)", nodes: { type: "grid", counts: [21] } },
    }),
  )("does not pass %s", async (_, scene) => {
    const { error, status } = await solve(scene);
    expect(error!.u.max).toBeGreaterThan(0.1);
    expect(status).toBe("unreliable");
  });
});

describe("refusals", () => {
  const changed = (change: object) => ({ ...poisson, ...change });
  // prettier-ignore
  it.each<[string, RegExp, unknown]>([
    ["scene", /an object/, null],
    ["version", /later/, changed({ version: 2 })],
    ["equation", /"equations"/, changed({ equation: [] })],
    ["nodes.count", /whole number/, changed({ nodes: { type: "halton", count: 1.5 } })],
    ["nodes", /GB/, changed({ nodes: { type: "grid", counts: [3, 3], boundary: 400_000 } })],
    ["nodes", /outside/, changed({ nodes: { type: "list", points: [[0, 0], [2, 2]] } })],
    ["probes[0]", /2 dimensions/, changed({ probes: [[1]] })],
    ["parameters.x", /built-in/, changed({ parameters: { x: 1 } })],
    ["domain.max[1]", /greater/, changed({ domain: { type: "box", min: [0, 1], max: [1, 1] } })],
    ["domain", /double precision/, changed({ domain: { type: "ball", center: [0, 0], radius: 1e200 } })],
    ["domain", /empty/, changed({ domain: { type: "difference", of: [square, square] } })],
    ["domain.vertices", /cross/, changed({ domain: { type: "polygon", vertices: [[0, 0], [1, 1], [1, 0], [0, 1]] } })],
    ["domain.radius", /close/, changed({ domain: { type: "polar", radius: "1 + theta" } })],
    ["equations[0]", /finite/, changed({ equations: ["lap(u) = log(x - 0.5)"] })],
    ["equations[0]", /exact/, changed({ exact: {} })],
    ["method.kernel", /too rough.*matern_5_2/, changed({ method: { kernel: "matern_1_2" } })],
    ["boundary[0].where", /compares nothing/, changed({ boundary: [on("x - 1", "u = 0"), dirichlet] })],
    ["boundary", /side y = 1 has no condition/, changed({ boundary: [on("x == 0 or x == 1 or y == 0", "u = 0")] })],
    ["boundary", /no unique one/, changed({ equations: ["lap(u) = 1"], boundary: [elsewhere("dn(u) = 0")] })],
    ["boundary[0]", /2 conditions/, changed({ boundary: [elsewhere("u = 0", "dn(u) = 0")] })],
    ["boundary", /needs 3/, pde(interval, "u''' + u = 0", "exp(-x)")],
    ["boundary", /needs 1/, { ...pde(interval, "(1 + x)*u' + u = 1", "1"), boundary: [] }],
    ["boundary", /needs 4/, pde(interval, "u'''' = u", "exp(x)", on("x == 0", "u = 1", "u' = 1", "u'' = 1"))],
    ["boundary", /no condition/, { ...pde(square, "u_x + u_y + u = 0", "exp(-x)"), boundary: [] }],
    ["probes[0]", /too far/, changed({ probes: [[0, 1e300]] })],
    ["data.values", /2 points but 1 value/, { data: { points: [[0], [1]], values: [1] } }],
  ])("names %s and %s", async (key, reason, scene) => {
    expect(await refusalOf(scene)).toMatchObject({ key, reason: expect.stringMatching(reason) });
  });
});
