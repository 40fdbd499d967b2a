import { sceneExample } from "../figures.ts";
import type { Paper } from "../types.ts";
import { about } from "./about.ts";
import { cases } from "./cases.ts";
import { beam } from "./scenes.ts";

export const eddaoudy2018: Paper = {
  id: "eddaoudy2018",
  title: "Radial point interpolation on a cantilever",
  citation:
    'J. Eddaoudy and T. Bouziane, "The numerical results of a study of different materials by local radial point interpolation method (LRPIM)", Int. J. Appl. Eng. Res. 13(6) (2018), 3590-3597.',
  ...about,
  cases,
  examples: [
    sceneExample(
      "eddaoudy2018-fig3",
      "The multiquadric's exponent",
      [
        "A steel cantilever on 55 nodes, with the kernel (r² + c²)^0.99 and no polynomial part.",
        "Vary the exponent: 2.03 is better still, while 1 and 2 make the kernel a polynomial and are refused.",
      ],
      () => beam({}),
    ),
    sceneExample(
      "eddaoudy2018-fig4",
      "How flat the multiquadric must be",
      [
        "Without polynomials, only a flat kernel can bend like a beam. Here c = 1/epsilon is four spacings.",
        "Raise epsilon to 0.2 and the energy error reaches 20 %; lower it to 0.02 and it falls below 1 %.",
      ],
      () => beam({ alpha_c: 4 }),
      { topics: ["shape parameter"] },
    ),
    sceneExample(
      "eddaoudy2018-fig5",
      "How wide the stencil must be",
      [
        "Each quadrature point interpolates the nodes within four spacings of it along both axes.",
        "Narrow the box: the answer holds down to 2 spacings, and is lost just below.",
      ],
      () => beam({ alpha_s: 4 }),
    ),
    sceneExample(
      "eddaoudy2018-fig6",
      "How large the test box must be",
      [
        "Each node balances the forces on a box round it, weighted by a cubic spline.",
        "Shrink the region to 0.5 spacings, where the boxes no longer overlap, and the error grows a hundredfold.",
      ],
      () => beam({ q: 2.03, alpha_q: 2.5 }),
    ),
    sceneExample(
      "eddaoudy2018-fig7",
      "A power just beside four",
      [
        "The kernel r^4.0001 is almost a polynomial, and so its interpolants almost reproduce polynomials.",
        "Try the exponents 3.9 and 4.1: the valley of small errors is only a few thousandths wide.",
      ],
      () => beam({ nodes: 196, eta: 4.0001 }),
    ),
    sceneExample(
      "eddaoudy2018-fig8",
      "The stencil of the power kernel",
      [
        "The kernel r^4.0001 has no shape parameter, which leaves the stencil to be chosen.",
        "Boxes of 2 to 5 spacings all work. At 1.5 the answer is lost.",
      ],
      () => beam({ nodes: 91, eta: 4.0001 }),
    ),
    sceneExample(
      "eddaoudy2018-fig9",
      "The test box of the power kernel",
      [
        "On 175 nodes the energy error stays near 1 % for test boxes of 1 to 2.5 spacings.",
        "Set the region to 0.5: the error rises tenfold, although the paper's curve stays flat.",
      ],
      () => beam({ nodes: 175, eta: 4.0001, alpha_q: 1 }),
    ),
    sceneExample(
      "eddaoudy2018-fig10",
      "One beam in four metals",
      [
        "In aluminium the tip sinks by 3.81 micrometres, three times as far as in steel.",
        "Try steel (E = 210e9, nu = 0.29), copper (128e9, 0.33) or zinc (78e9, 0.25): the relative error stays put.",
      ],
      () => beam({ metal: "aluminium" }),
    ),
  ],
};
