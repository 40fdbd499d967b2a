import type { MethodSpec } from "../../core/scene/schema.ts";
import { atMost, maxError, withErrorsOn, withinPercent } from "../figures.ts";
import type { Bound, Case, Figure } from "../types.ts";
import { collocated, convection, inverted, oscillation, type Problem, reactionLayer, thinLayer } from "./scenes.ts";

type Row = [published: number, reference: number, accept: Bound];

const corrected =
  "The printed equation and condition do not fit the printed solution; this is the form that gives the published numbers.";
const noteOn = (problem: Problem, note: string): string => (problem === oscillation ? `${corrected} ${note}` : note);

function local(
  problem: Problem,
  k: number,
  count: number,
  stencil: number,
  ...[published, reference, accept]: Row
): Case {
  return {
    example: problem.id,
    setting: `local, ${count} nodes, stencils of ${stencil}, eps = ${problem.base}^-${k}`,
    variants: () => [
      { ...collocated(problem, k, count, stencil), measures: { maxError: "maximum(abs(u - exact(u)), nodes)" } },
    ],
    note: noteOn(problem, "Epsilon falls until the stencil's condition number first reaches 1e12."),
    figures: [maxError({ published, reference, accept })],
  };
}

const inversion =
  (label: string, method: (size: number) => MethodSpec) =>
  (problem: Problem, k: number, size: number, [published, reference, accept]: Row, ...more: Figure[]): Case => ({
    example: problem.id,
    setting: `${label} = ${size}, eps = ${problem.base}^-${k}`,
    variants() {
      const scene = withErrorsOn({ type: "grid", counts: [101] }, inverted(problem, k, method(size)));
      return [{ ...scene, measures: { ...scene.measures, atEnd: "abs(at(u - exact(u), 1))" } }];
    },
    note: noteOn(
      problem,
      "The slope at 0 is taken from the exact solution. The paper calls its error a maximum, but its tables hold that at x = 1.",
    ),
    figures: [
      { quantity: "error at x = 1", published, reference, accept, read: ({ measures }) => measures.atEnd },
      ...more,
    ],
  });

const talbot = inversion("Talbot, Nt", (contourPoints) => ({ name: "talbot", contourPoints }));
const euler = inversion("Euler, M", (eulerOrder) => ({ name: "euler", eulerOrder }));
const weeks = inversion("Weeks, Nw", (laguerreTerms) => ({ name: "weeks", laguerreTerms }));

// prettier-ignore
export const cases: Case[] = [
  local(reactionLayer, 4, 135, 5, 3.29e-5, 5.8e-7, atMost(3.3e-5)),
  local(reactionLayer, 8, 135, 5, 2.77e-5, 5.2e-6, atMost(3.3e-5)),
  local(oscillation, 6, 143, 3, 8.82e-4, 1.08e-3, atMost(2e-3)),
  local(convection, 3, 120, 5, 1.61e-6, 6.1e-7, atMost(2e-6)),
  local(convection, 5, 120, 5, 1.58e-6, 5.8e-7, atMost(2e-6)),
  local(thinLayer, 2, 145, 7, 1.49e-5, 1.54e-5, atMost(3e-5)),
  local(thinLayer, 4, 145, 7, 2.65e-2, 2.71e-2, withinPercent(10, 2.65e-2)),
  local(thinLayer, 6, 145, 7, 6.61e-5, 6.81e-5, atMost(1e-4)),
  talbot(reactionLayer, 6, 20, [4.187e-10, 4.187e-10, withinPercent(2, 4.187e-10)]),
  talbot(reactionLayer, 6, 24, [2.239e-12, 2.242e-12, atMost(3e-12)]),
  talbot(oscillation, 6, 56, [2.08e-11, 2.04e-11, atMost(5e-11)]),
  talbot(convection, 5, 38, [1.96e-12, 1.94e-12, atMost(3e-12)], maxError({ reference: 7.6e-12, accept: atMost(1.5e-11) })),
  euler(oscillation, 3, 14, [2.046e-9, 2.045e-9, withinPercent(5, 2.046e-9)]),
  euler(thinLayer, 6, 14, [7.141e-9, 7.137e-9, withinPercent(5, 7.141e-9)]),
  weeks(reactionLayer, 8, 20, [1.94e-9, 1e-9, atMost(4e-9)]),
  weeks(reactionLayer, 8, 30, [2.3e-14, 1.3e-13, atMost(2e-12)]),
  weeks(oscillation, 6, 25, [6.43e-9, 2.9e-10, atMost(6.5e-9)]),
  weeks(thinLayer, 2, 50, [3.9e-16, 1.7e-15, atMost(1e-12)]),
  weeks(thinLayer, 4, 50, [2.04e-3, 1.5e-3, atMost(5e-3)]),
];
