import { describe, expect, it } from "vitest";
import { type Result, type Scene, solve } from "../../src/index.ts";
import { disk, elsewhere, interval, on, pde, refusalOf, square } from "./scenes.ts";

const solver = "rbf-qr";
const smooth = "sin(2*x + y)*exp(-x*y)";
const codes = ({ warnings }: Result) => warnings.map(({ code }) => code);
const halton = (count: number) => ({ type: "halton", count }) as const;
const plane: Scene = { domain: square, target: smooth, nodes: halton(60) };
const cube: Scene["domain"] = { type: "box", min: [0, 0, 0], max: [1, 1, 1] };

function lagrange(nodes: number[], f: (x: number) => number, x: number): number {
  const cardinal = (node: number) =>
    nodes.reduce((p, other) => (other === node ? p : (p * (x - other)) / (node - other)), 1);
  return nodes.reduce((sum, node) => sum + f(node) * cardinal(node), 0);
}

describe("in the flat limit", () => {
  const runge = (x: number) => 1 / (1 + 25 * (2 * x - 1) ** 2);
  const spaced = (count: number) => Array.from({ length: count }, (_, i) => i / (count - 1));

  it.each([
    ["15 even", spaced(15)],
    ["120 Chebyshev", spaced(120).map((t) => (1 - Math.cos(Math.PI * t)) / 2)],
  ])("is polynomial interpolation on %s nodes", async (_, nodes) => {
    const probes = [[0.013], [0.37], [0.991]];
    const data = { points: nodes.map((x) => [x]), values: nodes.map(runge) };
    const result = await solve({ data, probes, method: { solver, epsilon: 1e-30 } });
    probes.forEach(([x], i) => expect(result.probes.u[i]).toBeCloseTo(lagrange(nodes, runge, x), 11));
    expect(codes(result)).not.toContain("beyond-rbf-qr");
  });

  it.each([
    [5, 9],
    [18, 18],
  ])("is the tensor product of polynomials on a %i by %i grid", async (across, up) => {
    const result = await solve({
      domain: square,
      target: "exp(x*y)/(1 + 25(2x - 1)^2)",
      nodes: { type: "grid", counts: [across, up] },
      probes: [[0.03, 0.96]],
      method: { solver, epsilon: 1e-30 },
    });
    const along = (y: number) => lagrange(spaced(across), (x) => Math.exp(x * y) * runge(x), 0.03);
    expect(result.probes.u[0]).toBeCloseTo(lagrange(spaced(up), along, 0.96), 7);
  });
});

// Gaussians on a grid are products, so the interpolant is that of one axis after the other, where no term is dependent.
it.each([0.3, 0.1, 0.03, 0.01, 1e-3, 1e-6])(
  "interpolates on a grid one axis at a time, at epsilon %d",
  async (epsilon) => {
    const axis = Array.from({ length: 9 }, (_, i) => i / 8);
    const f = (x: number, y: number) => Math.sin(9 * x * y + 4 * x);
    const at = async (probe: number[], points: number[][], values: number[]) =>
      (await solve({ data: { points, values }, probes: [probe], method: { solver, epsilon } })).probes.u[0];
    const line = axis.map((x) => [x]);
    const rows = await Promise.all(
      axis.map((y) =>
        at(
          [0.04],
          line,
          axis.map((x) => f(x, y)),
        ),
      ),
    );
    const grid = axis.flatMap((x) => axis.map((y) => [x, y]));
    expect(
      await at(
        [0.04, 0.93],
        grid,
        grid.map(([x, y]) => f(x, y)),
      ),
    ).toBeCloseTo(await at([0.93], line, rows), 11);
  },
);

describe("against the direct solve in double-double", () => {
  const robin = {
    ...pde(square, "lap(u) + x*u_y = auto", smooth, on("y == 1", "dn(u) + 2u = auto"), elsewhere("u = auto")),
    nodes: halton(70),
  };
  const scenes: [string, number, Scene][] = [
    ["steep kernels", 5, plane],
    ["steep kernels in 1D", 5, { domain: interval, target: "sin(5x)", nodes: halton(14) }],
    ["a thin box", 1, { ...plane, domain: { type: "box", min: [0, 0], max: [2, 0.1] }, nodes: halton(40) }],
    [
      "scaled axes",
      0.7,
      { ...plane, domain: { type: "box", min: [0, 0], max: [2, 0.1] }, method: { scaleAxes: true } },
    ],
    ["scattered nodes in 3D", 0.3, { domain: cube, target: `cos(z)*${smooth}`, nodes: halton(80) }],
    ["a grid in 3D", 0.5, { domain: cube, target: `cos(z)*${smooth}`, nodes: { type: "grid", counts: [4, 5, 3] } }],
    ["a Robin problem", 0.8, robin],
    [
      "a disc, whose boundary nodes make terms dependent",
      0.8,
      { ...pde(disk, "lap(u) = auto", smooth), nodes: halton(70) },
    ],
    [
      "a clamped plate",
      1.2,
      { ...robin, equations: ["lap(lap(u)) = auto"], boundary: [elsewhere("u = auto", "dn(u) = auto")] },
    ],
    ["least squares", 0.3, { ...plane, centers: halton(30) }],
    [
      "a system",
      0.8,
      {
        ...robin,
        nodes: halton(50),
        fields: ["u", "v"],
        equations: ["lap(u) + v_x = auto", "lap(v) - u = auto"],
        boundary: [elsewhere("u = auto", "v = auto")],
        exact: { u: smooth, v: "cos(x*y)" },
      },
    ],
  ];
  it.each(scenes)("agrees on %s", async (_, epsilon, scene) => {
    const method = { ...scene.method, kernel: "gaussian", degree: -1, epsilon };
    const stable = await solve({ ...scene, method: { ...method, solver } });
    const wide = await solve({ ...scene, method: { ...method, precision: "double-double" } });
    expect(stable.error!.u.max / wide.error!.u.max).toBeCloseTo(1, 5);
    expect(stable.error!.u.rms / wide.error!.u.rms).toBeCloseTo(1, 5);
    expect(codes(stable)).not.toContain("beyond-rbf-qr");
  });
});

it("does not depend on the size or position of the domain", async () => {
  const valueOn = async (corner: number, side: number) => {
    const { probes } = await solve({
      domain: { type: "box", min: [corner, corner], max: [corner + side, corner + side] },
      target: `franke((x - ${corner})/${side}, (y - ${corner})/${side})`,
      nodes: halton(40),
      probes: [[corner + 0.3 * side, corner + 0.6 * side]],
      method: { solver, epsilon: 0.01 / side },
    });
    return probes.u[0];
  };
  const expected = await valueOn(0, 1);
  expect(await valueOn(0, 1e-9)).toBeCloseTo(expected, 10);
  expect(await valueOn(4e9, 1e6)).toBeCloseTo(expected, 8);
});

it("takes the Gaussian without polynomials, at an epsilon within its range", async () => {
  const result = await solve({ ...plane, target: "franke(x, y)", nodes: halton(150), method: { solver } });
  expect(result.method).toMatchObject({ kernel: "gaussian", degree: -1, solver });
  expect(codes(result)).not.toContain("beyond-rbf-qr");
});

it.each<[string, Scene]>([
  ["a steep kernel", { ...plane, method: { epsilon: 5.5 } }],
  ["many even nodes", { domain: interval, target: "sin(x)", nodes: { type: "grid", counts: [80] } }],
  ["a distant probe", { ...plane, probes: [[9, 9]] }],
])("warns of %s", async (_, scene) => {
  expect(codes(await solve({ ...scene, method: { solver, epsilon: 0.01, ...scene.method } }))).toContain(
    "beyond-rbf-qr",
  );
});

it.each<[string, Scene["method"], Partial<Scene>?]>([
  ["method.kernel", { kernel: "multiquadric" }],
  ["method.degree", { degree: 0 }],
  ["method.smoothing", { smoothing: 0.1 }],
  ["method.epsilon", { epsilon: 7 }],
  ["method.epsilon", { epsilon: { rule: "random", min: 1, max: 2 } }],
  ["method.solver", { name: "symmetric" }],
  ["method.solver", {}, { nodes: halton(2500) }],
])("refuses at %s, with a remedy: %o", async (key, method, more) => {
  const refusal = await refusalOf({ ...plane, ...more, method: { solver, epsilon: 1, ...method } });
  expect(refusal.key).toBe(key);
  expect(refusal.remedies).not.toEqual([]);
});
