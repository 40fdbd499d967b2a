import { sceneExample } from "../figures.ts";
import type { Paper } from "../types.ts";
import { about } from "./about.ts";
import { cases } from "./cases.ts";
import { fastFront, meltingAtZero, similarityFront, slowFront } from "./scenes.ts";

export const karami2019: Paper = {
  id: "karami2019",
  title: "A melting front by moving least squares",
  citation:
    'A. Karami, S. Abbasbandy and E. Shivanian, "Meshless local Petrov-Galerkin formulation of inverse Stefan problem via moving least squares approximation" (2019).',
  ...about,
  cases,
  examples: [
    sceneExample(
      "karami2019-ex1",
      "A slab that melts at a steady pace",
      [
        "The width s of the melt is an unknown beside the temperature, and the nodes stretch with it.",
        "Widen the weight from 1.1 spacings to 2, and the scheme loses its stability.",
      ],
      () => fastFront({ count: 101, step: 0.01 }),
    ),
    sceneExample(
      "karami2019-ex2",
      "Melting with a noisy heater",
      [
        "The parameter delta shakes the temperature of the heated wall, anew in each step.",
        "Drag delta to 0.1: the temperature near the wall turns unreliable, but the front stays within half a per cent.",
      ],
      () => meltingAtZero({ count: 101, step: 0.01 }),
    ),
    sceneExample(
      "karami2019-ex3",
      "A slow front on seven nodes",
      [
        "On so few nodes the coefficients of moving least squares differ visibly from the values of the fit.",
        'Set "nodal" to false, so that the fit itself takes the data, and compare the errors.',
      ],
      () => slowFront({ count: 7, step: 0.01 }),
    ),
    sceneExample(
      "karami2019-similarity",
      "A front that moves like the root of time",
      [
        "Behind a wall of constant temperature the front slows down. This is Neumann's solution, which the paper does not try.",
        "Halve the step: the front's error falls fourfold, but only twofold with the paper's \"explicit\" scalars.",
      ],
      () => similarityFront(0.01),
    ),
  ],
};
