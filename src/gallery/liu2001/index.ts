import { sceneExample } from "../figures.ts";
import type { Paper } from "../types.ts";
import { about } from "./about.ts";
import { cases } from "./cases.ts";
import { beam, dam, higherOrderPatch, hole, linearPatch } from "./scenes.ts";

export const liu2001: Paper = {
  id: "liu2001",
  title: "Local point interpolation for solids",
  citation:
    'G. R. Liu and Y. T. Gu, "A local point interpolation method for stress analysis of two-dimensional solids" (about 2001).',
  ...about,
  cases,
  examples: [
    sceneExample(
      "liu2001-ex6.1",
      "The patch test on scattered nodes",
      [
        "A uniform stretch is given on the boundary, and the nine inner nodes must follow it to rounding error.",
        "Two of them nearly touch. Move any inner node, and the answer stays exact.",
      ],
      () => linearPatch("irregular"),
    ),
    sceneExample(
      "liu2001-ex6.2",
      "Bending a patch, and a kink in the weight",
      [
        "The solution is quadratic, so the only error is from integrating across the kink of the quartic test function.",
        'Set the cells to "knots", or the region to 1 spacing, and the error vanishes.',
      ],
      () => higherOrderPatch("bending", { testFunction: "quartic", regionSize: 1.5 }),
    ),
    sceneExample(
      "liu2001-ex6.3",
      "A cantilever by nine-term polynomials",
      [
        "Every quadrature point picks nine nodes that determine a biquadratic; the nearest nine seldom do.",
        "Set the stencil to 10, which holds every cubic term, and the beam is exact. Or add jitter.",
      ],
      () => beam([33, 9]),
    ),
    sceneExample(
      "liu2001-ex6.4",
      "Stress round a hole",
      [
        "A quarter of a plate in plane strain, pulled along x. At the top of the hole sxx is three times the load.",
        "Plot sxx or mises. Then add jitter: on graded nodes, polynomial interpolation is fragile.",
      ],
      () => hole([15, 21]),
    ),
    sceneExample(
      "liu2001-ex6.5",
      "A dam with water on both faces",
      [
        "Under 45 m of water the crest of this concrete dam moves 1.44 mm downstream. Its own weight is left out.",
        "Drag the two water levels, and watch the tension syy at the upstream heel.",
      ],
      dam,
    ),
  ],
};
