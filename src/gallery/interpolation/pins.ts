import { grid, maxError, withErrorsOn, within } from "../figures.ts";
import type { Case } from "../types.ts";
import { franke } from "./scenes.ts";

/** From SciPy 1.17.1's RBFInterpolator. */
// prettier-ignore
const pins: [kernel: string, epsilon: number, degree: number, smoothing: number, value: number, error: number][] = [
  ["linear",               1,  0, 0,    0.3447134472, 0.265757],
  ["thin_plate_spline",    1,  1, 0,    0.3369934100, 0.439114],
  ["cubic",                1,  1, 0,    0.3401496287, 0.407297],
  ["quintic",              1,  2, 0,    0.3449799325, 0.648925],
  ["multiquadric",         3,  0, 0,    0.3474916483, 0.314491],
  ["inverse_multiquadric", 3,  0, 0,    0.3458781832, 0.206205],
  ["inverse_quadratic",    3,  0, 0,    0.3442926014, 0.148448],
  ["gaussian",             3,  0, 0,    0.3519888531, 0.204193],
  ["gaussian",             3, -1, 0,    0.3522856782, 0.183613],
  ["thin_plate_spline",    1,  1, 0.01, 0.3358471625, 0.461253],
  ["multiquadric",         3,  1, 0.01, 0.3319387857, 0.403983],
];

export const pinCases: Case[] = pins.map(([kernel, epsilon, degree, smoothing, value, error]) => ({
  example: "interp-pins",
  setting: `${kernel}, epsilon ${epsilon}, degree ${degree}${smoothing ? `, smoothing ${smoothing}` : ""}`,
  variants: () => [withErrorsOn(grid(21), franke(25, { kernel, epsilon, degree, smoothing }))],
  figures: [
    {
      quantity: "s(0.3, 0.6)",
      reference: value,
      accept: within(1e-9, value),
      read: ({ valuesAt }) => valuesAt([[0.3, 0.6]])[0],
    },
    maxError({ reference: error, accept: within(1e-6, error) }),
  ],
}));
