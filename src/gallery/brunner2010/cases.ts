import { atMost, between, exactly, within, withinPercent } from "../figures.ts";
import { type Reading, reading, runOf } from "../runs/readings.ts";
import type { Numbers } from "../solids/readings.ts";
import type { Bound, Case, Figure, Outcome } from "../types.ts";
import { convection, fadingMode, firstStep, type Sides } from "./scenes.ts";

const error = "maximum(abs(u - exact(u)), nodes)";

const finalError = (reference: number, accept: Bound): Reading => ["error at t = 1", error, { reference, accept }];

const largestError: Reading = [
  "largest error over time",
  `maximum(${error}, time)`,
  { reference: 1.26e-2, accept: withinPercent(3, 1.26e-2) },
];

function steps(reference: number, accept: Bound): Figure {
  return { quantity: "steps", read: (outcome) => runOf(outcome).steps, reference, accept };
}

function longestStep(power: number): Figure {
  const read = (outcome: Outcome): number => Math.log2(runOf(outcome).longestStep);
  return { quantity: "log2 of the longest step", read, published: power, reference: power, accept: exactly(power) };
}

function keptOverRun(
  quantity: string,
  pick: (...counts: number[]) => number,
  numbers: Omit<Numbers, "accept">,
): Figure {
  const read = (outcome: Outcome): number =>
    pick(...runOf(outcome).frames.flatMap(({ columns, index }) => (index > 0 ? [columns!.length] : [])));
  return { quantity, read, accept: between(70, 180), ...numbers };
}

function basisSize(sides: Sides): Case {
  return {
    example: `brunner2010-ex3.1-${sides}`,
    setting: "39 x 39, tau = 10 %",
    slow: true,
    note: "The published and reference counts span all three kinds of boundary. The paper names neither kernel nor shape.",
    ...reading(
      () => fadingMode(sides, 0.5, { count: 39, tau: 0.1 }),
      keptOverRun("least K", Math.min, { published: 82, reference: 100 }),
      keptOverRun("greatest K", Math.max, { published: 146, reference: 143 }),
    ),
  };
}

function halfOrder(sides: Sides, ...figures: (Reading | Figure)[]): Case {
  return {
    example: `brunner2010-ex3.1-${sides}`,
    setting: "21 x 21",
    slow: true,
    ...reading(() => fadingMode(sides, 0.5), ...figures, largestError),
  };
}

function hastier(percent: number, reference: number, count: number): Case {
  return {
    example: "brunner2010-ex3.1-dirichlet",
    setting: `tau = ${percent} %`,
    slow: percent < 10,
    ...reading(
      () => fadingMode("dirichlet", 0.5, { tau: percent / 100 }),
      finalError(reference, withinPercent(15, reference)),
      steps(count, within(3, count)),
    ),
  };
}

function decay(alpha: number, ...figures: (Reading | Figure)[]): Case {
  return {
    example: "brunner2010-ex4-decay",
    setting: `alpha = ${alpha}`,
    slow: true,
    note: "The paper prints tau = 0.05 %, but its steps are those of 0.5 %.",
    ...reading(() => fadingMode("neumann", alpha), ...figures),
  };
}

function convected(alpha: number, reference: number, series: number, distance: number): Case {
  return {
    example: "brunner2010-ex4-convection",
    setting: `alpha = ${alpha}`,
    slow: true,
    note: "The bound is centred on a series of eigenfunctions.",
    ...reading(
      () => convection(alpha),
      ["u at the centre", "at(u, 0, 0)", { reference, accept: within(distance, series) }],
    ),
  };
}

// prettier-ignore
export const cases: Case[] = [
  basisSize("dirichlet"),
  basisSize("neumann"),
  basisSize("mixed"),
  halfOrder("dirichlet", finalError(1.1e-5, atMost(2e-5)), steps(302, between(295, 310))),
  halfOrder("neumann", finalError(6.5e-6, atMost(1e-4))),
  halfOrder("mixed", finalError(6.6e-6, atMost(1e-4))),
  hastier(1, 2.69e-5, 156),
  hastier(10, 1.18e-4, 42),
  {
    example: "brunner2010-ex3.1-dirichlet", setting: "fixed step, 15 x 15", slow: true, differsFromPaper: true,
    note: "The paper finds the fixed step the least accurate. Here it is the most accurate.",
    ...reading(() => fadingMode("dirichlet", 0.5, { count: 15, tau: 0 }), finalError(3.4e-6, atMost(1e-5))),
  },
  {
    example: "brunner2010-ex3.2-dirichlet", setting: "21 x 21", slow: true,
    ...reading(() => fadingMode("dirichlet", 2 / 3), finalError(2.35e-5, atMost(5e-5)), steps(358, between(350, 366))),
  },
  {
    example: "brunner2010-ex3.2-neumann", setting: "21 x 21", slow: true,
    ...reading(() => fadingMode("neumann", 1 / Math.sqrt(5)), finalError(7.7e-6, atMost(1e-4)), steps(281, between(274, 288))),
  },
  decay(0.1, longestStep(-5), [
    "peak after the first step", `when(maximum(abs(u), nodes), ${firstStep})`,
    { published: 0.34, reference: 0.3416, accept: between(0.34, 0.343) },
  ]),
  decay(0.9, longestStep(-8)),
  convected(0.9, -0.11762, -0.11599, 2.5e-3),
  convected(0.8, -0.14548, -0.1446, 2.5e-3),
  convected(0.5, -0.21181, -0.21172, 5e-4),
  convected(0.2, -0.26056, -0.26056, 5e-4),
];
