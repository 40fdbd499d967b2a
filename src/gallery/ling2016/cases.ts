import type { MethodSpec, Scene } from "../../core/scene/schema.ts";
import { atMost, between, exactly, grid, kept, maxError, withErrorsOn } from "../figures.ts";
import type { Case, Figure } from "../types.ts";
import { cyclidePoints } from "./cyclide.ts";
import { amoeba, convection, inCyclide, poisson, randomMatrix, smallMatrix } from "./scenes.ts";

type Rest = Pick<Case, "figures" | "slow" | "note" | "differsFromPaper">;

function pick(list: "rows" | "columns", step: number, index: number): Figure {
  return {
    quantity: `${list.slice(0, -1)} of step ${step}`,
    published: index,
    reference: index,
    accept: exactly(index),
    read: (outcome) => outcome[list][step - 1] + 1,
  };
}

function random(
  rows: number,
  columns: number,
  search: "full" | "shortlist",
  numbers: Pick<Figure, "published" | "reference" | "accept">,
): Case {
  return {
    example: "ling2016-ex4.1",
    setting: `${rows} x ${columns}, ${search === "full" ? "full search" : search}`,
    variants: () => [randomMatrix(rows, columns, search)],
    slow: rows > 1000,
    figures: [
      kept({ reference: rows, accept: exactly(rows) }),
      { quantity: "max |inv(B)*A|", read: ({ measures }) => measures.largestCoefficient, ...numbers },
    ],
  };
}

function onGrid(setting: string, count: number, kernel: string, scale: number, figures: Figure[]): Case {
  const variants = (): Scene[] => [withErrorsOn(grid(101), poisson(count, kernel, scale))];
  return { example: "ling2016-ex4.2", setting: `${count} x ${count}, ${setting}`, variants, figures };
}

function mixed(setting: string, kernel: string, epsilon: MethodSpec["epsilon"], rest: Rest): Case {
  const variants = (): Scene[] => [withErrorsOn(grid(101), convection(kernel, epsilon))];
  return { example: "ling2016-ex4.3", setting, variants, ...rest };
}

/** Uniform between scale/a and scale*a. */
function randomShapes(a: number, scale = 1): MethodSpec["epsilon"] {
  return { rule: "random", min: scale / a, max: scale * a, seed: 1 };
}

function growing(setting: string, kernel: string, rest: Rest): Case {
  const variant = (): Scene => ({
    ...amoeba(kernel),
    samples: {
      inner: { type: "grid", counts: [151, 151], min: [-3, -3], max: [3, 3], boundary: 0 },
      rim: { type: "halton", count: 600, boundary: 600 },
    },
    measures: { maxError: "max(maximum(abs(u - exact(u)), inner), maximum(abs(u - exact(u)), rim))" },
  });
  return { example: "ling2016-ex4.4", setting, variants: () => [variant()], ...rest };
}

function solid(count: number, along: number, around: number, step: number, figures: Figure[]): Case {
  return {
    example: "ling2016-ex4.5",
    setting: `N = ${count}`,
    variants: () => [
      withErrorsOn({ type: "list", points: cyclidePoints(62, 31, 0.2, 0.5) }, inCyclide(along, around, step)),
    ],
    slow: true,
    note: "The paper gives neither its nodes nor its errors as numbers; the nodes and test points are ours.",
    figures,
  };
}

const narrowMultiquadric =
  "The paper prints no formula for its multiquadric. Its counts fit sqrt(1 + 2*r^2/c^2), called MQ2 here, and not the usual one.";
const reciprocal = "The paper says that c is uniform, but its counts come out only if 1/c is.";
const newBoundaryPoints =
  "The paper does not say how the boundary gains points; here it gains them between the old ones.";

// prettier-ignore
export const cases: Case[] = [
  {
    example: "ling2016-ex1.1", setting: "determinant rule", variants: () => [smallMatrix()],
    figures: [pick("rows", 1, 3), pick("columns", 1, 2), pick("rows", 2, 1), pick("columns", 2, 1)],
  },

  random(300, 2000, "shortlist", { reference: 1.313, accept: atMost(1.6) }),
  random(300, 2000, "full", { reference: 1.044, accept: atMost(1.3) }),
  random(1500, 10000, "shortlist", { published: 1.266, reference: 1.268, accept: atMost(1.6) }),
  random(1500, 10000, "full", { published: 1.059, reference: 1.074, accept: atMost(1.3) }),

  onGrid("MQ, peaks(x, y)", 31, "multiquadric", 1, [
    kept({ reference: 524, accept: between(470, 580) }),
    maxError({ reference: 3.1e-6, accept: atMost(2e-5) }),
  ]),
  onGrid("MQ, peaks(3x, 3y)", 31, "multiquadric", 3, [
    kept({ reference: 523, accept: between(470, 580) }),
    maxError({ reference: 5.3e-6, accept: atMost(2e-5) }),
  ]),
  onGrid("GA, peaks(x, y)", 101, "gaussian", 1, [
    kept({ published: 160, reference: 163, accept: between(145, 185), note: "The published count is approximate." }),
    maxError({ reference: 6.8e-9, accept: atMost(1e-7) }),
  ]),

  mixed("GA, c = 1", "gaussian", 1, { figures: [
    kept({ published: 163, reference: 169, accept: between(150, 185) }),
    maxError({ published: 1.6e-8, reference: 9.7e-10, accept: atMost(3e-8) }),
  ] }),
  mixed("GA, c = 0.5", "gaussian", 2, { figures: [
    kept({ published: 413, reference: 417, accept: between(385, 445) }),
    maxError({ published: 1.8e-5, reference: 2.2e-6, accept: atMost(3e-5) }),
  ] }),
  mixed("GA, c = 2", "gaussian", 0.5, { figures: [
    kept({ published: 77, reference: 80, accept: between(68, 92) }),
    maxError({ published: 0.27, reference: 0.057, accept: atMost(0.4) }),
  ] }),
  mixed("MQ, c = 1", "multiquadric", 1, { note: narrowMultiquadric, differsFromPaper: true, figures: [
    kept({ published: 813, reference: 503, accept: between(450, 550) }),
    maxError({ published: 5.4e-5, reference: 2.4e-5, accept: atMost(1e-4) }),
  ] }),
  mixed("MQ2, c = 1", "multiquadric", Math.SQRT2, { note: narrowMultiquadric, figures: [
    kept({ published: 813, reference: 806, accept: between(760, 860) }),
    maxError({ published: 5.4e-5, reference: 3.4e-5, accept: atMost(1e-4) }),
  ] }),
  mixed("MQ2, c = 0.5", "multiquadric", 2 * Math.SQRT2, { note: narrowMultiquadric, figures: [
    kept({ published: 961, reference: 961, accept: exactly(961) }),
    maxError({ published: 3.9e-3, reference: 3.9e-3, accept: between(3e-3, 5e-3) }),
  ] }),
  mixed("MQ2, c = 2", "multiquadric", Math.SQRT2 / 2, { note: narrowMultiquadric, figures: [
    kept({ published: 251, reference: 287, accept: between(240, 320) }),
    maxError({ published: 8.7e-5, reference: 2.0e-5, accept: atMost(1e-4) }),
  ] }),
  mixed("GA, random, a = 2", "gaussian", randomShapes(2), { note: reciprocal, figures: [
    kept({ published: 385, reference: 399, accept: between(360, 435) }),
    maxError({ published: 2.0e-11, reference: 2.3e-12, accept: atMost(5e-11) }),
  ] }),
  mixed("GA, random, a = 4", "gaussian", randomShapes(4), { note: reciprocal, figures: [
    kept({ published: 673, reference: 666, accept: between(620, 730) }),
    maxError({ published: 7.6e-10, reference: 1.1e-11, accept: atMost(1e-9) }),
  ] }),
  mixed("MQ2, random, a = 2", "multiquadric", randomShapes(2, Math.SQRT2), { note: `${narrowMultiquadric} ${reciprocal}`, figures: [
    kept({ published: 859, reference: 854, accept: between(810, 910) }),
    maxError({ published: 7.3e-7, reference: 1.7e-7, accept: atMost(1.5e-6) }),
  ] }),

  growing("GA", "gaussian", { note: newBoundaryPoints, figures: [
    kept({ published: 203, reference: 232, accept: between(190, 260) }),
    maxError({ published: 1.2e-7, reference: 6.9e-10, accept: atMost(2e-7) }),
  ] }),
  growing("MQ", "multiquadric", {
    slow: true, differsFromPaper: true,
    note: `${newBoundaryPoints} It keeps 495 of 1,122 centres, where the independent check keeps 748 of 3,238.`,
    figures: [maxError({ reference: 8.7e-6, accept: atMost(1e-4) })],
  }),

  solid(1382, 36, 18, 0.4, [maxError({ reference: 0.24, accept: atMost(0.6) })]),
  solid(4263, 54, 28, 0.26, [
    kept({ published: 3359, reference: 3452, accept: between(3100, 3800), note: "The published count is out of 4,237." }),
    maxError({ reference: 0.012, accept: atMost(0.04) }),
  ]),
];
