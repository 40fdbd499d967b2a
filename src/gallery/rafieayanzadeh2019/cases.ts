import type { Scene } from "../../core/scene/schema.ts";
import { atMost, between, within, withinPercent } from "../figures.ts";
import { type Reading, reading } from "../runs/readings.ts";
import type { Numbers } from "../solids/readings.ts";
import type { Case, Figure, Outcome } from "../types.ts";
import { outflowLayer, type Setting, singularDrift, smallWave, wallLayers } from "./scenes.ts";

const scenes = { ex1: wallLayers, ex2: smallWave, ex3: outflowLayer, ex4: singularDrift };
type Id = keyof typeof scenes;

function nameOf(id: Id, { eps, count, insertAbove, end }: Setting): Pick<Case, "example" | "setting"> {
  const power = Math.log2(eps);
  const parts = [
    `eps = ${Number.isInteger(power) ? `2^${power}` : eps.toExponential()}`,
    insertAbove ? `from ${count} nodes, threshold ${insertAbove.toExponential()}` : `${count} nodes`,
    ...(end ? [`to t = ${end}`] : []),
  ];
  return { example: `rafieayanzadeh2019-${id}`, setting: parts.join(", ") };
}

function row(id: Id, setting: Setting, ...figures: (Reading | Figure)[]): Case {
  return { ...nameOf(id, setting), ...reading(() => scenes[id](setting), ...figures) };
}

const largest = "maximum(abs(u - exact(u)), nodes)";

const bounded =
  (quantity: string, measure: string) =>
  (published: number, reference: number, bound: number): Reading => [
    quantity,
    measure,
    { published, reference, accept: atMost(bound) },
  ];
const mae = bounded("largest error", largest);
const rmse = bounded("rms error", "rms(u - exact(u), nodes)");

/** The bound is centred on finite differences with 1,601 graded nodes. */
const valueAt = (x: number, reference: number, truth: number, distance: number): Reading => [
  `u(${x})`,
  `at(u, ${x})`,
  { reference, accept: within(distance, truth) },
];

const nodeCount = (numbers: Numbers): Figure => ({ quantity: "nodes", read: ({ nodes }) => nodes.length, ...numbers });

function gapBetween(coarse: Outcome, fine: Outcome): number {
  const finer = fine.valuesAt(coarse.nodes);
  return Math.max(...coarse.valuesAt(coarse.nodes).map((value, i) => Math.abs(value - finer[i])));
}

/** The paper's estimate: the largest change at a node when the spacing is halved. */
function doubled(id: Id, setting: Setting, numbers: Numbers): Case {
  return {
    ...nameOf(id, setting),
    variants: (): Scene[] => [setting.count, 2 * setting.count - 1].map((count) => scenes[id]({ ...setting, count })),
    figures: [{ quantity: "gap to twice the nodes", read: gapBetween, ...numbers }],
  };
}

const incredible = {
  differsFromPaper: true,
  note: "The paper prints only gaps between two grids, which no fixed grid of this size attains.",
};

// prettier-ignore
export const cases: Case[] = [
  doubled("ex1", { eps: 2 ** -6, count: 30 }, { published: 8.25e-2, reference: 3.9e-3, accept: atMost(8.3e-2) }),
  {
    ...row("ex1", { eps: 2 ** -20, count: 30, insertAbove: 1e-2 }, nodeCount({ published: 46, reference: 45, accept: between(38, 70) })),
    note: "The count agrees, but so loose a threshold leaves the layers wrong.",
  },
  {
    ...row("ex1", { eps: 2 ** -20, count: 30, insertAbove: 1e-4 },
      valueAt(0.001, 0.0918, 0.0913, 3e-3), valueAt(0.5, 0.338, 0.3384, 2e-3), nodeCount({ reference: 169, accept: atMost(300) })),
    slow: true,
  },

  row("ex2", { eps: 1e-2, count: 8 }, mae(5.26e-5, 1.58e-5, 5.3e-5)),
  row("ex2", { eps: 1e-2, count: 64 }, mae(7.27e-9, 1.8e-9, 1.5e-8)),
  row("ex2", { eps: 1e-4, count: 8 }, mae(2.42e-9, 2.36e-9, 2.7e-9)),
  row("ex2", { eps: 1e-4, count: 16 }, mae(6.71e-10, 4.01e-10, 7e-10)),
  row("ex2", { eps: 1e-4, count: 32 }, mae(7.87e-11, 4.87e-11, 8e-11)),
  row("ex2", { eps: 1e-6, count: 32 }, mae(8.32e-15, 5.24e-15, 9e-15), rmse(1.93e-15, 1.22e-15, 2e-15)),
  row("ex2", { eps: 1e-4, count: 32, end: 3 }, mae(2.14e-10, 1.27e-10, 2.2e-10), rmse(4.95e-11, 2.98e-11, 5e-11)),

  doubled("ex3", { eps: 2 ** -2, count: 32 }, { published: 3.65e-6, reference: 4.8e-6, accept: atMost(1e-5) }),
  {
    ...row("ex3", { eps: 2 ** -8, count: 32, insertAbove: 1e-4 },
      valueAt(0.5, 0.1411, 0.1411, 1e-3), valueAt(0.99, 0.1714, 0.1717, 2e-3), nodeCount({ reference: 56, accept: atMost(120) })),
    ...incredible,
  },
  {
    ...row("ex3", { eps: 2 ** -14, count: 32, insertAbove: 1e-4 },
      valueAt(0.5, 0.1406, 0.1405, 3e-3), valueAt(0.99, 0.1868, 0.1866, 3e-3), nodeCount({ reference: 193, accept: atMost(400) })),
    ...incredible,
    slow: true,
  },

  {
    ...row("ex4", { eps: 1e-2, count: 4 },
      ["largest error", largest, { published: 7.31e-4, reference: 7.82e-3, accept: withinPercent(10, 7.82e-3) }]),
    differsFromPaper: true,
    note: "Four nodes give ten times the printed error.",
  },
  row("ex4", { eps: 1e-2, count: 8 }, mae(5.76e-5, 5.05e-5, 6e-5)),
  row("ex4", { eps: 1e-2, count: 16 }, mae(2.29e-5, 1.47e-6, 2.3e-5)),
  row("ex4", { eps: 1e-2, count: 32 }, mae(3.01e-7, 5.3e-8, 3.1e-7)),
];
