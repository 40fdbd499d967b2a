import type { MethodSpec, NodesSpec, Scene } from "../../core/scene/schema.ts";
import { grid, maxError, sceneExample, withErrorsOn, withinPercent } from "../figures.ts";
import type { Case, Example } from "../types.ts";

const targets = { Franke: "franke(x, y)", smooth: "sin(2*x + y)*exp(-x*y)" };
const ways = {
  double: {},
  "double-double": { precision: "double-double" },
  "rbf-qr": { solver: "rbf-qr" },
} satisfies Record<string, MethodSpec>;

type Way = keyof typeof ways;

function flat(target: keyof typeof targets, nodes: NodesSpec, kernel: string, epsilon: number, way: Way): Scene {
  return {
    domain: { type: "box", min: [0, 0], max: [1, 1] },
    target: targets[target],
    nodes,
    method: { kernel, epsilon, degree: -1, ...ways[way] },
  };
}

const halton = (count: number): NodesSpec => ({ type: "halton", count });

/** The 2-norm condition number, and the largest error for each target, in 400-bit arithmetic. */
type Truth = [count: number, epsilon: number, condition: number, franke: number, smooth: number];

// prettier-ignore
const truths: Record<string, Truth[]> = {
  gaussian: [
    [25,  10,    1.7,      7.876e-1, 9.503e-1],
    [25,  5,     2.7e1,    5.436e-1, 7.388e-1],
    [25,  3,     3.4e3,    1.836e-1, 3.502e-1],
    [25,  2,     4.4e5,    5.840e-1, 1.300e-1],
    [25,  1,     2.5e9,    1.866,    4.456e-3],
    [25,  0.5,   1.2e13,   2.668,    7.937e-3],
    [25,  0.3,   5.6e15,   2.880,    2.029e-2],
    [25,  0.1,   3.0e21,   2.993,    2.827e-2],
    [25,  0.03,  5.7e27,   3.006,    2.926e-2],
    [25,  0.01,  3.1e33,   3.007,    2.935e-2],
    [100, 10,    1.7e2,    5.851e-1, 4.953e-1],
    [100, 5,     1.2e6,    1.142e-1, 8.434e-2],
    [100, 3,     1.8e11,   1.021,    4.847e-3],
    [100, 2,     1.2e16,   5.301,    8.090e-5],
    [100, 1,     1.8e24,   1.668e1,  6.203e-7],
    [100, 0.5,   1.7e32,   2.048e1,  1.140e-7],
    [100, 0.3,   1.1e38,   2.082e1,  2.461e-7],
    [100, 0.1,   2.8e50,   2.085e1,  3.483e-7],
    [100, 0.03,  1.1e64,   2.085e1,  3.617e-7],
    [100, 0.01,  2.8e76,   2.084e1,  3.629e-7],
    [100, 1e-30, Infinity, 20.845,   3.63e-7],
  ],
  multiquadric: [
    [25,  10,    6.6e2,    3.496e-1, 4.931e-1],
    [25,  5,     3.3e3,    3.392e-1, 3.868e-1],
    [25,  3,     2.9e4,    3.153e-1, 2.592e-1],
    [25,  2,     3.7e5,    3.724e-1, 1.395e-1],
    [25,  1,     1.6e8,    9.617e-1, 1.173e-2],
    [25,  0.5,   2.9e11,   2.251,    1.973e-2],
    [25,  0.3,   1.1e14,   3.016,    4.298e-3],
    [25,  0.1,   5.3e19,   3.557,    2.660e-2],
    [25,  0.03,  9.8e25,   3.628,    2.976e-2],
    [100, 10,    1.1e5,    2.114e-2, 1.683e-1],
    [100, 5,     3.3e6,    3.642e-2, 7.716e-2],
    [100, 3,     3.2e8,    2.210e-2, 2.268e-2],
    [100, 2,     6.7e10,   6.054e-2, 3.590e-3],
    [100, 1,     2.8e16,   1.496,    1.505e-4],
    [100, 0.5,   5.6e23,   1.191e1,  4.713e-6],
  ],
};

/** The ways that should give the true error. */
function waysFor(kernel: string, epsilon: number, condition: number): Way[] {
  const holds = {
    double: condition < 1e12,
    "double-double": condition < 1e28,
    "rbf-qr": kernel === "gaussian" && epsilon <= 3,
  };
  return (Object.keys(holds) as Way[]).filter((way) => holds[way]);
}

function caseOf(example: string, setting: string, scene: () => Scene, error: number): Case {
  return {
    example,
    setting,
    variants: () => [withErrorsOn(grid(21), scene())],
    figures: [maxError({ reference: error, accept: withinPercent(1, error) })],
  };
}

export const flatCases: Case[] = [
  ...Object.entries(truths).flatMap(([kernel, rows]) =>
    rows.flatMap(([count, epsilon, condition, ...errors]) =>
      waysFor(kernel, epsilon, condition).flatMap((way) =>
        (["Franke", "smooth"] as const).map((target, k) =>
          caseOf(
            way === "double-double" ? "interp-flat-double-double" : "interp-flat",
            `${target}, ${count} nodes, ${kernel}, epsilon ${epsilon}, ${way}`,
            () => flat(target, halton(count), kernel, epsilon, way),
            errors[k],
          ),
        ),
      ),
    ),
  ),
  caseOf(
    "interp-flat",
    "smooth, 8 by 8 grid, gaussian, epsilon 0.01, rbf-qr",
    () => flat("smooth", grid(8), "gaussian", 0.01, "rbf-qr"),
    8.835e-7,
  ),
];

export const flatExamples: Example[] = [
  sceneExample(
    "interp-flat",
    "The flat limit, by RBF-QR",
    [
      "These Gaussians are so flat that their matrix has condition 3e50, yet in another basis the error is below 1e-6.",
      "Switch the solver to Automatic and see what rounding does, or lower epsilon to 1e-30.",
    ],
    () => flat("smooth", halton(100), "gaussian", 0.1, "rbf-qr"),
    { topics: ["shape parameter"] },
  ),
  sceneExample(
    "interp-flat-double-double",
    "Flat multiquadrics in double-double",
    [
      "With 32 digits the error keeps falling well past the epsilon at which double precision gives out.",
      "Switch the precision to double, or lower epsilon until these digits run out too.",
    ],
    () => flat("smooth", halton(100), "multiquadric", 0.5, "double-double"),
    { topics: ["shape parameter"], warns: ["ill-conditioned"] },
  ),
];
