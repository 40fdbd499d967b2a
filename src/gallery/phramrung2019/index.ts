import type { Scene } from "../../core/scene/schema.ts";
import { sceneExample } from "../figures.ts";
import type { Example, Paper } from "../types.ts";
import { about } from "./about.ts";
import { cases } from "./cases.ts";
import { evenTissue, patchyTissue, type Setting } from "./scenes.ts";

function example(id: string, title: string, lines: [string, string], scene: (setting: Setting) => Scene): Example {
  return sceneExample(`phramrung2019-${id}`, title, lines, () => scene({}), {
    slow: true,
    sketch: () => scene({ step: 0.5 }),
  });
}

export const phramrung2019: Paper = {
  id: "phramrung2019",
  title: "A fractional model of HIV infection",
  citation:
    'K. Phramrung, A. Luadsong and N. Ascharyaphotha, "Numerical approximation of the fractional HIV model using the meshless local Petrov-Galerkin method" (2019).',
  ...about,
  cases,
  examples: [
    example(
      "ex1a",
      "An infection that dies out",
      [
        "The virus r first grows on a surplus of healthy cells. Then it fades, since R0 is just under 1.",
        "Drag b1 through 0.506, where R0 passes 1.",
      ],
      (setting) => evenTissue(0.47, setting),
    ),
    example(
      "ex1b",
      "An infection that takes hold",
      [
        "With R0 just over 1, the virus r climbs slowly towards a plateau of 0.0188.",
        "Run to t = 500 to see the plateau form and spread.",
      ],
      (setting) => evenTissue(0.55, setting),
    ),
    example(
      "ex2a",
      "Patchy tissue that clears the virus",
      [
        "The rate of infection varies along the tissue, but R0 stays under 1 even at its peaks.",
        "Raise b1 past 0.46, and the virus survives at the peaks.",
      ],
      (setting) => patchyTissue(0.45, setting),
    ),
    example(
      "ex2b",
      "Islands of infection",
      [
        "The virus hardly diffuses, so it survives only where the local R0 exceeds 1.",
        "Raise D to let the islands widen.",
      ],
      (setting) => patchyTissue(0.5, setting),
    ),
    example(
      "sec5.2",
      "Memory delays recovery",
      [
        "At order 0.4 there is six times as much virus at t = 50 as at order 0.99.",
        "Drag alpha either way: the virus at the centre falls towards both ends of the range.",
      ],
      (setting) => evenTissue(0.47, { alpha: 0.4, end: 50, ...setting }),
    ),
  ],
};
