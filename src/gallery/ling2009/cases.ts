import { maxAbs, rootMeanSquare } from "../../core/linalg/vector.ts";
import { atMost, between, exactly, grid, kept, maxError, rmsError, withErrorsOn, withinPercent } from "../figures.ts";
import type { Case, Figure, Outcome } from "../types.ts";
import { cube, type cubeSolutions, ellipsePoints, fourRings, peaks, singularCorners } from "./scenes.ts";
import { seriesSolution } from "./series.ts";

function onSquare(c: number, count: number, figures: Figure[]): Case {
  return {
    example: "ling2009-ex1",
    setting: `c = ${c}, ${count} x ${count}`,
    variants: () => [withErrorsOn(grid(101), peaks(count, c))],
    figures,
  };
}

function inCube(c: number, count: number, solution: keyof typeof cubeSolutions, figures: Figure[]): Case {
  return {
    example: "ling2009-ex3",
    setting: `c = ${c}, n = ${count}, ${solution}`,
    variants: () => [withErrorsOn(grid(21, 3), cube(count, c, solution))],
    note: "The paper names the cube [-1, 1]^3, but its table was computed on [0, 1]^3.",
    figures,
  };
}

/** With 125 nodes all are kept, so rounding plays no part and the printed digits must come out. */
function inCoarseCube(solution: keyof typeof cubeSolutions, error: number): Case {
  return inCube(2, 5, solution, [
    kept({ published: 125, reference: 125, accept: exactly(125) }),
    rmsError({ published: error, reference: error, accept: withinPercent(5, error) }),
  ]);
}

function errorsAgainstSeries({ valuesAt }: Outcome): Float64Array {
  const line = Array.from({ length: 101 }, (_, k) => k / 50 - 1);
  const exact = seriesSolution(line, line);
  return valuesAt(line.flatMap((y) => line.map((x) => [x, y]))).map((value, i) => value - exact[i]);
}

// prettier-ignore
export const cases: Case[] = [
  onSquare(1, 14, [
    kept({ reference: 196, accept: exactly(196) }),
    rmsError({ reference: 6.9e-4, accept: withinPercent(5, 6.9e-4) }),
  ]),
  onSquare(1, 21, [
    kept({ reference: 321, accept: between(280, 420) }),
    rmsError({ reference: 3.8e-5, accept: atMost(6e-5) }),
  ]),
  onSquare(1, 31, [
    kept({ reference: 405, accept: between(330, 460) }),
    rmsError({ reference: 3.1e-6, accept: atMost(2e-5) }),
  ]),
  onSquare(1, 116, [
    kept({ reference: 347, accept: between(300, 460) }),
    rmsError({ published: 1e-5, reference: 6.6e-5, accept: atMost(2e-4), note: "The published error is approximate." }),
  ]),
  onSquare(2.5, 116, [
    kept({ reference: 113, accept: between(85, 140) }),
    rmsError({ reference: 1.2e-4, accept: atMost(1e-3) }),
  ]),

  {
    example: "ling2009-ex2", setting: "49 x 49, weight 10", variants: () => [singularCorners(49)],
    note: "The paper does not state its weight, and it measures against finite elements; here a Fourier series is used.",
    figures: [
      kept({ published: 314, reference: 365, accept: between(280, 430) }),
      {
        quantity: "max error", published: 1.3e-2, reference: 1.3e-2, accept: atMost(3e-2),
        read: (outcome) => maxAbs(errorsAgainstSeries(outcome)),
      },
      {
        quantity: "rms error", reference: 7.5e-4, accept: atMost(3e-3),
        note: "It gives only the range of this error over all its grids, 3.9e-4 to 7.1e-3.",
        read: (outcome) => rootMeanSquare(errorsAgainstSeries(outcome)),
      },
    ],
  },

  inCoarseCube("u1", 5.0e-5),
  inCoarseCube("u2", 2.0e-3),
  inCoarseCube("u3", 1.2e-4),
  inCube(2, 7, "u1", [
    kept({ published: 194, reference: 194, accept: between(170, 240) }),
    rmsError({ published: 2.1e-6, reference: 2.1e-6, accept: atMost(4e-6) }),
  ]),
  inCube(2, 9, "u2", [
    kept({ published: 285, reference: 285, accept: between(230, 320) }),
    rmsError({ published: 1.9e-5, reference: 2.0e-5, accept: atMost(8e-5) }),
  ]),
  inCube(1, 9, "u3", [
    kept({ published: 474, reference: 568, accept: between(450, 640) }),
    rmsError({ published: 1.0e-5, reference: 9.9e-6, accept: atMost(1.5e-5) }),
  ]),
  inCube(4, 9, "u2", [
    kept({ published: 112, reference: 112, accept: between(85, 135) }),
    rmsError({ published: 2.9e-4, reference: 2.9e-4, accept: atMost(9e-4) }),
  ]),
  inCube(2, 15, "u1", [
    kept({ published: 273, reference: 253, accept: between(220, 320) }),
    rmsError({ published: 1.9e-6, reference: 2.4e-6, accept: atMost(6e-6) }),
  ]),

  {
    example: "ling2009-mfs", setting: "400 sources",
    variants: () => [withErrorsOn({ type: "list", points: ellipsePoints(1001, 1, 0.6) }, fourRings())],
    figures: [kept({ reference: 87, accept: between(65, 125) }), maxError({ reference: 3.7e-10, accept: atMost(1e-8) })],
  },
];
