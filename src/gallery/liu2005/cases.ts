import type { MethodSpec, Scene } from "../../core/scene/schema.ts";
import { atMost, between, withinPercent } from "../figures.ts";
import { displacementError } from "../solids/elasticity.ts";
import type { Counts } from "../solids/layouts.ts";
import { across, atLeast, measured, measuring, type Numbers, orderOfConvergence, worst } from "../solids/readings.ts";
import type { Case, Figure } from "../types.ts";
import { beam, cylinder, hole, layout, lcPim, linearPatch, wheel } from "./scenes.ts";

const grids: Counts[] = [
  [21, 5],
  [31, 7],
  [41, 9],
  [61, 13],
];

function beamOn(counts: Counts, jitter = 0, seed = 1, method?: MethodSpec): Scene {
  return beam(
    layout(counts, (s, t) => [50 * s, 10 * t - 5], jitter, seed),
    method,
  );
}

const displacement = (numbers: Numbers, variant = 0): Figure =>
  measured("displacement error", "displacementError", numbers, variant);

const near = (reference: number): Numbers => ({ reference, accept: withinPercent(10, reference) });

function order(quantity: string, measure: string, numbers: Numbers): Figure {
  const steps = grids.map(([count]) => 1 / (count - 1));
  return { quantity, read: (...outcomes) => orderOfConvergence(steps, across(outcomes, measure)), ...numbers };
}

function onPatch(jitter: number, published: number, reference: number): Case {
  return {
    example: "liu2005-ex3.1",
    setting: `11 x 11, jitter ${jitter}`,
    variants: () => [linearPatch(layout([11, 11], (s, t) => [10 * s, 10 * t], jitter))],
    figures: [displacement({ published, reference, accept: atMost(1e-12) })],
  };
}

function disordered(jitter: number): Case {
  return {
    example: "liu2005-ex3.2.1",
    setting: `42 x 10, jitter ${jitter}, worst of ten draws`,
    variants: () =>
      Array.from({ length: 10 }, (_, draw) => measuring({ displacementError }, beamOn([42, 10], jitter, draw + 1))),
    figures: [worst("displacement error", "displacementError", { reference: 1.57e-2, accept: atMost(2e-2) })],
  };
}

function onFinestGrid(name: string, method: MethodSpec, reference: number): Case {
  return {
    example: "liu2005-ex3.2.2",
    setting: `61 x 13, ${name}`,
    variants: () => [measuring({ displacementError }, beamOn([61, 13], 0, 1, method))],
    figures: [displacement(near(reference))],
  };
}

const nodalEnergy = "The paper does not say how it integrates the energy error; here it is a sum over the nodal cells.";

// prettier-ignore
export const cases: Case[] = [
  onPatch(0, 2.35e-14, 7e-16),
  onPatch(0.4, 4.77e-14, 5e-16),

  {
    example: "liu2005-ex3.2.1", setting: "42 x 10", variants: () => [beamOn([42, 10])],
    figures: [displacement(near(1.43e-2)), measured("energy error", "energyError", { ...near(2.05e-4), note: nodalEnergy })],
  },
  disordered(0.2),
  disordered(0.4),

  {
    example: "liu2005-ex3.2.2", setting: "21 x 5 to 61 x 13", variants: () => grids.map((counts) => beamOn(counts)),
    figures: [
      order("order of the displacement error", "displacementError", { reference: 2.03, accept: between(1.8, 2.2) }),
      order("order of the energy error", "energyError", { reference: 1.36, accept: atLeast(1.2), note: nodalEnergy }),
      measured("displacement error on 61 x 13", "displacementError", near(8e-3), 3),
      measured("energy over the exact on 61 x 13", "energyRatio", { reference: 1.008, accept: between(1, 1.015) }, 3),
      {
        quantity: "least fall of that ratio between grids", reference: 0.009, accept: atLeast(0),
        read: (...outcomes) => {
          const ratios = across(outcomes, "energyRatio");
          return Math.min(...ratios.slice(1).map((ratio, k) => ratios[k] - ratio));
        },
      },
    ],
  },
  {
    example: "liu2005-ex3.2.2", setting: "21 x 5 to 61 x 13, jitter 0.3",
    variants: () => grids.map((counts) => beamOn(counts, 0.3)), note: nodalEnergy,
    figures: [order("order of the energy error", "energyError", { reference: 1.14, accept: atLeast(1) })],
  },
  onFinestGrid("three-node shape functions", { ...lcPim, degree: 1 }, 1.35e-2),
  onFinestGrid("finite elements", { name: "fem" }, 2.27e-2),

  {
    example: "liu2005-ex3.3", setting: "18 x 23", variants: () => [hole()],
    figures: [
      displacement({ reference: 4.2e-3, accept: atMost(7e-3) }),
      measured("sxx(0, 10)", "peakStress", { reference: 29.39, accept: between(28, 31) }),
    ],
  },

  {
    example: "liu2005-ex3.4", setting: "15 x 29", variants: () => [cylinder("stress", 0.3)],
    figures: [
      displacement({ reference: 3e-3, accept: atMost(6e-3) }),
      measured("sxx(0, 10)", "hoopStress", { reference: 135.9, accept: withinPercent(4, 138.1) }),
      measured("syy(0, 10)", "radialStress", { reference: -95.7, accept: withinPercent(7, -100) }),
    ],
  },
  {
    example: "liu2005-ex3.4", setting: "15 x 29, plane strain, nu = 0.4999", variants: () => [cylinder("strain", 0.4999)],
    note: "This setting is ours. Linear finite elements lock on it, with an error of 0.5.",
    figures: [displacement({ reference: 6.2e-3, accept: atMost(1.5e-2) })],
  },

  {
    example: "liu2005-ex3.5", setting: "2754 nodes", variants: () => [wheel()],
    note: "The paper only draws its wheel. This one is ours, and the bounds surround converged quadratic finite elements.",
    figures: [
      measured("v(0, -20)", "lift", { reference: 9.027e-5, accept: withinPercent(1.5, 8.991e-5) }),
      measured("strain energy", "strainEnergy", { reference: 0.0929, accept: withinPercent(2, 0.0922) }),
    ],
  },
];
