import { sceneExample } from "../figures.ts";
import type { Paper } from "../types.ts";
import { about } from "./about.ts";
import { cases } from "./cases.ts";
import { cavityMode, plasma } from "./scenes.ts";

export const sarabadan2014: Paper = {
  id: "sarabadan2014",
  title: "Maxwell's equations in a local weak form",
  citation:
    'S. Sarabadan, M. Shahrezaee, J. A. Rad and K. Parand, "Numerical solution of Maxwell equations using local weak form meshless techniques", Journal of Mathematics and Computer Science 13 (2014), 168-185.',
  ...about,
  cases,
  examples: [
    sceneExample(
      "sarabadan2014-ex1",
      "A standing wave in a metal box",
      [
        "Energy passes back and forth between the electric field Ez and the magnetic field H, with the period √2.",
        "Give the nodes some jitter and run for longer: eigenvalues leave the imaginary axis, and the wave blows up.",
      ],
      () => cavityMode(16, 0.01, 1),
    ),
    sceneExample(
      "sarabadan2014-plasma",
      "A box filled with plasma",
      [
        "The same wave drives a current J, which raises its frequency, while losses wear it down.",
        "Drag the plasma frequency wp. With sigma and nu at 0 the wave rings for ever.",
      ],
      () => plasma(16, 0.01),
      { slow: true },
    ),
  ],
};
