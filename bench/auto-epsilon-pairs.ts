import type { NodesSpec, Scene } from "../src/core/scene/schema.ts";

// This list was written before any of it was run. It measures the search, so the search must never be tuned to it.

interface Family {
  domain: Scene["domain"];
  targets: string[];
  nodeSets: NodesSpec[];
}

const families: Family[] = [
  {
    domain: { type: "box", min: [-1], max: [1] },
    targets: ["1/(1 + 25*x^2)", "exp(x)*sin(5*x)", "tanh(4*x - 1)", "log(x + 2.5)"],
    nodeSets: [
      { type: "grid", counts: [20] },
      { type: "chebyshev", counts: [35] },
      { type: "halton", count: 50 },
    ],
  },
  {
    domain: { type: "box", min: [0, 0], max: [1, 1] },
    targets: [
      "franke(x, y)",
      "sin(2*x + y)*exp(-x*y)",
      "cos(7*x)*sin(4*y)",
      "sqrt(1 + 4*x^2 + y^2)",
      "atan(5*(y - x))",
    ],
    nodeSets: [
      { type: "halton", count: 60 },
      { type: "grid", counts: [12, 12] },
      { type: "random", count: 200, seed: 7 },
    ],
  },
  {
    domain: { type: "ball", center: [0, 0], radius: 3 },
    targets: ["peaks(x, y)", "1/(2 + x^2 + 2*y^2)", "x^3 - 2*x*y + y^2"],
    nodeSets: [
      { type: "poisson-disk", count: 100, boundary: 30 },
      { type: "halton", count: 300 },
      { type: "halton", count: 600, boundary: 70 },
    ],
  },
  {
    // prettier-ignore
    domain: { type: "polygon", vertices: [[0, 0], [200, 0], [200, 100], [100, 100], [100, 200], [0, 200]] },
    targets: ["500 + 40*sin(x/45)*cos(y/70)", "exp(-((x - 60)^2 + (y - 80)^2)/3000)"],
    nodeSets: [
      { type: "poisson-disk", count: 80 },
      { type: "grid", counts: [15, 15], jitter: 0.4 },
    ],
  },
  {
    domain: { type: "box", min: [0, 0, 0], max: [1, 1, 1] },
    targets: ["exp(x - y*z)", "sin(3*x)*cos(2*y + z)", "1/(1 + 3*(x^2 + y^2 + z^2))", "tanh(2*(x + y - z))"],
    nodeSets: [
      { type: "grid", counts: [5, 5, 5] },
      { type: "halton", count: 250 },
    ],
  },
];

const kernels = ["gaussian", "multiquadric", "inverse_multiquadric", "inverse_quadratic"];

/** Every function of a family on every one of its node sets, with the kernels in rotation. */
export const pairs: Scene[] = families.flatMap(({ domain, targets, nodeSets }) =>
  targets.flatMap((target, i) =>
    nodeSets.map((nodes, j) => ({ domain, target, nodes, method: { kernel: kernels[(i + j) % kernels.length] } })),
  ),
);
