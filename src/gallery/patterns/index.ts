import { sceneExample } from "../figures.ts";
import type { Paper } from "../types.ts";
import { allenCahn, bratu, fisherFront, grayScott, spiral, turingSpots } from "./reactions.ts";
import { burgersFront, drum, periodicWave, solitons } from "./waves.ts";

export const patterns: Paper = {
  id: "patterns",
  title: "Patterns, fronts and waves",
  cases: [],
  examples: [
    sceneExample(
      "periodic-wave",
      "A wave round a ring",
      [
        "The ends of the interval are joined, so the wave leaves on the right, returns on the left, and is home at t = 1.",
        "Raise the focus until the nodes are too few for it, and ripples trail behind. At 0 it is a plain sine.",
      ],
      periodicWave,
      { topics: ["waves"] },
    ),
    sceneExample(
      "fisher-front",
      "Fisher's invading front",
      [
        "A population that spreads and grows to its limit advances as a front of fixed shape, here at the speed 5/√6.",
        "Drag the growth rate: four times the rate makes the front twice as fast and twice as steep.",
      ],
      fisherFront,
      { topics: ["nonlinear"] },
    ),
    sceneExample(
      "burgers-front",
      "A sine steepens into a Burgers front",
      [
        "Crest and trough run into each other until viscosity holds the slope at −152. The nodes crowd where the front forms.",
        "Raise nu to soften the front, or take away the nodes' map and see what even spacing makes of it.",
      ],
      burgersFront,
      { topics: ["nonlinear", "layers"] },
    ),
    sceneExample(
      "kdv-solitons",
      "One soliton overtakes another",
      [
        "In the Korteweg-de Vries equation taller waves are faster. These two merge, part, and keep their shapes.",
        "Follow the crests through time: the collision puts the tall one ahead and the short one back.",
      ],
      solitons,
      { topics: ["nonlinear", "waves"], slow: true },
    ),
    sceneExample(
      "bratu",
      "Bratu's problem has two solutions",
      [
        "A disc that heats itself has a cool and a hot steady state. The guess decides which one Newton's method finds.",
        "Lower the guess to 1 for the cool one. Then raise lambda: the two meet at 2, and beyond it there is none.",
      ],
      bratu,
      { topics: ["nonlinear"] },
    ),
    sceneExample(
      "allen-cahn",
      "A drop rounds off and shrinks",
      [
        "In the Allen-Cahn equation the border between two phases moves by its curvature, so the area falls at the rate 2π.",
        "Drag the lobes: the shape changes, and the area that is lost hardly does.",
      ],
      allenCahn,
      { topics: ["nonlinear", "patterns"], slow: true },
    ),
    sceneExample(
      "drum",
      "A vibrating drum",
      [
        "A round membrane swings in a Bessel mode, with two diameters at rest.",
        "Drag the wave speed c, or take ten times the step and watch the drum fall behind the exact solution.",
      ],
      drum,
      { topics: ["waves"] },
    ),
    sceneExample(
      "spiral-wave",
      "A spiral wave winds up",
      [
        "Every point of this Ginzburg-Landau medium oscillates. Round one point without a phase, the waves wind into a spiral.",
        "Drag the twist: at 0 the arm is straight and still, and below 0 it winds the other way.",
      ],
      spiral,
      { topics: ["nonlinear", "patterns", "waves"], slow: true },
    ),
    sceneExample(
      "turing-spots",
      "Turing spots",
      [
        "The Brusselator's even state is stable until v diffuses much faster than u. Then a faint ripple grows into spots.",
        "Lower b below 2.25, or D below 7.5, and the spots fade.",
      ],
      turingSpots,
      { topics: ["nonlinear", "patterns"], slow: true, warns: ["large-error"] },
    ),
    sceneExample(
      "gray-scott",
      "Gray-Scott spots round a hole",
      [
        "Three seeds feed on u, stretch and divide like cells, and spread round the hole.",
        "Drag the feed F to 0.04 and k to 0.06 for stripes.",
      ],
      grayScott,
      { topics: ["nonlinear", "patterns"], slow: true, warns: ["large-error"] },
    ),
  ],
};
