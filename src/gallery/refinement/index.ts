import { sceneExample } from "../figures.ts";
import type { Paper } from "../types.ts";
import { reentrantCorner, steepFront } from "./scenes.ts";

export const refinement: Paper = {
  id: "refinement",
  title: "Nodes where the residual is",
  topics: ["refinement"],
  cases: [],
  examples: [
    sceneExample(
      "refine-corner",
      "The corner of an L",
      [
        "The gradient is infinite at the inner corner. Refinement crowds nodes there, and beats 10,000 even ones with a few hundred.",
        "Play the timeline and zoom into the corner. Then turn refinement off and add nodes evenly.",
      ],
      reentrantCorner,
      { slow: true, sketch: () => ({ ...reentrantCorner(), method: { name: "rbf-fd", refine: true, solves: 3 } }) },
    ),
    sceneExample(
      "refine-front",
      "A steep front",
      [
        "Interpolating a front of width 1/30, refinement lines it with nodes and leaves the flat parts alone.",
        "Step through the timeline. Then make the front steeper, until refinement runs into its limit of nodes.",
      ],
      steepFront,
      { sketch: () => ({ ...steepFront(), method: { name: "rbf-fd", refine: true, solves: 4 } }) },
    ),
  ],
};
