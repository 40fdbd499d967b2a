import { atMost, between, within, withinPercent } from "../figures.ts";
import { measuredCase, periodOf, type Reading, type Trace, traceAt, wavelengthOf } from "../patterns/readings.ts";
import { atLeast, measured, measuring } from "../solids/readings.ts";
import type { Case, Figure, Outcome } from "../types.ts";
import { cycling, diffusionAlone, fedFromWalls, fromNoise, settling, steepStart, withExactSolution } from "./scenes.ts";

const relativeError = "maximum(max(abs(u/exact(u) - 1), abs(v/exact(v) - 1)), output)";
const deviation = "rms(u - mean(u, output), output)";

/** Both fields at the probe (place, place). */
function probed(place: number, time: number, values: [number, number], distance: number): Reading[] {
  return ["u", "v"].map((field, k) => [
    `${field} at the probe, t = ${time}`,
    `when(at(${field}, ${place}, ${place}), ${time})`,
    { reference: values[k], accept: within(distance, values[k]) },
  ]);
}

function gain(quantity: string, coarse: number, reference: number): Figure {
  const read = (...outcomes: Outcome[]): number =>
    outcomes[coarse].measures.error / outcomes[coarse + 1].measures.error;
  return { quantity, read, reference, accept: atLeast(4) };
}

const lateTrace = (outcome: Outcome): Trace => traceAt(outcome, [0.3, 0.3], 20);

function spots(seed: number): Case {
  return {
    example: "mohammadi2014-ex6",
    setting: `side 10, 21 x 21, seed ${seed}`,
    variants: () => [measuring({ deviation }, fromNoise(10, 21, seed))],
    slow: true,
    note: "The side, the nodes and the noise are ours.",
    figures: [
      { quantity: "wavelength", read: (run) => 10 * wavelengthOf(run), reference: 4.42, accept: between(3.8, 5.2) },
      measured("standard deviation of u", "deviation", { reference: 2.37, accept: between(1.9, 2.9) }),
    ],
  };
}

// prettier-ignore
export const cases: Case[] = [
  measuredCase("mohammadi2014-ex1", "11 x 11", () => withExactSolution(11, 20), [
    ["error of u, t = 2", "when(maximum(abs(u - exact(u)), output), 2)", { reference: 1.06e-4, accept: atMost(1.5e-4) }],
    ["error of v, t = 2", "when(maximum(abs(v - exact(v)), output), 2)", { reference: 5.81e-3, accept: atMost(8e-3) }],
    ...[1, 2, 3, 5, 20].map((time): Reading =>
      [`relative error, t = ${time}`, `when(${relativeError}, ${time})`, { reference: 3.1e-4, accept: atMost(5e-4) }]),
  ]),
  {
    example: "mohammadi2014-ex1", setting: "6 x 6 to 21 x 21, t = 2", slow: true,
    variants: () => [6, 11, 21].map((count) => measuring({ error: relativeError }, withExactSolution(count))),
    figures: [gain("fall of the error from 6 to 11", 0, 5.5), gain("fall of the error from 11 to 21", 1, 5.3)],
  },
  {
    example: "mohammadi2014-ex1", setting: "the Laplacian with Dirichlet conditions, 11 x 11", variants: () => [diffusionAlone()],
    note: "The largest eigenvalue of the true Laplacian is -19.74.",
    figures: [
      { quantity: "largest real part", read: ({ spectrum }) => spectrum!().real[0], reference: -19.82, accept: withinPercent(1, -19.82) },
      { quantity: "least real part", read: ({ spectrum }) => spectrum!().real.at(-1)!, reference: -2083, accept: withinPercent(5, -2083) },
    ],
  },
  measuredCase("mohammadi2014-ex2", "11 x 11", fedFromWalls,
    [...probed(0.3, 1, [0.983, 2.0058], 2e-3), ...probed(0.3, 10, [1, 2], 1e-3)]),
  measuredCase("mohammadi2014-ex3", "11 x 11", () => settling(10),
    [...probed(0.3, 1, [2.3893, 0.4072], 1e-3), ...probed(0.3, 10, [2, 0.5], 1e-3)]),
  {
    example: "mohammadi2014-ex4", setting: "11 x 11, t from 20 to 40", slow: true,
    variants: () => [{ ...cycling(), time: { ...cycling().time!, frames: 5000 } }],
    note: "The paper does not restate its data here; they are those of example 3.",
    figures: [
      { quantity: "period", read: (run) => periodOf(lateTrace(run), 2), reference: 7.812, accept: withinPercent(0.5, 7.812) },
      { quantity: "least u", read: (run) => Math.min(...lateTrace(run).values), reference: 0.3122, accept: withinPercent(1, 0.3122) },
      { quantity: "largest u", read: (run) => Math.max(...lateTrace(run).values), reference: 4.782, accept: withinPercent(1, 4.782) },
    ],
  },
  measuredCase("mohammadi2014-ex5a", "11 x 11", () => steepStart(0.5, 15),
    [...probed(0.2, 1, [1.8089, 0.5873], 5e-3), ...probed(0.2, 15, [1, 0.5], 1e-3)]),
  {
    ...measuredCase("mohammadi2014-ex5b", "11 x 11", () => steepStart(3.4, 1), probed(0.2, 1, [0.3045, 2.9723], 5e-3)),
    note: "Later fronts are too steep for these nodes.",
  },
  {
    ...measuredCase("mohammadi2014-ex6", "side 1, 11 x 11", () => fromNoise(1, 11),
      [["standard deviation of u", deviation, { reference: 1.8e-6, accept: atMost(1e-3) }]]),
    note: "The paper reports spots, but on its unit square every wave decays.",
    differsFromPaper: true,
  },
  ...[1, 2, 3].map(spots),
];
