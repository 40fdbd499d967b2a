import { atMost, between, within, withinPercent } from "../figures.ts";
import { measuredCase, type Reading } from "../patterns/readings.ts";
import { measuring, type Numbers } from "../solids/readings.ts";
import type { Case, Figure, Outcome } from "../types.ts";
import { closedReactor, withExactSolution } from "./scenes.ts";

const largestRelative = (field: string): string => `maximum(abs(${field}/exact(${field}) - 1), nodes)`;

const largest = (field: string, numbers: Numbers): Reading => [`MRE of ${field}`, largestRelative(field), numbers];

function typical(field: string, numbers: Numbers): Reading {
  return [`RMSRE of ${field}`, `rms(${field}/exact(${field}) - 1, nodes)`, numbers];
}

function row(count: number, degree: number, ...readings: Reading[]): Case {
  const setting = `${count} x ${count}, degree ${degree}`;
  return {
    ...measuredCase("yimnak2014-ex1", setting, () => withExactSolution(count, degree), readings),
    slow: count > 11,
  };
}

const steps = [0.1, 0.05, 0.025];

function gain(k: number, reference: number): Figure {
  return {
    quantity: `fall of the MRE of u from dt = ${steps[k]} to ${steps[k + 1]}`,
    read: (...outcomes: Outcome[]) => outcomes[k].measures.error / outcomes[k + 1].measures.error,
    reference,
    accept: between(3.3, 4.5),
  };
}

type Pair = [largest: number, least: number];

/** The largest and least nodal value, each to lie within a distance of `center`. */
function extremes(field: string, time: number, published: Pair, reference: Pair, distance: number, center = reference) {
  return ["maximum", "minimum"].map((reduction, k): Reading => [
    `${reduction} of ${field}, t = ${time}`,
    `when(${reduction}(${field}, nodes), ${time})`,
    { published: published[k], reference: reference[k], accept: within(distance, center[k]) },
  ]);
}

// prettier-ignore
export const cases: Case[] = [
  row(5, 1, largest("u", { reference: 2.1e-3, accept: atMost(5e-3) }), largest("v", { reference: 2.5e-3, accept: atMost(5e-3) })),
  row(5, 2, typical("u", { reference: 3.3e-4, accept: atMost(4.5e-4) }), typical("v", { reference: 9.9e-5, accept: atMost(2e-4) })),
  row(9, 3, largest("u", { reference: 6.3e-4, accept: atMost(8e-4) }), largest("v", { reference: 7.3e-5, accept: atMost(1.5e-4) })),
  row(21, 3,
    largest("u", { reference: 6.2e-4, accept: withinPercent(15, 6.2e-4) }),
    typical("u", { reference: 3.2e-4, accept: withinPercent(15, 3.2e-4) }),
    largest("v", { reference: 5.6e-5, accept: atMost(1e-4) })),
  {
    example: "yimnak2014-ex1", setting: "16 x 16, degree 3, three steps", slow: true,
    variants: () => steps.map((step) => measuring({ error: largestRelative("u") }, withExactSolution(16, 3, step))),
    figures: [gain(0, 3.9), gain(1, 3.8)],
  },
  {
    ...measuredCase("yimnak2014-ex2", "5 x 5, degree 3", closedReactor, [
      ...extremes("u", 1, [0.5871, 0.5258], [0.5876, 0.5276], 0.003, [0.5871, 0.5258]),
      ...extremes("v", 1, [0.3173, 0.1384], [0.3241, 0.1522], 0.002, [0.3245, 0.1524]),
      ...extremes("u", 3, [0.8701, 0.806], [0.8732, 0.8134], 0.002),
      ...extremes("v", 3, [0.5328, 0.4794], [0.5365, 0.4892], 0.002),
      ...extremes("u", 5, [0.9918, 0.9631], [0.9942, 0.9697], 0.002),
      ...extremes("v", 5, [0.5309, 0.5212], [0.5311, 0.5216], 0.002),
      ...extremes("u", 10, [1.0008, 1.0001], [1.0005, 1], 5e-4, [1.0008, 1.0001]),
      ...extremes("v", 10, [0.4995, 0.4993], [0.4995, 0.4992], 5e-4, [0.4995, 0.4993]),
    ]),
    note: "Table 1 is up to 0.014 from a spectral solution of the same problem.",
  },
];
