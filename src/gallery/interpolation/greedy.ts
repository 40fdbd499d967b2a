import { exactly, withinPercent } from "../figures.ts";
import type { Case, Figure } from "../types.ts";
import { greedyFranke } from "./scenes.ts";

/** `picks` are Halton indices, which count from 1. */
function greedyCase(solver: string, picks: number[], power: number, residual: number): Case {
  return {
    example: "interp-greedy",
    setting: solver,
    // The power function after 100 steps is the one that drives step 101.
    variants: () => [greedyFranke(solver, 101)],
    figures: [
      ...picks.map((index, k): Figure => ({
        quantity: `pick ${k + 1}`,
        reference: index,
        accept: exactly(index),
        read: ({ columns }) => columns[k] + 1,
      })),
      {
        quantity: "max power after 100",
        reference: power,
        accept: withinPercent(1, power),
        read: ({ steps }) => steps[100]?.powerBefore ?? NaN,
      },
      {
        quantity: "max residual after 100",
        reference: residual,
        accept: withinPercent(1, residual),
        read: ({ steps }) => steps[99]?.residual ?? NaN,
      },
    ],
  };
}

export const greedyCases: Case[] = [
  greedyCase("p-greedy", [1, 512, 863, 351], 2.03e-2, 1.006e-2),
  greedyCase("f-greedy", [156, 398, 702, 483], 7.539e-2, 1.186e-3),
  greedyCase("fp-greedy", [156, 262, 90, 528], 4.564e-1, 1.094e-2),
];
