import { sceneExample } from "../figures.ts";
import type { Paper } from "../types.ts";
import { about } from "./about.ts";
import { cases } from "./cases.ts";
import { hydrostaticLoad, plateWithHole, sineLoad, uniformLoad } from "./scenes.ts";

export const kaewumpai2015: Paper = {
  id: "kaewumpai2015",
  title: "Thin plates by moving Kriging",
  citation:
    'S. Kaewumpai, "Meshless method based on moving Kriging interpolation for solving simply supported thin plate problems", Engineering Journal 19(3) (2015), doi:10.4186/ej.2015.19.3.1.',
  ...about,
  cases,
  examples: [
    sceneExample(
      "kaewumpai2015-ex4.1",
      "A plate under a sine load",
      [
        "The fourth-order plate equation becomes two Poisson problems, for the deflection w and the moment m.",
        "Refine the grid with degree 1 and with degree 2: only the second keeps converging.",
      ],
      () => sineLoad(11, 2),
    ),
    sceneExample(
      "kaewumpai2015-ex4.2",
      "A plate under a uniform load",
      [
        "Navier's series gives a deflection of 0.00406235 at the centre of this simply supported square.",
        "Type any load as q, such as exp(-50*((x - 0.3)^2 + (y - 0.6)^2)), and compare w with m.",
      ],
      () => uniformLoad(11, 2),
    ),
    sceneExample(
      "kaewumpai2015-ex4.3",
      "Water pressure on a plate, with irregular nodes",
      [
        "The load grows with x, which pushes the deepest point off the centre, where the series gives 0.00203118.",
        "Drag the jitter: the nodes scatter, and the deflection hardly changes.",
      ],
      () => hydrostaticLoad(2),
    ),
    sceneExample(
      "kaewumpai2015-ex4.4",
      "A square plate with a hole",
      [
        "The load and the edge moments are made to fit a chosen deflection. Test discs shrink beside the hole.",
        "Set m = 0 on the boundary: the error becomes five times the deflection, which is not simply supported.",
      ],
      plateWithHole,
      { slow: true },
    ),
  ],
};
