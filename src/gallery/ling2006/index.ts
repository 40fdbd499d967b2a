import { sceneExample } from "../figures.ts";
import type { Paper } from "../types.ts";
import { about } from "./about.ts";
import { cases } from "./cases.ts";
import { interiorLayer, resonance, twoLayers } from "./scenes.ts";

export const ling2006: Paper = {
  id: "ling2006",
  title: "Adaptive multiquadrics for thin layers",
  citation:
    'L. Ling and M. R. Trummer, "Adaptive multiquadric collocation for boundary layer problems", Journal of Computational and Applied Mathematics 188 (2006) 265-282.',
  ...about,
  cases,
  examples: [
    sceneExample(
      "ling2006-ex1",
      "Two layers of width 1e-12",
      [
        "Against x the solution is two vertical walls. Five sine maps open them into ramps that 300 nodes resolve.",
        "Drag the number of maps in the tab Stretch, then step through the refinement on the timeline.",
      ],
      () => twoLayers(5),
    ),
    sceneExample(
      "ling2006-ex2",
      "A problem that is singular to rounding",
      [
        "An eigenvalue of size exp(-k/2) leaves the slope between the layers almost free, so more nodes can spoil a good answer.",
        "Raise the number of solves and refine once too often. Then empty that box, and refinement keeps its best answer.",
      ],
      () => resonance(70, 1, 4),
    ),
    sceneExample(
      "ling2006-ex3",
      "A layer in the middle",
      [
        "The flow turns at x = 0.5 and makes a cusp there. No map helps, so refinement alone finds it from 21 nodes.",
        "Step through the timeline with the Refine tab open, then change the threshold that sets the width of the band.",
      ],
      interiorLayer,
    ),
  ],
};
