import type { Scene } from "../../core/scene/schema.ts";
import { sceneExample } from "../figures.ts";
import type { Example, Paper } from "../types.ts";
import { about } from "./about.ts";
import { cases } from "./cases.ts";
import { convection, fadingMode, type Setting } from "./scenes.ts";

/** Fewer nodes than in the figures: the error is that of the steps all the same. */
function example(id: string, title: string, lines: [string, string], scene: (setting: Setting) => Scene): Example {
  return sceneExample(`brunner2010-${id}`, title, lines, () => scene({ count: 13 }), {
    slow: true,
    sketch: () => scene({ count: 9, tau: 0.2 }),
  });
}

export const brunner2010: Paper = {
  id: "brunner2010",
  title: "Subdiffusion with doubling steps",
  citation:
    'H. Brunner, L. Ling and M. Yamamoto, "Numerical simulations of two-dimensional fractional subdiffusion problems" (about 2010).',
  ...about,
  cases,
  examples: [
    example(
      "ex3.1-dirichlet",
      "Diffusion with a memory",
      [
        "With a derivative of order one half in time, a bump drops at once and then lingers. The step doubles as it slows.",
        "Raise the doubling threshold from 0.005 to 0.1: a seventh of the steps, for ten times the error.",
      ],
      (setting) => fadingMode("dirichlet", 0.5, setting),
    ),
    example(
      "ex3.1-neumann",
      "Subdiffusion between insulated walls",
      [
        "Nothing leaves the square, so its high and low corners can only level each other out.",
        "Lower epsilon, and the greedy rule keeps fewer centres.",
      ],
      (setting) => fadingMode("neumann", 0.5, setting),
    ),
    example(
      "ex3.1-mixed",
      "Subdiffusion with two kinds of wall",
      [
        "Two sides are held at zero and two are insulated. The exact solution is a Mittag-Leffler function of time.",
        "Go back to the first step: the error is largest there, where the solution falls like the root of t.",
      ],
      (setting) => fadingMode("mixed", 0.5, setting),
    ),
    example(
      "ex3.2-dirichlet",
      "A shorter memory",
      [
        "At order 2/3 the first drop is gentler, and less is left at the end.",
        "Drag alpha to 1, which is the heat equation: the peak at the end falls from 0.085 to under 0.01.",
      ],
      (setting) => fadingMode("dirichlet", 2 / 3, setting),
    ),
    example(
      "ex3.2-neumann",
      "An irrational order",
      [
        "The order is 1/sqrt(5). Neither the L1 formula nor the exact solution needs it to be a fraction.",
        "Remove the step and its doubling from the scene, and the steps are chosen by their error.",
      ],
      (setting) => fadingMode("neumann", 1 / Math.sqrt(5), setting),
    ),
    example(
      "ex4-decay",
      "A sudden drop and a long tail",
      [
        "At order 0.1 two thirds of the peak are gone after the first step, and half of the rest is still there at the end.",
        "Drag alpha towards 0.9: the decay becomes nearly exponential, and the steps have to stay short.",
      ],
      (setting) => fadingMode("neumann", 0.1, setting),
    ),
    example(
      "ex4-convection",
      "Subdiffusion with a drift",
      [
        "A steep profile relaxes towards a straight line, and the smaller the order, the longer it stays bent.",
        "The paper's drift of 0.005 hardly shows. Drag omega to 3, or to -3.",
      ],
      (setting) => convection(0.5, setting),
    ),
  ],
};
