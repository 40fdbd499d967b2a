import type { Scene } from "../../core/scene/schema.ts";
import type { Frame } from "../../core/scene/time/history.ts";
import { atMost, between, exactly, within, withinPercent } from "../figures.ts";
import { errorRatios, type Reading, reading, runOf } from "../runs/readings.ts";
import type { Case, Figure, Outcome } from "../types.ts";
import { evenTissue, patchyTissue } from "./scenes.ts";

function virusAtNodes({ space, coefficients, model }: Frame): Float64Array {
  return space.evaluate(model.nodes, [{ field: 2, derivative: [0, 0, 0] }], coefficients)[0];
}

/** Both runs have the same steps, so they keep the same frames. */
function largestGap(one: Outcome, other: Outcome): number {
  const others = runOf(other).frames.map(virusAtNodes);
  const gaps = runOf(one).frames.map((frame, k) => virusAtNodes(frame).map((value, i) => value - others[k][i]));
  return Math.max(...gaps.map((gap) => Math.hypot(...gap) / Math.sqrt(gap.length)));
}

/** Where the virus has a local maximum above 0.01 at the end. */
function islands(outcome: Outcome): number[] {
  const virus = virusAtNodes(runOf(outcome).frames.at(-1)!);
  return outcome.nodes.flat().filter((_, i) => virus[i] > Math.max(1e-2, virus[i - 1] ?? 0, virus[i + 1] ?? 0));
}

function island(place: number, k: number): Figure {
  const read = (outcome: Outcome): number => islands(outcome)[k];
  return { quantity: `place of peak ${k + 1}`, read, reference: place, accept: within(0.05, place) };
}

const virusAt = (time: number, reference: number): Reading => [
  `r(5) at t = ${time}`,
  `when(at(r, 5), ${time})`,
  { reference, accept: withinPercent(2, reference) },
];

function course(example: string, scene: () => Scene, values: number[]): Case {
  return {
    example: `phramrung2019-${example}`,
    setting: "to t = 100",
    slow: example !== "ex1b",
    ...reading(scene, ...[10, 50, 100].map((time, k) => virusAt(time, values[k]))),
  };
}

function ofOrder(alpha: number, value: number): Case {
  return {
    example: "phramrung2019-sec5.2",
    setting: `alpha = ${alpha}`,
    slow: alpha !== 0.4,
    ...reading(() => evenTissue(0.47, { alpha, end: 50 }), virusAt(50, value)),
  };
}

function settled(example: string, scene: () => Scene, ...figures: (Reading | Figure)[]): Case {
  return {
    example: `phramrung2019-${example}`,
    setting: "to t = 500",
    slow: true,
    note: "Bounds in per cent are centred on the steady state, which is known in closed form.",
    ...reading(scene, ...figures),
  };
}

const atRest = (field: string, reference: number, steady: number, percent = 1): Reading => [
  `${field}(5)`,
  `at(${field}, 5)`,
  { reference, accept: withinPercent(percent, steady) },
];

const long = { end: 500 };

// prettier-ignore
export const cases: Case[] = [
  course("ex1a", () => evenTissue(0.47), [9.661e-4, 4.115e-4, 1.517e-4]),
  course("ex1b", () => evenTissue(0.55), [1.569e-3, 2.888e-3, 5.746e-3]),
  course("ex2a", () => patchyTissue(0.45), [1.196e-3, 9.358e-4, 6.91e-4]),
  course("ex2b", () => patchyTissue(0.5), [1.664e-3, 3.49e-3, 7.378e-3]),
  {
    example: "phramrung2019-ex1a", setting: "against alpha = 1", slow: true,
    note: "The paper calls this gap an error, but it lies between two models.",
    variants: () => [evenTissue(0.47), evenTissue(0.47, { alpha: 1 })],
    figures: [{ quantity: "largest gap in r", read: largestGap, reference: 9.2e-6, accept: between(7e-6, 1.2e-5) }],
  },
  {
    example: "phramrung2019-ex1a", setting: "alpha = 1, dt = 0.1, 0.05, 0.025",
    note: "The error is that of r(5) at t = 10, whose converged value is 9.0767e-4.",
    ...errorRatios("at(r, 5) - 9.0767e-4", [0.1, 0.05, 0.025].map((step) => () => evenTissue(0.47, { alpha: 1, end: 10, step })),
      ["fall in the error, first halving", { reference: 2.04, accept: between(1.8, 2.2) }],
      ["fall in the error, second halving", { reference: 2.01, accept: between(1.8, 2.2) }]),
  },
  ofOrder(0.01, 9.277e-4),
  ofOrder(0.2, 1.928e-3),
  ofOrder(0.4, 2.632e-3),
  ofOrder(0.6, 1.909e-3),
  ofOrder(0.8, 1.007e-3),
  settled("ex1a", () => evenTissue(0.47, long),
    atRest("p", 0.33201, 0.332, 0.1),
    ["largest r", "maximum(r, nodes)", { reference: 6e-7, accept: atMost(2e-6) }]),
  settled("ex1b", () => evenTissue(0.55, long),
    atRest("p", 0.32261, 0.322581), atRest("q", 0.009401, 0.009419), atRest("r", 0.0188, 0.018839)),
  settled("ex2b", () => patchyTissue(0.5, long),
    { quantity: "peaks of r above 0.01", read: (outcome) => islands(outcome).length, reference: 3, accept: exactly(3) },
    ...[2.8, 5, 7.2].map(island),
    atRest("r", 0.018808, 0.018839),
    ["size of r(3.9)", "abs(at(r, 3.9))", { reference: 9e-8, accept: atMost(1e-4) }]),
];
