import { sceneExample } from "../figures.ts";
import type { Paper } from "../types.ts";
import { about } from "./about.ts";
import { cases } from "./cases.ts";
import { outflowLayer, singularDrift, smallWave, wallLayers } from "./scenes.ts";

export const rafieayanzadeh2019: Paper = {
  id: "rafieayanzadeh2019",
  title: "Nodes that follow a growing layer",
  citation:
    'H. Rafieayanzadeh, M. Mohammadi and E. Babolian, "Numerical solution of singularly perturbed parabolic problems by a local kernel-based method with an adaptive algorithm" (2019), doi:10.22124/jmm.2019.14093.1305.',
  ...about,
  cases,
  examples: [
    sceneExample(
      "rafieayanzadeh2019-ex1",
      "Layers that grow at both walls",
      [
        "The walls warm like t^3, faster than diffusion can pass the heat on, and nodes gather beside them.",
        "Drag bits to 20, which makes eps one millionth. Then turn subsampling off, and no node lies in the layers.",
      ],
      () => wallLayers({ eps: 2 ** -12, count: 30, insertAbove: 1e-4 }),
      { topics: ["layers", "refinement"], slow: true, sketch: () => wallLayers({ eps: 2 ** -12, count: 101 }) },
    ),
    sceneExample(
      "rafieayanzadeh2019-ex2",
      "Tiny errors of a tiny solution",
      [
        "This nonlinear problem has no layer. Its solution is of the size of eps, and its error of eps squared.",
        "Drag bits up, and compare the error with the solution before admiring it.",
      ],
      () => smallWave({ eps: 2 ** -7, count: 32 }),
      { topics: ["nonlinear"] },
    ),
    sceneExample(
      "rafieayanzadeh2019-ex3",
      "A layer at the outflow",
      [
        "The flow carries the solution into a wall that is held at zero, and new nodes resolve the drop.",
        "Turn subsampling off: on 32 fixed nodes the layer sends wiggles upstream.",
      ],
      () => outflowLayer({ eps: 2 ** -8, count: 32, insertAbove: 1e-4 }),
      { topics: ["layers", "refinement"], sketch: () => outflowLayer({ eps: 2 ** -6, count: 81 }) },
    ),
    sceneExample(
      "rafieayanzadeh2019-ex4",
      "A coefficient that is singular at a wall",
      [
        "The drift u/x cannot be evaluated at x = 0, but the boundary condition takes its place there.",
        "Halve the nodes: the error grows some thirty times.",
      ],
      () => singularDrift({ eps: 2 ** -7, count: 16 }),
      { topics: ["nonlinear"] },
    ),
  ],
};
