import type { MethodSpec, Scene } from "../../core/scene/schema.ts";
import { atMost, between, withinPercent } from "../figures.ts";
import { across, atLeast, measured, measuring, orderOfConvergence, worst } from "../solids/readings.ts";
import type { Case, Figure } from "../types.ts";
import { beam, dam, higherOrderPatch, hole, linearPatch } from "./scenes.ts";

function onPatch(layout: "regular" | "irregular", reference: number): Case {
  return {
    example: "liu2001-ex6.1",
    setting: `${layout} nodes`,
    variants: () => [linearPatch(layout)],
    figures: [measured("max error", "nodalError", { published: 0, reference, accept: between(0, 1e-9) })],
  };
}

/** The quadrature rules of the paper's Table 1. */
const rules = [
  { cells: 1, gaussPoints: 4 },
  { cells: 1, gaussPoints: 10 },
  { cells: 2, gaussPoints: 4 },
];
const ruleNames = ["1 cell of 4 x 4 points", "1 cell of 10 x 10", "4 cells of 4 x 4"];
const weights = { A: "quadratic", B: "quartic" } satisfies Record<string, MethodSpec["testFunction"]>;

function bent(weight: keyof typeof weights, regionSize: number, figures: Figure[]): Case {
  return {
    example: "liu2001-ex6.2",
    setting: `bending, weight ${weight}, alpha = ${regionSize}`,
    variants: () =>
      rules.map((rule) => higherOrderPatch("bending", { testFunction: weights[weight], regionSize, ...rule })),
    figures,
  };
}

function bentExactly(weight: keyof typeof weights, regionSize: number, reference: number): Case {
  const numbers = { published: 0, reference, accept: between(0, 1e-6) };
  return bent(weight, regionSize, [worst("% error at A, worst of three rules", "percentAtCorner", numbers)]);
}

function bentInexactly(regionSize: number, published: number[], reference: number[], most: number): Case {
  const first = { published: published[0], reference: reference[0], accept: between(0.5, most) };
  const gains = [1, 2].map((k): Figure => ({
    quantity: `times smaller with ${ruleNames[k]}`,
    published: published[0] / published[k],
    reference: reference[0] / reference[k],
    accept: atLeast(4),
    read: (...outcomes) => outcomes[0].measures.percentAtCorner / outcomes[k].measures.percentAtCorner,
  }));
  return {
    ...bent("B", regionSize, [measured(`% error at A, ${ruleNames[0]}`, "percentAtCorner", first), ...gains]),
    note: "This is all quadrature error, from the kink of weight B at its node. Its size depends on the nodes, which the paper does not list.",
    differsFromPaper: true,
  };
}

function probedBeam(jitter?: number, seed?: number): Scene {
  const scene = beam([33, 9]);
  return {
    ...scene,
    nodes: { ...scene.nodes!, jitter, seed },
    samples: { section: { type: "list", points: Array.from({ length: 12 }, (_, k) => [24.01, k - 5.5]) } },
    measures: {
      tip: "100*at(v/exact(v) - 1, L, 0)",
      shear: "100*maximum(abs(sxy - exact(sxy)), section)/125",
      ...(!jitter && scene.measures),
    },
  };
}

function crest(measure: string, quantity: string, published: number, reference: number, converged: number): Figure {
  return measured(`${quantity}, mm`, measure, { published, reference, accept: withinPercent(3, converged) });
}

// prettier-ignore
export const cases: Case[] = [
  onPatch("regular", 2e-16),
  onPatch("irregular", 1e-12),

  {
    example: "liu2001-ex6.2", setting: "tension, weight A", variants: () => [higherOrderPatch("tension")],
    figures: [measured("% error at A", "percentAtCorner", { published: 0, reference: 1e-10, accept: between(0, 1e-6) })],
  },
  bentExactly("A", 1, 1e-10),
  bentExactly("A", 1.5, 1e-10),
  bentExactly("A", 2, 1e-10),
  bentExactly("B", 1, 1e-11),
  bentInexactly(1.5, [0.83, 3.3e-3, 2e-4], [8.4, 0.67, 0.57], 20),
  bentInexactly(2, [1.1, 1e-2, 6e-4], [2.1, 0.21, 0.22], 5),
  {
    example: "liu2001-ex6.2", setting: "bending, weight B, alpha = 1.5 and 2, cells cut at the node",
    variants: () => [1.5, 2].map((regionSize) => higherOrderPatch("bending", { testFunction: "quartic", regionSize, cells: "knots" })),
    figures: [worst("% error at A", "percentAtCorner", { reference: 2e-12, accept: atMost(1e-6) })],
  },

  {
    example: "liu2001-ex6.3", setting: "17 x 5 and 33 x 9", variants: () => [beam([17, 5]), probedBeam()],
    note: "The printed v has the factor -P*y/(6*E*I), where equilibrium needs P/(6*E*I).",
    figures: [
      measured("energy error on 33 x 9", "energyError", { reference: 0.021, accept: atMost(0.04) }, 1),
      {
        quantity: "order of the energy error", reference: 2, accept: atLeast(1.3),
        read: (...outcomes) => orderOfConvergence([2, 1], across(outcomes, "energyError")),
      },
      measured("% error of v(48, 0) on 33 x 9", "tip", { reference: -0.53, accept: between(-1.5, 1.5) }, 1),
      measured("% error of sxy at x = 24.01 on 33 x 9", "shear", { reference: 0.8, accept: atMost(3) }, 1),
    ],
  },
  {
    example: "liu2001-ex6.3", setting: "33 x 9, jitter 0.2, worst of four draws",
    variants: () => [1, 2, 3, 4].map((seed) => probedBeam(0.2, seed)),
    figures: [
      worst("% error of v(48, 0)", "tip", { reference: -0.9, accept: between(-3, 3) }),
      worst("% error of sxy at x = 24.01", "shear", { reference: 1.7, accept: atMost(6) }),
    ],
  },
  {
    example: "liu2001-ex6.3", setting: "17 x 5, all ten cubic terms", variants: () => [beam([17, 5], { stencil: 10 })],
    note: "The exact solution is cubic.",
    figures: [measured("energy error", "energyError", { reference: 5e-12, accept: atMost(1e-7) })],
  },

  {
    example: "liu2001-ex6.4", setting: "165 nodes", variants: () => [hole([11, 15])],
    figures: [
      measured("sxx(0, 1)", "peakStress", { reference: 3.05, accept: between(2.75, 3.25) }),
      measured("displacement error", "displacementError", { reference: 9.4e-3, accept: atMost(3e-2) }),
    ],
  },

  {
    example: "liu2001-ex6.5", setting: "209 nodes",
    variants: () => [measuring(
      { uA: "1000*at(u, 10, 50)", vA: "1000*at(v, 10, 50)", uB: "1000*at(u, 0, 50)", vB: "1000*at(v, 0, 50)" },
      dam(),
    )],
    note: "The paper gives no outline, water levels or units. The dam is ours, and the bounds surround converged quadratic finite elements.",
    differsFromPaper: true,
    figures: [
      crest("uA", "u at A", 2.468e-2, 1.436, 1.436),
      crest("vA", "v at A", -0.142e-2, 0.138, 0.138),
      crest("uB", "u at B", 2.468e-2, 1.436, 1.435),
      crest("vB", "v at B", 0.382e-2, 0.418, 0.418),
    ],
  },
];
