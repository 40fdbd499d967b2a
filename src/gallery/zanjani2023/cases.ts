import { atMost, withinPercent } from "../figures.ts";
import { type Reading, reading } from "../runs/readings.ts";
import { atLeast, measuring, type Numbers } from "../solids/readings.ts";
import type { Case } from "../types.ts";
import { type Ends, gaussLevels, highPowers, kernelMatrix, quadratics, type Setting, spaceTime } from "./scenes.ts";

const solutions = { "ex5.1": quadratics, "ex5.2": highPowers };
const bothEnds: Ends[] = ["Neumann", "Dirichlet"];

/** Over all nodes of the (x, t) rectangle. */
function rmsOver(levels: number): string {
  const squares = "mean((u - exact(u))^2 + (v - exact(v))^2, nodes)";
  const terms = gaussLevels(levels).map((time) => `when(${squares}, ${time})`);
  return `sqrt((${terms.join(" + ")})/${levels})`;
}

function largestOn(places: number[], times: number[]): string {
  const error = "max(abs(u - exact(u)), abs(v - exact(v)))";
  return `max(${places.flatMap((x) => times.map((time) => `when(at(${error}, ${x}), ${time})`)).join(", ")})`;
}

/** With a reference for each kind of end, and perhaps a bound for each. */
type Row = [quantity: string, measure: string, published: number, references: number[], bounds: number[]];

const unreachable = "The printed error is not reached. The shape of the grid and the size of the discs are ours.";

function withBothEnds(id: keyof typeof solutions, setting: Setting, isReproducible: boolean, ...rows: Row[]): Case[] {
  const { counts, support } = setting;
  return bothEnds.map((ends, k) => ({
    example: `zanjani2023-${id}`,
    setting: `${counts.join(" x ")}${support ? `, s = ${support}` : ""}, ${ends}`,
    slow: counts[0] > 8,
    ...(!isReproducible && { differsFromPaper: true, note: unreachable }),
    ...reading(
      () => spaceTime(solutions[id], ends, setting),
      ...rows.map(([quantity, measure, published, references, bounds]): Reading => [
        quantity,
        measure,
        { published, reference: references[k], accept: atMost(bounds[k] ?? bounds[0]) },
      ]),
    ),
  }));
}

function narrowSupport(ends: Ends, numbers: Pick<Numbers, "reference">): Case {
  return {
    example: "zanjani2023-ex5.1",
    setting: `20 x 10, s = 0.5 against 2.5, ${ends}`,
    slow: true,
    differsFromPaper: true,
    note: "The printed errors are 1.07e-5 and 1.12e-7. Neither is reached, but their order is the same.",
    variants: () =>
      [0.5, 2.5].map((support) =>
        measuring({ error: rmsOver(10) }, spaceTime(quadratics, ends, { counts: [20, 10], support })),
      ),
    figures: [
      {
        quantity: "ratio of the RMSE",
        read: (narrow, wide) => narrow.measures.error / wide.measures.error,
        published: 96,
        accept: atLeast(10),
        ...numbers,
      },
    ],
  };
}

function condition(support: number, published: number, reference: number): Case {
  return {
    example: "zanjani2023-ex5.1",
    setting: `kernel matrix, 8 x 4, s = ${support}`,
    differsFromPaper: true,
    note: "The printed numbers cannot be those of the kernel matrix, whose condition worsens as the support grows.",
    variants: () => [kernelMatrix([8, 4], support)],
    figures: [
      {
        quantity: "condition number",
        read: ({ solution }) => solution!.outcome.condition,
        published,
        reference,
        accept: withinPercent(5, reference),
      },
    ],
  };
}

// prettier-ignore
export const cases: Case[] = [
  ...withBothEnds("ex5.1", { counts: [8, 4] }, false, ["RMSE", rmsOver(4), 1.25e-3, [2.1e-2, 1.3e-2], [5e-2]]),
  ...withBothEnds("ex5.1", { counts: [8, 4], support: 4 }, true, ["RMSE", rmsOver(4), 4.32e-2, [2e-2, 9.7e-3], [5e-2]]),
  ...withBothEnds("ex5.1", { counts: [15, 7] }, true, ["RMSE", rmsOver(7), 2.3e-2, [9.5e-3, 7.9e-4], [2.3e-2]]),
  ...withBothEnds("ex5.1", { counts: [20, 10] }, false,
    ["RMSE", rmsOver(10), 1.12e-7, [3.7e-4, 4.9e-4], [3e-3]],
    ["largest error at t = 0.3", largestOn([-0.95, -0.6, -0.25, 0.1, 0.45, 0.8], [0.3]), 1.43e-7, [6.2e-4, 1.1e-3], [3e-3]]),
  narrowSupport("Neumann", { reference: 700 }),
  narrowSupport("Dirichlet", { reference: 160 }),
  {
    example: "zanjani2023-ex5.1", setting: "20 x 10, Wendland C6, Dirichlet", slow: true,
    ...reading(() => spaceTime(quadratics, "Dirichlet", { counts: [20, 10], kernel: "wendland_c6" }),
      ["RMSE", rmsOver(10), { reference: 9.5e-5, accept: atMost(5e-4) }]),
  },
  condition(0.5, 1e15, 27.7),
  condition(2.5, 4.9e12, 3.22e5),
  condition(4, 5.8e13, 5.28e6),

  ...withBothEnds("ex5.2", { counts: [8, 4] }, false, ["RMSE", rmsOver(4), 1.5e-2, [4.3e-2, 2.8e-2], [0.15]]),
  ...withBothEnds("ex5.2", { counts: [15, 7] }, false, ["RMSE", rmsOver(7), 3.39e-4, [1.1e-3, 7.5e-4], [8e-3]]),
  ...withBothEnds("ex5.2", { counts: [20, 10] }, false,
    ["RMSE", rmsOver(10), 1.27e-7, [5.6e-4, 5.7e-4], [3e-3]],
    ["largest error at x = 0.3", largestOn([0.3], [0.1, 0.3, 0.5, 0.7, 0.9]), 6.27e-7, [2.1e-4, 2.2e-3], [3e-3, 6e-3]]),
];
