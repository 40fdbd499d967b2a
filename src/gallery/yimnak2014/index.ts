import { sceneExample } from "../figures.ts";
import type { Paper } from "../types.ts";
import { about } from "./about.ts";
import { cases } from "./cases.ts";
import { closedReactor, withExactSolution } from "./scenes.ts";

export const yimnak2014: Paper = {
  id: "yimnak2014",
  title: "Reaction and diffusion by moving Kriging",
  citation:
    'K. Yimnak and A. Luadsong, "A local integral equation formulation based on moving Kriging interpolation for solving coupled nonlinear reaction-diffusion equations", Advances in Mathematical Physics (2014).',
  ...about,
  cases,
  examples: [
    sceneExample(
      "yimnak2014-ex1",
      "When more nodes do not help",
      [
        "Two coupled fields with an exact solution. The error of u comes from the ten steps, not from the nodes.",
        "Refine the grid, and little changes. Halve the step, and the error falls four times.",
      ],
      () => withExactSolution(9, 3),
    ),
    sceneExample(
      "yimnak2014-ex2",
      "A Brusselator on 25 nodes",
      [
        "Half and quarter discs keep the walls closed. All nodes overshoot a little, and settle at (1, 0.5).",
        "Drag A beyond 1 + B², and the steady state gives way to an oscillation.",
      ],
      closedReactor,
      { slow: true },
    ),
  ],
};
