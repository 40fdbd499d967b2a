import { sceneExample } from "../figures.ts";
import type { Paper } from "../types.ts";
import { about } from "./about.ts";
import { cases } from "./cases.ts";
import { amoeba, convection, inCyclide, poisson, randomMatrix, smallMatrix } from "./scenes.ts";

export const ling2016: Paper = {
  id: "ling2016",
  title: "Block-greedy selection",
  citation: 'L. Ling, "A fast block-greedy algorithm for quasi-optimal meshless trial subspace selection" (2016).',
  ...about,
  cases,
  examples: [
    {
      kind: "matrix",
      id: "ling2016-ex1.1",
      title: "Two greedy steps on a 3 by 3 matrix",
      lines: [
        "A = [1 4 3; 2 5 2; 3 6 1] has rank 2, and b = (2, 4, 6). The start, row 3 and column 2, leaves the residual (2, 1, 0).",
        "Follow it on paper: row 1 is next, and column 1 gives the determinant 6, nearer to 1 than the 14 of column 3.",
      ],
      problem: smallMatrix,
    },
    {
      kind: "matrix",
      id: "ling2016-ex4.1",
      title: "Good columns of a random matrix",
      lines: [
        "Block-greedy picks a basis of 300 among 2,000 random columns, looking at only a shortlist each round.",
        "See the largest coefficient that any other column needs in that basis: 1 would be the best possible.",
      ],
      problem: () => randomMatrix(300, 2000, "shortlist"),
    },
    sceneExample(
      "ling2016-ex4.2",
      "Poisson's equation with more nodes than it needs",
      [
        "The centres double each round until the condition number reaches the limit of double precision.",
        "Switch to the Gaussian and refine the grid: about 160 centres are kept, however many are offered.",
      ],
      () => poisson(31, "multiquadric"),
    ),
    sceneExample(
      "ling2016-ex4.3",
      "Convection, reaction and a Neumann side",
      [
        "About 170 of 961 Gaussians are enough for eight digits.",
        "Drag epsilon and watch how many are kept, or compare with pivoted QR, which keeps more and is more accurate.",
      ],
      () => convection("gaussian", 1),
    ),
    sceneExample(
      "ling2016-ex4.4",
      "Pools that grow inside an amoeba",
      [
        "Only 53 points are given. New candidates appear at the Voronoi vertices of the chosen ones.",
        "Step through the rounds to see the holes fill, then change the outline.",
      ],
      () => amoeba("gaussian"),
    ),
    sceneExample(
      "ling2016-ex4.5",
      "A Neumann problem in a Dupin cyclide",
      [
        "1,382 nodes are few for this solid, so nearly all are kept and the error is a few per cent.",
        "Turn it to find where the error sits, then try LU on the same nodes.",
      ],
      () => inCyclide(36, 18, 0.4),
      { slow: true },
    ),
  ],
};
