import { sceneExample } from "../figures.ts";
import type { Paper } from "../types.ts";
import { about } from "./about.ts";
import { cases } from "./cases.ts";
import { closedReactor, onHalton, onPetals, onSquare } from "./scenes.ts";

export const shivanian2021: Paper = {
  id: "shivanian2021",
  title: "Reaction and diffusion by local collocation",
  citation:
    'E. Shivanian and A. Jafarabadi, "Numerical investigation based on a local meshless radial point interpolation for solving coupled nonlinear reaction-diffusion system", Computational Methods for Differential Equations 9(2) (2021), 358-374, doi:10.22034/cmde.2019.30396.1450.',
  ...about,
  cases,
  examples: [
    sceneExample(
      "shivanian2021-ex4.1-square",
      "Weights of degree 5 on a grid",
      [
        "Stencils of 57 nodes are so accurate that nearly all the error of these two fields comes from the steps.",
        "Lower the degree from 5 to 2: the error of u grows twentyfold.",
      ],
      () => onSquare(1 / 80, 1),
    ),
    sceneExample(
      "shivanian2021-ex4.1-petals",
      "Two fields on three petals",
      [
        "The same equations on a domain whose petals meet in one point. It takes only a list of nodes.",
        "Click a node in a small petal: its stencil reaches across to the others.",
      ],
      onPetals,
      { slow: true },
    ),
    sceneExample(
      "shivanian2021-ex4.1-halton",
      "Two fields on scattered nodes",
      [
        "Halton nodes serve as well as a grid: the error at the nodes is about 2e-6.",
        "Change to random nodes, and compare the stencils and the error.",
      ],
      onHalton,
      { slow: true },
    ),
    sceneExample(
      "shivanian2021-ex4.2-change",
      "The first moments of a Brusselator",
      [
        "The paper tabulates how much each of these thousand steps changes the fields.",
        "Take steps ten times as long: the end is the same to three digits.",
      ],
      () => closedReactor([1, 2], 20, 0.001, 1),
      { slow: true },
    ),
    sceneExample(
      "shivanian2021-ex4.2-refine",
      "Closed walls by one-sided differences",
      [
        "Four nodes on each grid line say that nothing crosses the wall. Rows from the weights of degree 5 could be unstable.",
        "Halve the spacing: the error falls five times. Pointwise walls with degree 2 triple it.",
      ],
      () => closedReactor([3 / 4, 1 / 3], 10, 0.01, 1),
      { slow: true },
    ),
    sceneExample(
      "shivanian2021-ex4.2-steady",
      "A Brusselator comes to rest",
      [
        "While A is below 1 + B², every point spirals into the even state (B, A/B).",
        "Drag A towards 2, and the spiral takes more and more turns.",
      ],
      () => closedReactor([0.5, 1], 10, 0.01, 10),
      { slow: true },
    ),
    sceneExample(
      "shivanian2021-ex4.2-cycle",
      "A Brusselator on its limit cycle",
      [
        "With A = 3 and B = 1 there is no rest: u swings between 0.37 and 3.75 with the period 7.16.",
        "Drag A below 2 with the phase plane open, and the cycle closes into a spiral.",
      ],
      () => closedReactor([3, 1], 10, 0.01, 20),
      { slow: true },
    ),
  ],
};
