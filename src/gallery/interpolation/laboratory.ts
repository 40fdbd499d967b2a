import { toPoints } from "../../core/geometry/points.ts";
import { maxAbs } from "../../core/linalg/vector.ts";
import { leaveOneOut, type LeaveOneOut } from "../../core/scene/diagnosis/leave-one-out.ts";
import { fit } from "../../core/scene/fit.ts";
import { buildModel } from "../../core/scene/build-model.ts";
import type { MethodSpec, Scene } from "../../core/scene/schema.ts";
import { type ErrorBounds, powerAndLebesgue } from "../../core/study/cardinal.ts";
import { complete } from "../../core/task.ts";
import { exactly, sceneExample, within } from "../figures.ts";
import type { Case, Example, Figure } from "../types.ts";
import { franke } from "./scenes.ts";

// Figures of the interpolation matrix, which a solved variant does not keep. So they are computed from the scene.

function leftOut(scene: Scene): LeaveOneOut {
  return complete(leaveOneOut(complete(fit(buildModel(scene)))))!;
}

function near(distance: number, quantity: string, reference: number, read: () => number): Figure {
  return { quantity, reference, accept: within(distance, reference), read };
}

/** From 25 separate fits with SciPy 1.17.1's RBFInterpolator, each without one node. */
// prettier-ignore
const refits: [kernel: string, epsilon: number, degree: number, smoothing: number, first: number, rms: number][] = [
  ["linear",               1,  0, 0,    -0.1013716288, 0.0950992270],
  ["thin_plate_spline",    1,  1, 0,    -0.1190339038, 0.0803636927],
  ["cubic",                1,  1, 0,    -0.1078963285, 0.0675428115],
  ["quintic",              1,  2, 0,    -0.0591862575, 0.0774577942],
  ["multiquadric",         3,  0, 0,    -0.0646991114, 0.0621757169],
  ["inverse_multiquadric", 3,  0, 0,    -0.0804412343, 0.0667059129],
  ["inverse_quadratic",    3,  0, 0,    -0.0833528380, 0.0696377412],
  ["gaussian",             3,  0, 0,     0.0018283364, 0.0700083201],
  ["gaussian",             3, -1, 0,     0.0188932973, 0.0759172610],
  ["thin_plate_spline",    1,  1, 0.01, -0.1189851810, 0.0882630018],
  ["multiquadric",         3,  1, 0.01, -0.1264598628, 0.0760338700],
];

const refitCases = refits.map(([kernel, epsilon, degree, smoothing, first, rms]): Case => {
  const scene = (): Scene => franke(25, { kernel, epsilon, degree, smoothing });
  return {
    example: "interp-pins",
    setting: `${kernel}, epsilon ${epsilon}, degree ${degree}${smoothing ? `, smoothing ${smoothing}` : ""}, leaving one out`,
    variants: () => [scene()],
    figures: [
      near(1e-9, "leave-one-out error at node 1", first, () => leftOut(scene()).errors[0]),
      near(1e-9, "leave-one-out rms", rms, () => leftOut(scene()).rms),
    ],
  };
});

const gaussianOn = (count: number, epsilon: MethodSpec["epsilon"]): Scene =>
  franke(count, { kernel: "gaussian", epsilon, degree: -1 });

function leastLeftOut(): { epsilon: number; rms: number } {
  const epsilons = Array.from({ length: 33 }, (_, k) => 2 + k / 4);
  const curve = epsilons.map((epsilon) => ({ epsilon, rms: leftOut(gaussianOn(100, epsilon)).rms }));
  return curve.reduce((least, point) => (point.rms < least.rms ? point : least));
}

const leastCase: Case = {
  example: "interp-leave-one-out",
  setting: "epsilon 2, 2.25, ..., 10",
  variants: () => [gaussianOn(100, 5)],
  figures: [
    {
      quantity: "epsilon of least leave-one-out rms",
      reference: 5,
      accept: exactly(5),
      read: () => leastLeftOut().epsilon,
    },
    near(1e-6, "least leave-one-out rms", 0.01006667, () => leastLeftOut().rms),
  ],
};

/** `power` and `lebesgue` hold the value at (0.3, 0.6), then the maximum on the 21 by 21 grid. */
function boundsCase(method: MethodSpec, power: [number, number], lebesgue: [number, number]): Case {
  const boundsAt = (points: number[][]): ErrorBounds =>
    complete(powerAndLebesgue(buildModel(franke(25, method)), toPoints(points, 2)));
  const atProbe = (): ErrorBounds => boundsAt([[0.3, 0.6]]);
  const onGrid = (): ErrorBounds =>
    boundsAt(Array.from({ length: 21 * 21 }, (_, k) => [(k % 21) / 20, Math.floor(k / 21) / 20]));
  return {
    example: "interp-power",
    setting: `${method.kernel}, epsilon ${method.epsilon}, degree ${method.degree}`,
    variants: () => [franke(25, method)],
    figures: [
      near(1e-6, "power at (0.3, 0.6)", power[0], () => atProbe().power![0]),
      near(1e-6, "Lebesgue at (0.3, 0.6)", lebesgue[0], () => atProbe().lebesgue[0]),
      near(1e-6, "max power", power[1], () => maxAbs(onGrid().power!)),
      near(1e-6, "max Lebesgue", lebesgue[1], () => maxAbs(onGrid().lebesgue)),
    ],
  };
}

export const laboratoryCases: Case[] = [
  ...refitCases,
  leastCase,
  boundsCase({ kernel: "gaussian", epsilon: 3, degree: -1 }, [0.02859216, 0.65669456], [2.51746065, 11.53647797]),
  boundsCase(
    { kernel: "thin_plate_spline", epsilon: 1, degree: 1 },
    [0.11101543, 0.48192246],
    [1.64662522, 4.81373113],
  ),
];

export const laboratoryExamples: Example[] = [
  sceneExample(
    "interp-leave-one-out",
    "Choosing epsilon by leaving one out",
    [
      "Each node is predicted from the other 99, and the epsilon that predicts best is taken, without a look at the function.",
      "Sweep epsilon, and compare the lowest point of the leave-one-out curve with that of the true error.",
    ],
    () => ({ ...franke(100, { epsilon: { rule: "leave-one-out" } }), report: ["leaveOneOut"] }),
    { topics: ["shape parameter"] },
  ),
  sceneExample(
    "interp-power",
    "Power and Lebesgue functions",
    [
      "This target has norm 1 for the kernel, so its error stays below the power function. The Lebesgue function bounds the effect of noise.",
      "Drag a node into an empty corner, and watch both fall there.",
    ],
    () => ({ ...gaussianOn(25, 3), target: "exp(-9*((x - 0.45)^2 + (y - 0.5)^2))" }),
  ),
];
