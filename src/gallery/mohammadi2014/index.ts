import { sceneExample } from "../figures.ts";
import type { Paper } from "../types.ts";
import { about } from "./about.ts";
import { cases } from "./cases.ts";
import { cycling, fedFromWalls, fromNoise, settling, steepStart, withExactSolution } from "./scenes.ts";

export const mohammadi2014: Paper = {
  id: "mohammadi2014",
  title: "The Brusselator in a Newton basis",
  citation:
    'M. Mohammadi, R. Mokhtari and R. Schaback, "A meshless method for solving the 2D Brusselator reaction-diffusion system" (about 2014).',
  ...about,
  cases,
  examples: [
    sceneExample(
      "mohammadi2014-ex1",
      "A Brusselator with an exact solution",
      [
        "One field decays as the other grows, and the relative error of both stays at 0.03 %.",
        "Halve the spacing: the error falls about five times.",
      ],
      withExactSolution,
    ),
    sceneExample(
      "mohammadi2014-ex2",
      "An empty reactor fills from its walls",
      [
        "Both fields start at zero and diffuse in from the walls, which are held at the even state (1, 2).",
        "Drag rho away from 2: the walls no longer match the reaction, and the middle bulges.",
      ],
      fedFromWalls,
      { slow: true },
    ),
    sceneExample(
      "mohammadi2014-ex3",
      "A closed reactor settles",
      [
        "Nothing crosses the walls, and every point runs to the even state (delta, rho/delta).",
        "Set delta to 1 and drag rho through 2: the probe's spiral in the phase plane opens into a cycle.",
      ],
      settling,
      { slow: true },
    ),
    sceneExample(
      "mohammadi2014-ex4",
      "A chemical clock",
      [
        "With rho above 1 + delta² the even state is unstable, and u flares up every 7.8 units of time.",
        "Lower rho to 2, and the cycle shrinks to a point.",
      ],
      cycling,
      { slow: true },
    ),
    sceneExample(
      "mohammadi2014-ex5a",
      "A steep start dies away",
      [
        "The corner that is rich in both fields reacts first, and then the whole square settles at (1, 0.5).",
        "Scrub through the first unit of time to see the burst cross the square.",
      ],
      () => steepStart(0.5, 15),
      { slow: true },
    ),
    sceneExample(
      "mohammadi2014-ex5b",
      "Fronts too steep for the nodes",
      [
        "The same start with rho = 3.4 sends fronts across the square, which 11 x 11 nodes do not resolve.",
        "Raise mu1 and mu2 to 0.02, which widens the fronts, and read the verdict again.",
      ],
      () => steepStart(3.4, 7),
      { slow: true, warns: ["unconfirmed"] },
    ),
    sceneExample(
      "mohammadi2014-ex6",
      "A Turing pattern needs room",
      [
        "Noise grows into a pattern of wavelength 4.4, on a side of 10 shrunk to 1. No two methods put it in the same place.",
        "Drag the side down: below 1.4 no growing wave fits, and the noise dies out.",
      ],
      () => fromNoise(10, 21),
      { topics: ["patterns"], slow: true, warns: ["unconfirmed"], sketch: () => fromNoise(10, 13) },
    ),
  ],
};
