import { atMost, between, exactly, withinPercent } from "../figures.ts";
import { across, atLeast, measured } from "../solids/readings.ts";
import type { Bound, Case } from "../types.ts";
import { beam, metals, type Settings } from "./scenes.ts";

const metalNames = Object.keys(metals) as (keyof typeof metals)[];
const power = { eta: 4.0001 };

/** The relative energy error as one setting varies. A row is the setting's value, the independent check and the bound. */
function sweep(figure: number, fixed: Settings, varied: keyof Settings, rows: [number, number, Bound][]): Case[] {
  return rows.map(([value, reference, accept]) => {
    const settings = { ...fixed, [varied]: value };
    const { nodes = 55, ...rest } = settings;
    return {
      example: `eddaoudy2018-fig${figure}`,
      setting: [`${nodes} nodes`, ...Object.entries(rest).map(([name, given]) => `${name} = ${given}`)].join(", "),
      variants: () => [beam(settings)],
      figures: [measured("relative energy error", "relativeError", { reference, accept })],
    };
  });
}

function tip(metal: keyof typeof metals, reference: number, exact: number): Case {
  return {
    example: "eddaoudy2018-fig10",
    setting: `55 nodes, ${metal}`,
    variants: () => [beam({ metal })],
    note: "The paper plots the deflection on the exact curve. Its beam and load are not given; these are the usual ones.",
    figures: [measured("-1e6 v(48, 0)", "tipMicrometres", { reference, accept: withinPercent(1, exact) })],
  };
}

// prettier-ignore
export const cases: Case[] = [
  {
    example: "eddaoudy2018-fig3", setting: "55 nodes, the four metals",
    variants: () => metalNames.map((metal) => beam({ metal })),
    note: "The paper finds steel most accurate, but only because the absolute error scales as 1/sqrt(E).",
    figures: [
      {
        quantity: "absolute error, steel over the next least", reference: 1.76 / 2.3, accept: atMost(1),
        read: (...outcomes) => {
          const [steel, ...others] = across(outcomes, "energyError");
          return steel / Math.min(...others);
        },
      },
      {
        quantity: "relative error, largest over least", reference: 5 / 4.9, accept: between(1, 1.1),
        read: (...outcomes) => {
          const errors = across(outcomes, "relativeError");
          return Math.max(...errors) / Math.min(...errors);
        },
      },
    ],
  },
  ...sweep(3, {}, "nodes", [[55, 4.9e-3, atMost(1e-2)], [196, 8.5e-3, atMost(2e-2)]]),
  ...sweep(3, {}, "q", [
    [-0.5, 3.1e-2, atMost(6e-2)], [0.5, 6.4e-3, atMost(6e-2)], [1.5, 5.3e-3, atMost(6e-2)],
    [2.03, 1.2e-3, atMost(6e-2)], [2.8, 4.8e-3, atMost(6e-2)],
  ]),
  {
    example: "eddaoudy2018-fig3", setting: "55 nodes, q = 1 and 2",
    variants: () => [beam({ q: 1 }), beam({ q: 2 })], refusedAt: "method.exponent",
    note: "The kernel is then a polynomial and every stencil is singular. The paper reports divergence.",
    figures: [{
      quantity: "scenes refused", reference: 2, accept: exactly(2),
      read: (...outcomes) => outcomes.filter(({ refused }) => refused).length,
    }],
  },
  ...sweep(4, {}, "alpha_c", [
    [1, 0.2, atLeast(0.1)], [4, 2.3e-2, atMost(4e-2)], [9, 4.9e-3, atMost(1e-2)], [12, 2.9e-3, atMost(1e-2)],
  ]),
  ...sweep(5, {}, "alpha_s", [[1.5, 0.38, atLeast(0.1)], [2, 3.3e-2, atMost(6e-2)], [4, 2.7e-3, atMost(1e-2)]]),
  ...sweep(6, { q: 2.03 }, "alpha_q", [[0.5, 0.13, atLeast(5e-2)], [1.3, 3.1e-3, atMost(1e-2)], [2.5, 8.7e-4, atMost(1e-2)]]),
  ...sweep(7, { nodes: 196 }, "eta", [
    [3.9, 0.64, atLeast(0.2)], [3.998, 4.4e-2, atMost(7e-2)], [4.0001, 1.2e-2, atMost(2e-2)],
    [4.002, 2.4e-2, atMost(7e-2)], [4.1, 2.6, atLeast(0.2)],
  ]),
  ...sweep(8, power, "alpha_s", [
    [1.5, 4.3, atLeast(0.3)], [2, 7.3e-2, atMost(0.12)], [3, 3.6e-2, atMost(0.12)], [5, 4.8e-2, atMost(0.12)],
  ]),
  ...sweep(9, { nodes: 175, ...power }, "alpha_q", [[0.5, 0.13, between(0.06, 0.25)]]).map((row) => ({
    ...row, note: "The paper's curve is still flat here; ours and the independent check rise tenfold.", differsFromPaper: true,
  })),
  ...sweep(9, { nodes: 175, ...power }, "alpha_q", [
    [1, 1.1e-2, atMost(2e-2)], [2, 1.2e-2, atMost(2e-2)], [2.5, 1.2e-2, atMost(2e-2)],
  ]),
  tip("steel", 1.2755, 1.271),
  tip("aluminium", 3.828, 3.8143),
  tip("copper", 2.0961, 2.0883),
  tip("zinc", 3.4282, 3.4167),
];
