import { solutionTransform } from "../../../evolution/laplace/initial-value.ts";
import { euler, type Inversion, talbot } from "../../../evolution/laplace/inversions.ts";
import { bestWeeksParameters, weeks } from "../../../evolution/laplace/weeks.ts";
import { difference, maxAbs } from "../../../linalg/vector.ts";
import { Refusal } from "../../../refusal.ts";
import type { MethodSpec } from "../../schema.ts";
import type { LaplaceSetup } from "./setup.ts";

/** An inversion, with its settings under the keys of a scene's method. */
export interface SettledInversion extends Inversion {
  settings: Record<string, number>;
}

export interface Scheme {
  name: string;
  label: string;
  summary: string;
  /** The key that sets the number of terms, and the numbers that are tried if the scene gives none. */
  sizeKey: "contourPoints" | "eulerOrder" | "laguerreTerms";
  sizes: number[];
  otherKeys: string[];
  build(size: number, setup: LaplaceSetup, method: MethodSpec): SettledInversion;
}

const transformOf = ({ equation, value, slope }: LaplaceSetup, order = 0): ReturnType<typeof solutionTransform> =>
  solutionTransform(equation, [value, slope, 1], order);

export const schemes: Scheme[] = [
  {
    name: "talbot",
    label: "Laplace: Talbot",
    summary: "Inverts the Laplace transform along a contour round its poles.",
    sizeKey: "contourPoints",
    sizes: [16, 24, 28, 36, 44, 56, 68, 84, 100, 120, 144, 170],
    otherKeys: [],
    build(contourPoints) {
      if (contourPoints % 2 === 0) return { ...talbot(contourPoints), settings: { contourPoints } };
      throw new Refusal("method.contourPoints", "must be even, since the points come in conjugate pairs.", {
        remedies: [{ label: `Use ${contourPoints + 1}`, set: { "method.contourPoints": contourPoints + 1 } }],
      });
    },
  },
  {
    name: "euler",
    label: "Laplace: Euler",
    summary: "Inverts the Laplace transform by a Fourier series, summed with Euler's averages.",
    sizeKey: "eulerOrder",
    sizes: [10, 14, 16, 18, 20, 23, 26, 30, 34, 38],
    otherKeys: [],
    build: (eulerOrder) => ({ ...euler(eulerOrder), settings: { eulerOrder } }),
  },
  {
    name: "weeks",
    label: "Laplace: Weeks",
    summary: "Inverts the Laplace transform as a series of Laguerre functions.",
    sizeKey: "laguerreTerms",
    sizes: [24, 40, 64, 110],
    otherKeys: ["abscissa", "laguerreScale"],
    build(laguerreTerms, setup, { abscissa: given, laguerreScale }) {
      const found = bestWeeksParameters(transformOf(setup), laguerreTerms, setup.problem.length, {
        abscissa: given,
        scale: laguerreScale,
      });
      return {
        ...weeks(laguerreTerms, found),
        settings: { laguerreTerms, abscissa: found.abscissa, laguerreScale: found.scale },
      };
    },
  },
];

/** How far a solution misses the condition at the right end, which it was not told, in units of u. */
export function missAtFarEnd(
  { problem: { ends, length } }: LaplaceSetup,
  derivative: (order: number) => number,
): number {
  const { value, slope, source } = ends[1];
  const missed = value * derivative(0) + (slope && slope * derivative(1)) - source;
  return Math.abs(missed) / (Math.abs(value) + Math.abs(slope) / length);
}

const trialShares = [0.003, 0.03, 0.11, 0.29, 0.47, 0.71, 0.89, 1];

/**
 * More terms help until rounding takes over. Unless the scene gives a number, the one is taken that differs least from
 * the one before and best meets the far condition: a contour that misses the poles converges too, but to something else.
 */
export function settleInversion(scheme: Scheme, setup: LaplaceSetup, method: MethodSpec): SettledInversion {
  const given = method[scheme.sizeKey];
  if (given !== undefined) return scheme.build(given, setup, method);
  const { length } = setup.problem;
  let best: SettledInversion | undefined;
  let [least, previous]: [number, Float64Array?] = [Infinity];
  for (const size of scheme.sizes) {
    const inversion = scheme.build(size, setup, method);
    const solution = inversion.invert(transformOf(setup));
    const values = Float64Array.from(trialShares, (share) => solution(share * length));
    const miss = missAtFarEnd(setup, (order) => inversion.invert(transformOf(setup, order))(length));
    const score = previous ? maxAbs(difference(values, previous)) + miss : Infinity;
    if (!best || score < 0.5 * least) [best, least] = [inversion, score];
    if (least < 1e-11 * maxAbs(values)) break;
    previous = values;
  }
  return best!;
}
