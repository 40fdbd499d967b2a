import { sceneExample } from "../figures.ts";
import type { Paper } from "../types.ts";
import { about } from "./about.ts";
import { cases } from "./cases.ts";
import { highPowers, quadratics, spaceTime } from "./scenes.ts";

export const zanjani2023: Paper = {
  id: "zanjani2023",
  title: "Differential-algebraic equations in space-time",
  citation:
    'A. Noorafkan Zanjani, S. Abbasbandy and F. Soltanian, "Solving partial-differential algebraic equations with the fifth-order meshless Petrov-Galerkin method by CS-RBFs interpolation", Int. J. Nonlinear Anal. Appl. 14(3) (2023), 353-367.',
  ...about,
  cases,
  examples: [
    sceneExample(
      "zanjani2023-ex5.1",
      "A whole history from one solve",
      [
        "Time is one more coordinate, with nodes and test discs of its own. The field v needs no initial value.",
        "Go through Wendland's kernels from C2 to C6: the smoother the kernel, the smaller the error.",
      ],
      () => spaceTime(quadratics, "Dirichlet", { counts: [15, 7] }),
      { sketch: () => spaceTime(quadratics, "Dirichlet", { counts: [8, 4] }) },
    ),
    sceneExample(
      "zanjani2023-ex5.2",
      "Steep ends in space-time",
      [
        "Only the slopes are given at the ends, where the solution is steepest, so the nodes crowd there.",
        "Raise epsilon to 2, which makes the support truly compact, and the accuracy is lost.",
      ],
      () => spaceTime(highPowers, "Neumann", { counts: [20, 10] }),
      { slow: true, sketch: () => spaceTime(highPowers, "Dirichlet", { counts: [12, 5] }) },
    ),
  ],
};
