import { evaluate } from "../../core/expression/evaluate.ts";
import { difference, maxAbs } from "../../core/linalg/vector.ts";
import { atMost, between } from "../figures.ts";
import type { Bound, Case, Figure, Outcome } from "../types.ts";
import { interiorLayer, resonance, twoLayers } from "./scenes.ts";

/** The published number, the independent one, and the bound. */
type Row = [published: number, reference: number, accept: Bound, note?: string];

function nodalErrors({ solution, nodes, valuesAt }: Outcome): Float64Array {
  const { problem, nodes: points } = solution!.model;
  return difference(valuesAt(nodes), evaluate(problem.exact[0]!, points));
}

/** The trapezoid rule over the physical positions, not divided by the length. */
function trapezoidNorm(outcome: Outcome): number {
  const { nodes } = outcome;
  const squares = nodalErrors(outcome).map((error) => error ** 2);
  return Math.sqrt(
    nodes.slice(1).reduce((sum, [x], i) => sum + ((x - nodes[i][0]) * (squares[i] + squares[i + 1])) / 2, 0),
  );
}

const figure =
  (quantity: string, read: Figure["read"]) =>
  (...[published, reference, accept, note]: Row): Figure => ({ quantity, read, published, reference, accept, note });

const count = figure("N", ({ nodes }) => nodes.length);
const largest = figure("max error", (outcome) => maxAbs(nodalErrors(outcome)));
const l2 = figure("l2 error", trapezoidNorm);

const notAsPrinted = "The printed value could not be reproduced independently.";

function fixed(maps: number, figures: Figure[]): Case {
  const note = "The width of each multiquadric is 0.815 spacings here; the print quotes half of that for fixed nodes.";
  return {
    example: "ling2006-ex1",
    setting: `${maps} maps, 512 fixed nodes`,
    variants: () => [twoLayers(maps, 512)],
    figures,
    note,
  };
}

function adaptive(maps: number, figures: Figure[]): Case {
  return { example: "ling2006-ex1", setting: `${maps} maps, adaptive`, variants: () => [twoLayers(maps)], figures };
}

function resonant(eps: string, k: number, maps: number, solves: number, figures: Figure[]): Case {
  return {
    example: "ling2006-ex2",
    setting: `eps = ${eps}, ${maps} maps, ${solves} solves`,
    variants: () => [resonance(k, maps, solves)],
    note: "The paper does not define its divergence test, so the published number of solves is run.",
    figures,
  };
}

// prettier-ignore
export const cases: Case[] = [
  fixed(4, [largest(8.14e-4, 7.9e-5, atMost(8.2e-4)), l2(8.85e-7, 5.8e-7, atMost(2e-6))]),
  fixed(5, [largest(6.09e-4, 4.4e-5, atMost(6.1e-4)), l2(3.05e-5, 1.2e-9, atMost(3.1e-5))]),
  fixed(7, [largest(2.3e-3, 2.9e-4, atMost(2.3e-3)), l2(6.3e-4, 2.5e-4, atMost(6.3e-4))]),
  adaptive(4, [count(407, 332, between(280, 480)), largest(2e-4, 3.9e-4, atMost(8e-4)), l2(1.15e-5, 2.5e-5, atMost(1e-4))]),
  adaptive(5, [count(305, 297, between(240, 380)), largest(1.54e-4, 2.1e-4, atMost(5e-4)), l2(7.62e-6, 8.8e-6, atMost(5e-5))]),
  adaptive(6, [count(257, 212, between(180, 320)), largest(2.24e-4, 4.7e-4, atMost(1e-3)), l2(2.19e-6, 2.7e-5, atMost(1e-4), notAsPrinted)]),
  adaptive(7, [count(430, 310, between(250, 500)), largest(1.84e-4, 3.2e-4, atMost(8e-4)), l2(8.12e-5, 1.9e-5, atMost(1.5e-4))]),
  resonant("1/70", 70, 0, 8, [count(71, 65, between(55, 85)), l2(3.9e-3, 1.1e-4, atMost(3.9e-3))]),
  resonant("1/70", 70, 1, 4, [count(33, 31, between(27, 39)), l2(7.8e-3, 4.6e-3, atMost(1e-2))]),
  resonant("1e-4", 1e4, 2, 7, [count(179, 179, between(150, 210)), l2(2.7e-4, 2.3e-5, atMost(5e-4))]),
  resonant("1e-8", 1e8, 3, 7, [count(313, 309, between(270, 350)), l2(6.6e-3, 3e-2, atMost(6e-2), notAsPrinted)]),
  {
    example: "ling2006-ex3",
    setting: "adaptive",
    variants: () => [interiorLayer()],
    note: "The paper states no interval; [0, 1] gives its node count.",
    figures: [count(103, 105, between(90, 135)), largest(5.84e-5, 1.5e-4, atMost(3e-4), notAsPrinted), l2(2.85e-5, 1.3e-5, atMost(4e-5))],
  },
];
