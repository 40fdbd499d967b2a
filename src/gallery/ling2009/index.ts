import { sceneExample } from "../figures.ts";
import type { Paper } from "../types.ts";
import { about } from "./about.ts";
import { cases } from "./cases.ts";
import { cube, fourRings, peaks, singularCorners } from "./scenes.ts";

export const ling2009: Paper = {
  id: "ling2009",
  title: "Sequential greedy selection",
  citation:
    'L. Ling and R. Schaback, "An improved subspace selection algorithm for meshless collocation methods", Int. J. Numer. Methods Eng. 80 (2009), 1623-1639.',
  ...about,
  cases,
  examples: [
    sceneExample(
      "ling2009-ex1",
      "One point and one centre at a time",
      [
        "Each step takes the node with the largest residual and the centre with the largest dual residual.",
        "Lower epsilon: fewer centres are kept, and the error grows more gently than with LU.",
      ],
      () => peaks(21, 1),
    ),
    sceneExample(
      "ling2009-ex2",
      "A square with singular corners",
      [
        "The source and the boundary data disagree at the corners. A Fourier series gives u(0, 0) = 0.473427.",
        "Refine the grid, or change the weight of the bottom side: neither cures the corners.",
      ],
      () => singularCorners(25),
      { slow: true },
    ),
    sceneExample(
      "ling2009-ex3",
      "Poisson's equation in a cube",
      [
        "About 200 of 343 centres give the potential of a distant charge to five digits.",
        "Try exp(x + y + z) as the exact solution, or epsilon 0.25, which keeps about 100.",
      ],
      () => cube(7, 2, "u1"),
    ),
    sceneExample(
      "ling2009-mfs",
      "Choosing sources from four rings",
      [
        "The paper suggests greedy selection for fundamental solutions but has no such example, so this one is ours.",
        "Lower a to bring the singularity of the data near the ellipse, and see which rings supply the sources.",
      ],
      fourRings,
    ),
  ],
};
