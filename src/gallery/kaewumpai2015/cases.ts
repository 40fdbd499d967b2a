import type { Point } from "../../core/geometry/points.ts";
import type { Scene } from "../../core/scene/schema.ts";
import { atMost, withinPercent } from "../figures.ts";
import { measured, measuring, type Numbers } from "../solids/readings.ts";
import type { Case, Figure, Outcome } from "../types.ts";
import { coarsePlateWithHole, hydrostaticLoad, kriging, sineLoad, uniformLoad } from "./scenes.ts";
import { hydrostatic, navierDeflection, uniform } from "./series.ts";

type Deflection = (point: Point) => number;

const underSine: Deflection = ([x, y]) => (Math.sin(Math.PI * x) * Math.sin(Math.PI * y)) / (4 * Math.PI ** 4);
const underUniform: Deflection = (point) => navierDeflection(uniform, point);
const underHydrostatic: Deflection = (point) => navierDeflection(hydrostatic, point);

/** At the interior nodes: on the boundary a relative error is 0/0. */
function relativeErrors(exact: Deflection, { nodes, valuesAt }: Outcome): number[] {
  const inner = nodes.filter((point) => point.every((value) => value > 1e-9 && value < 1 - 1e-9));
  return Array.from(valuesAt(inner), (value, i) => Math.abs(value / exact(inner[i]) - 1));
}

function largest(exact: Deflection, numbers: Numbers): Figure {
  return { quantity: "Emax", read: (outcome) => Math.max(...relativeErrors(exact, outcome)), ...numbers };
}

/** The paper divides by the count of all nodes. */
function typical(exact: Deflection, numbers: Numbers): Figure {
  const read = (outcome: Outcome): number =>
    Math.hypot(...relativeErrors(exact, outcome)) / Math.sqrt(outcome.nodes.length);
  return { quantity: "Erms", read, ...numbers };
}

const unstated = "The paper states neither its correlation length nor its support; here they are 3 and 2.1 spacings.";

function tabulated(example: string, scene: (count: number, degree: number) => Scene, exact: Deflection) {
  return (degree: number, count: number, max: Numbers, rms: Numbers): Case => ({
    example,
    setting: `degree ${degree}, ${count} x ${count}`,
    variants: () => [scene(count, degree)],
    note: unstated,
    figures: [largest(exact, max), typical(exact, rms)],
  });
}

const sineRow = tabulated("kaewumpai2015-ex4.1", sineLoad, underSine);
const uniformRow = tabulated("kaewumpai2015-ex4.2", uniformLoad, underUniform);

function globalSupport(count: number, error: number): Case {
  return {
    example: "kaewumpai2015-ex4.1",
    setting: `degree 1, dc = h, all nodes as support, ${count} x ${count}`,
    variants: () => [{ ...sineLoad(count, 1), method: { ...kriging(1, 1), stencil: count * count } }],
    note: "With the obvious reading of the correlation length, one spacing, the error grows as the grid is refined.",
    figures: [largest(underSine, { reference: error, accept: withinPercent(5, error) })],
  };
}

function jittered(degree: number, numbers: Numbers): Case {
  return {
    example: "kaewumpai2015-ex4.3",
    setting: `degree ${degree}, jittered 11 x 11`,
    variants: () => [hydrostaticLoad(degree)],
    note: "The printed series runs over all indices in y, where only odd ones belong. The nodes are ours.",
    figures: [largest(underHydrostatic, numbers)],
  };
}

function withHole(degree: number, max: number, rms: number): Case {
  const measures = { max: "maximum(abs(w - exact(w)), nodes)", rms: "rms(w - exact(w), nodes)" };
  return {
    example: "kaewumpai2015-ex4.4",
    setting: `degree ${degree}, 152 nodes`,
    variants: () => [measuring(measures, coarsePlateWithHole(degree))],
    note: "The paper's function is not simply supported on the outer edges, so m is taken from it there. The published error is two thirds of the solution.",
    figures: [
      measured("max error", "max", { published: 1.376e-3, reference: max, accept: atMost(2e-4) }),
      measured("rms error", "rms", { published: 7.22e-4, reference: rms, accept: atMost(6e-5) }),
    ],
  };
}

// prettier-ignore
export const cases: Case[] = [
  sineRow(1, 6,
    { published: 3.24e-2, reference: 2.06e-3, accept: atMost(3.3e-2) },
    { published: 2.15e-2, reference: 1.03e-3, accept: atMost(2.2e-2) }),
  sineRow(1, 14,
    { published: 2.02e-3, reference: 5.35e-4, accept: atMost(2.1e-3) },
    { published: 1.2e-3, reference: 3.32e-4, accept: atMost(1.2e-3) }),
  sineRow(2, 11,
    { published: 1.26e-3, reference: 3.1e-4, accept: atMost(1.3e-3) },
    { published: 1.11e-3, reference: 2.13e-4, accept: atMost(1.2e-3) }),
  sineRow(2, 14,
    { published: 9.17e-4, reference: 2.32e-4, accept: atMost(9.2e-4) },
    { published: 6.84e-4, reference: 1.88e-4, accept: atMost(6.9e-4) }),
  globalSupport(4, 4.88e-2),
  globalSupport(8, 7.6e-2),
  globalSupport(14, 1.5e-1),

  uniformRow(1, 14,
    { published: 2.39e-3, reference: 1.59e-3, accept: atMost(2.4e-3) },
    { published: 1.35e-3, reference: 5.3e-4, accept: atMost(1.4e-3) }),
  {
    ...uniformRow(2, 6,
      { published: 6.02e-3, reference: 1.65e-2, accept: atMost(2e-2) },
      { published: 3.52e-3, reference: 8.95e-3, accept: atMost(1.1e-2) }),
    note: `${unstated} With them the error on this coarse grid is larger than printed.`,
    differsFromPaper: true,
  },
  uniformRow(2, 14,
    { published: 1.14e-3, reference: 7.6e-4, accept: atMost(1.2e-3) },
    { published: 8.1e-4, reference: 1.56e-4, accept: atMost(8.1e-4) }),
  {
    example: "kaewumpai2015-ex4.2", setting: "degree 2, 11 x 11", variants: () => [uniformLoad(11, 2)],
    figures: [{
      quantity: "w at the centre", reference: 0.00406128, accept: withinPercent(0.1, 0.00406235),
      read: ({ valuesAt }) => valuesAt([[0.5, 0.5]])[0],
    }],
  },

  jittered(1, { reference: 4.13e-3, accept: atMost(8e-3) }),
  jittered(2, { reference: 1.94e-3, accept: atMost(4e-3) }),

  withHole(1, 5.95e-5, 1.88e-5),
  withHole(2, 6.81e-5, 1.95e-5),
];
