import { sceneExample } from "../figures.ts";
import type { Paper } from "../types.ts";
import { about } from "./about.ts";
import { cases } from "./cases.ts";
import { beam, cylinder, hole, lcPim, linearPatch, wheel } from "./scenes.ts";

export const liu2005: Paper = {
  id: "liu2005",
  title: "Linearly conforming point interpolation",
  citation:
    'G. R. Liu, G. Y. Zhang, K. Y. Dai, Y. Y. Wang, Z. H. Zhong, G. Y. Li and X. Han, "A linearly conforming point interpolation method (LC-PIM) for 2D solid mechanics problems", Int. J. Comput. Methods 2(4) (2005), 645-665.',
  ...about,
  cases,
  examples: [
    sceneExample(
      "liu2005-ex3.1",
      "A patch test with shape functions that jump",
      [
        "The quadratic pieces do not meet across the triangles, yet smoothing the strain keeps a uniform stretch exact.",
        "Change the jitter or move a node: the error stays at the level of rounding.",
      ],
      () => linearPatch({ type: "grid", counts: [11, 11], jitter: 0.4 }),
    ),
    sceneExample(
      "liu2005-ex3.2",
      "A cantilever with smoothed strain",
      [
        "Each node has one strain, the mean over its cell. The exact tip deflection is -0.017125.",
        "The beam is slightly too soft. Switch to finite elements on the same nodes, and it is too stiff.",
      ],
      () => beam({ type: "grid", counts: [51, 11] }),
    ),
    sceneExample(
      "liu2005-ex3.2.1",
      "Disordered nodes on a cantilever",
      [
        "420 nodes, each moved by up to 0.4 spacings, give the displacement to about 1.5 %.",
        "Take the jitter down to 0, or change the seed: the error hardly moves.",
      ],
      () => beam({ type: "grid", counts: [42, 10], jitter: 0.4 }),
    ),
    sceneExample(
      "liu2005-ex3.2.2",
      "Strain energy from above",
      [
        "The ratio of the computed strain energy to the exact one exceeds 1, and falls as nodes are added.",
        "Refine with finite elements too: they come up from below, so the two bracket the truth.",
      ],
      () => beam({ type: "grid", counts: [41, 9] }),
    ),
    sceneExample(
      "liu2005-ex3.3",
      "A hole in a stretched plate",
      [
        "A tension of 10 along x becomes 30 at the top of the hole, and a compression of 10 at its side.",
        "Plot sxx or mises. The peak falls a little short, because a nodal stress is a mean over a cell.",
      ],
      hole,
    ),
    sceneExample(
      "liu2005-ex3.4",
      "A thick cylinder that does not lock",
      [
        "A quarter of a pipe under inner pressure, in plane strain; the paper has plane stress.",
        "Drag nu to 0.4999 and the displacement stays within 1 %. Finite elements then miss by half.",
      ],
      () => cylinder("strain", 0.3),
    ),
    sceneExample(
      "liu2005-ex3.5",
      "A wheel on the road",
      [
        "The hub is held, and the road presses on the lowest 60 degrees of the rim. Mises shows which spokes carry it.",
        "Narrow the arc of contact. With stabilisation 0, as in the paper, u ripples where the load ends.",
      ],
      () => wheel({ ...lcPim, stabilization: 0.5 }),
      { slow: true },
    ),
  ],
};
