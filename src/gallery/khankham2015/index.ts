import { sceneExample } from "../figures.ts";
import type { Paper } from "../types.ts";
import { about } from "./about.ts";
import { cases } from "./cases.ts";
import { fluxSides, heldSides } from "./scenes.ts";

const quick = { count: 6, degree: 3, step: 0.01 };

export const khankham2015: Paper = {
  id: "khankham2015",
  title: "Convection and diffusion with an integral condition",
  citation:
    'S. Khankham, A. Luadsong and N. Ascharyaphotha, "MLPG method based on moving kriging interpolation for solving convection-diffusion equations with integral condition" (2015).',
  ...about,
  cases,
  examples: [
    sceneExample(
      "khankham2015-ex1",
      "A wall that keeps the total",
      [
        "The bottom edge rises to whatever level mu keeps the integral of T at the given mass.",
        "Multiply the mass by 1 + 0.1*sin(10*t), and watch mu work to follow it.",
      ],
      () => heldSides(quick),
    ),
    sceneExample(
      "khankham2015-ex2",
      "An integral condition between two fluxes",
      [
        "The flux is given on the left and right, the value on top, and only the total fixes the bottom.",
        "Take degree 1 and double epsilon: the condition number falls, and the error grows.",
      ],
      () => fluxSides(quick),
      { slow: true },
    ),
  ],
};
