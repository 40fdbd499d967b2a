import { sceneExample } from "../figures.ts";
import type { Paper } from "../types.ts";
import { about } from "./about.ts";
import { cases } from "./cases.ts";
import { collocated, convection, inverted, oscillation, reactionLayer, thinLayer } from "./scenes.ts";

export const kamran2025: Paper = {
  id: "kamran2025",
  title: "Local multiquadrics against Laplace inversion",
  citation:
    'Kamran, S. Aljawi, M. Irfan, D. Santina and N. Mlaiki, "A comparative study of numerical methods for singularly perturbed boundary value problems", Journal of Mathematics and Computer Science 37 (2025) 132-153.',
  ...about,
  cases,
  examples: [
    sceneExample(
      reactionLayer.id,
      "A layer by Laplace inversion",
      [
        "Talbot's contour gives eleven digits from 24 points, but only because the slope at 0 is handed to it as an extra input.",
        "Open the tab Methods and plot against the number of terms: Talbot and Euler each make a V.",
      ],
      () => inverted(reactionLayer, 6, { name: "talbot", contourPoints: 24 }),
    ),
    sceneExample(
      oscillation.id,
      "A contour that must enclose the poles",
      [
        "The transform of an oscillation has poles on the imaginary axis, and Talbot's contour shrinks as x grows.",
        "Drag x in the tab Contour, then raise k or lower the contour points: accuracy goes once the poles are outside.",
      ],
      () => inverted(oscillation, 6, { name: "talbot", contourPoints: 56 }),
    ),
    sceneExample(
      convection.id,
      "Convection without a layer",
      [
        "The numerator of the transform cancels a growing root at 1/eps, so Euler's series returns a plain sine.",
        "Sweep the Euler order: it is best near 18, and rounding takes over beyond.",
      ],
      () => inverted(convection, 3, { name: "euler", eulerOrder: 16 }),
    ),
    sceneExample(
      thinLayer.id,
      "A thin layer in Laguerre functions",
      [
        "Fifty terms of Weeks' series resolve a layer of width 1/25 to rounding.",
        "Raise k to 4 and open the tab Methods: Weeks and collocation lose the layer, while Talbot and Euler do not mind.",
      ],
      () => inverted(thinLayer, 2, { name: "weeks", laguerreTerms: 50 }),
    ),
    sceneExample(
      "kamran2025-local",
      "Local multiquadrics, as flat as rounding allows",
      [
        "Problem 5.4 on stencils of seven nodes, with epsilon set by their condition number. It needs no slope.",
        "Change the condition number, then raise k to 6: the layer slips between two nodes, and the verdict notices.",
      ],
      () => collocated(thinLayer, 2, 145, 7),
    ),
  ],
};
