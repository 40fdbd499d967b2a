import { sceneExample } from "../figures.ts";
import { ellipsePoints } from "../ling2009/scenes.ts";
import type { Paper } from "../types.ts";

export const showcase: Paper = {
  id: "showcase",
  title: "More to try",
  cases: [],
  examples: [
    sceneExample(
      "random-shapes",
      "A random shape for each centre",
      [
        "Each Gaussian draws its own epsilon, and block-greedy keeps a mixture of wide and narrow ones.",
        "Compare with any single epsilon, then try LU: the gain comes from the mixture, not from the selection.",
      ],
      () => ({
        domain: { type: "box", min: [-1, -1], max: [1, 1] },
        equations: ["lap(u) = auto"],
        boundary: [{ conditions: ["u = auto"] }],
        exact: { u: "sin(3*x + 1)*cos(2*y) + x*y" },
        nodes: { type: "halton", count: 700 },
        method: {
          kernel: "gaussian",
          epsilon: { rule: "random", min: 0.5, max: 2, seed: 1 },
          degree: -1,
          solver: "block-greedy",
        },
      }),
      { topics: ["shape parameter"] },
    ),
    sceneExample(
      "symmetric-greedy",
      "Symmetric collocation that follows a bump",
      [
        "Every equation and boundary condition is a candidate, and f-greedy takes the one that is missed most.",
        "Move the bump and the centres follow. With P-greedy they stay where they are.",
      ],
      () => ({
        parameters: { a: { value: 0.3, min: -0.7, max: 0.7 }, b: { value: 0.2, min: -0.7, max: 0.7 } },
        domain: { type: "ball", center: [0, 0], radius: 1 },
        equations: ["lap(u) = auto"],
        boundary: [{ conditions: ["u = auto"] }],
        exact: { u: "1/(1 + 10*((x - a)^2 + (y - b)^2))" },
        nodes: { type: "halton", count: 1000 },
        method: { name: "symmetric", kernel: "inverse_multiquadric", epsilon: 2, solver: "f-greedy", maxCenters: 200 },
      }),
    ),
    sceneExample(
      "helmholtz-sources",
      "A plane wave from 40 sources",
      [
        "Each source satisfies Helmholtz's equation exactly, so only the boundary needs nodes.",
        "Drag the sources towards the boundary and lose digits, or raise k until 40 are too few.",
      ],
      () => ({
        parameters: { k: { value: 8, min: 1, max: 20 }, angle: { value: 0.5, min: 0, max: 3.14 } },
        domain: { type: "polar", radius: "1 + 0.2*cos(3*theta)" },
        equations: ["lap(u) + k^2*u = 0"],
        boundary: [{ conditions: ["u = auto"] }],
        exact: { u: "sin(k*(x*cos(angle) + y*sin(angle)))" },
        nodes: { type: "halton", count: 120 },
        centers: {
          type: "list",
          points: ellipsePoints(40, 1.8, 1.8).map((point) => point.map((value) => Number(value.toFixed(3)))),
        },
        method: { name: "mfs" },
      }),
      { topics: ["waves"] },
    ),
  ],
};
