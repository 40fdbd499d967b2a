import type { Scene } from "../../core/scene/schema.ts";
import { atMost, between, within, withinPercent } from "../figures.ts";
import { errorRatios, type Reading, reading } from "../runs/readings.ts";
import type { Numbers } from "../solids/readings.ts";
import type { Bound, Case } from "../types.ts";
import { fastFront, meltingAtZero, type Setting, similarityFront, slowFront } from "./scenes.ts";

const fieldError = "rms(u - exact(u), nodes)";
const frontError = "abs(s - exact(s))";
const fine = { count: 101, step: 0.01 };

const rmsAt = (time: number, published: number, reference: number, bound = published): Reading => [
  `RMS at t = ${time}`,
  `when(${fieldError}, ${time})`,
  { published, reference, accept: atMost(bound) },
];

/** The published error is so loose at the end that a wrong time level for s would pass it. */
const closerRms = (reference: number, bound: number): Reading => [
  "RMS at t = 1, against the check",
  fieldError,
  { reference, accept: atMost(bound) },
];

const beaten = "The printed errors are far above those of the printed scheme, so they serve as upper bounds.";

function noisy(example: string, scene: (setting: Setting) => Scene, field: Numbers, front: Numbers): Case {
  const largest = (error: string): string =>
    `max(${Array.from({ length: 10 }, (_, k) => `when(${error}, ${(k + 1) / 10})`).join(", ")})`;
  return {
    example,
    setting: "noise of 10 %",
    note: "The paper shows one draw, and so does this. The reference is the middle of the range over 100 draws.",
    ...reading(
      () => scene({ ...fine, noise: 0.1 }),
      ["largest RMS", largest(fieldError), field],
      ["largest error of the front", largest(frontError), front],
    ),
  };
}

function meanFront(step: number, nodal: boolean, numbers: Numbers): Case {
  return {
    example: "karami2019-ex3",
    setting: `7 nodes, ${nodal ? "nodal" : "consistent"}, dt = ${step}`,
    ...reading(
      () => slowFront({ count: 7, step, nodal }),
      ["mean error of the front, times 1e4", `1e4*mean(${frontError}, time)`, numbers],
    ),
  };
}

/** Over the set `nodes` a nodal method gives its coefficients, where at() would give the fit. */
function meanAtNodes(published: number[], references: number[], bound: (value: number) => Bound): Case {
  const gaps = published.length + 1;
  return {
    example: "karami2019-ex3",
    setting: `${gaps + 1} nodes, nodal, dt = 0.01, node by node`,
    ...reading(
      () => slowFront({ count: gaps + 1, step: 0.01 }),
      ...published.map((value, k): Reading => [
        `mean error at x = ${k + 1}/${gaps}, times 1e6`,
        `1e6*mean(maximum(abs(x - ${k + 1}/${gaps}) < 1e-9 ? abs(u - exact(u)) : 0, nodes), time)`,
        { published: value, reference: references[k], accept: bound(value) },
      ]),
    ),
  };
}

function orderInTime(scalars: "implicit" | "explicit", order: number): Case {
  const numbers = { reference: 2 ** order, accept: withinPercent(10, 2 ** order) };
  return {
    example: "karami2019-similarity",
    setting: `${scalars} front, dt = 0.02, 0.01, 0.005`,
    note: `The paper has no such example. The reference is what order ${order} implies.`,
    ...errorRatios(
      frontError,
      [0.02, 0.01, 0.005].map((step) => () => similarityFront(step, scalars)),
      ["fall in the front's error, first halving", numbers],
      ["fall in the front's error, second halving", numbers],
    ),
  };
}

// prettier-ignore
export const cases: Case[] = [
  {
    example: "karami2019-ex1", setting: "no noise", note: beaten,
    ...reading(() => fastFront(fine),
      rmsAt(0.1, 5.06e-4, 1e-6), rmsAt(0.5, 1.41e-3, 5e-6), rmsAt(1, 2.98e-3, 1.7e-5), closerRms(1.7e-5, 5e-5),
      ["error of the front", frontError, { published: 1.84e-4, reference: 1.9e-5, accept: atMost(1.9e-4) }]),
  },
  noisy("karami2019-ex1", fastFront,
    { published: 8.9e-2, reference: 0.11, accept: between(0.02, 0.25) },
    { published: 4.8e-3, reference: 4.9e-3, accept: atMost(1.5e-2) }),
  {
    example: "karami2019-ex1", setting: "11, 21 and 41 nodes",
    ...errorRatios(frontError, [11, 21, 41].map((count) => () => fastFront({ ...fine, count })),
      ["fall in the front's error, 11 to 21", { reference: 4.29, accept: between(3.5, 5) }],
      ["fall in the front's error, 21 to 41", { reference: 4.19, accept: between(3.5, 5) }]),
  },

  {
    example: "karami2019-ex2", setting: "no noise", note: beaten,
    ...reading(() => meltingAtZero(fine),
      rmsAt(0.1, 8.61e-5, 4.8e-8), rmsAt(0.5, 2.01e-4, 1.5e-7), rmsAt(1, 2.81e-4, 2.9e-7), closerRms(2.9e-7, 2e-6),
      ["error of the front", frontError, { published: 2.08e-5, reference: 2.3e-6, accept: atMost(2.1e-5) }]),
  },
  noisy("karami2019-ex2", meltingAtZero,
    { published: 2.2e-2, reference: 1.95e-2, accept: between(0.005, 0.04) },
    { published: 7.9e-4, reference: 1.95e-3, accept: atMost(6e-3) }),

  ...[[0.05, 1.88, 1.92, 1.5], [0.025, 1.77, 1.79, 1.42], [0.01, 1.71, 1.72, 1.37], [0.005, 1.69, 1.69, 1.36]].flatMap(
    ([step, published, reference, consistent]) => [
      meanFront(step, true, { published, reference, accept: withinPercent(8, published) }),
      meanFront(step, false, { reference: consistent, accept: atMost(2) }),
    ]),
  meanAtNodes([1150, 806, 1228], [1139, 796, 1213], (value) => withinPercent(5, value)),
  meanAtNodes([886, 641, 113, 807], [880, 638, 112, 800], (value) => within(25, value)),
  meanAtNodes([576, 327, 128, 115, 459], [573, 326, 126, 112, 455], (value) => within(20, value)),

  orderInTime("implicit", 2),
  orderInTime("explicit", 1),
];
