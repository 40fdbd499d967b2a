import { sceneExample } from "../figures.ts";
import type { Paper } from "../types.ts";
import { about } from "./about.ts";
import { flatCases, flatExamples } from "./flat.ts";
import { greedyCases } from "./greedy.ts";
import { laboratoryCases, laboratoryExamples } from "./laboratory.ts";
import { pinCases } from "./pins.ts";
import { franke, greedyFranke } from "./scenes.ts";

export const interpolation: Paper = {
  id: "interpolation",
  title: "Kernel interpolation",
  ...about,
  cases: [...pinCases, ...laboratoryCases, ...greedyCases, ...flatCases],
  examples: [
    sceneExample(
      "interp-pins",
      "Franke's function on 25 nodes",
      [
        "The kernels follow SciPy's RBFInterpolator, and give its values to nine digits.",
        "Go through the kernels, or add smoothing, and watch the corners, where there are no nodes.",
      ],
      () => franke(25, { kernel: "thin_plate_spline", epsilon: 1, degree: 1 }),
      { warns: ["large-error"] },
    ),
    ...laboratoryExamples,
    sceneExample(
      "interp-greedy",
      "Greedy interpolation: 100 of 1,000 nodes",
      [
        "f-greedy goes where the residual is largest, so its centres gather on the peaks.",
        "Switch to P-greedy, which ignores the data and spreads them evenly, or to f/P-greedy.",
      ],
      () => greedyFranke("f-greedy", 100),
    ),
    ...flatExamples,
  ],
};
