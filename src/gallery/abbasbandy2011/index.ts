import { sceneExample } from "../figures.ts";
import type { Paper } from "../types.ts";
import { about } from "./about.ts";
import { cases } from "./cases.ts";
import { doubling, linearPair, nonlinearPair } from "./scenes.ts";

export const abbasbandy2011: Paper = {
  id: "abbasbandy2011",
  title: "Coupled diffusion by moving least squares",
  citation:
    'S. Abbasbandy, V. Sladek, A. Shirzadi and J. Sladek, "Numerical simulations for coupled pair of diffusion equations by MLPG method" (about 2011).',
  ...about,
  cases,
  examples: [
    sceneExample(
      "abbasbandy2011-ex1",
      "How many sweeps does a step need?",
      [
        "The nonlinear terms lag one solve behind, so the matrix is factored only once.",
        "Go from one sweep to five: the error of v falls from 2e-3 to below 1e-7. The explicit load is worse than either.",
      ],
      () => nonlinearPair(11, { end: 0.5, step: 0.1, sweeps: 2 }),
      { topics: ["nonlinear"] },
    ),
    sceneExample(
      "abbasbandy2011-ex2",
      "A step that doubles as the fields calm down",
      [
        "Two linear fields decay together. The step starts at 2^-17, and doubles whenever it changes u by less than 0.004.",
        "Raise that threshold tenfold: a tenth of the steps gives nearly the same error.",
      ],
      () => linearPair(11, doubling),
      { slow: true },
    ),
  ],
};
