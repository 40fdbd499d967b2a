import type { Complex } from "complex.js";
import { characteristicRoots, solutionTransform } from "../../../src/core/evolution/laplace/initial-value.ts";
import { classifyPoles, denominatorZeros } from "../../../src/core/evolution/laplace/poles.ts";
import { evaluate } from "../../../src/core/expression/evaluate.ts";
import { onLine } from "../../../src/core/geometry/line.ts";
import { isLaplace } from "../../../src/core/scene/adaptive/laplace/methods.ts";
import type { Solution } from "../../../src/core/scene/solution.ts";
import { fieldValues } from "../../../src/core/trial/trial-function.ts";

type Pair = [re: number, im: number];

/** The complex plane of a Laplace inversion at one x. */
export interface ContourPicture {
  x: number;
  /** The extra input. */
  slope: number;
  /** From the bottom up. */
  samples: Pair[];
  poles: Pair[];
  /** Zeros of a denominator at which the numerator vanishes too. */
  cancelled: Pair[];
  /** At x, if there is an exact solution. */
  error?: number;
}

const pairOf = ({ re, im }: Complex): Pair => [re, im];

/** `share` is how far along the interval x lies. */
export function contourOf(solution: Solution, share: number): ContourPicture | undefined {
  const { discretization, model, coefficients } = solution;
  if (!isLaplace(discretization)) return undefined;
  const { problem, equation, transform, inversion, slope } = discretization.laplace;
  const [t, unit] = [share * problem.length, 1 / problem.length];
  const candidates = [...characteristicRoots(equation), ...denominatorZeros(transform, unit)];
  const poles = classifyPoles(solutionTransform(equation, coefficients), candidates, unit);
  const point = onLine(Float64Array.of(problem.left + t));
  const [exact] = model.problem.exact;
  return {
    x: problem.left + t,
    slope,
    samples: inversion
      .samples(t)
      .flatMap((s) => [s, s.conjugate()])
      .map(pairOf)
      .toSorted((a, b) => a[1] - b[1]),
    poles: poles.flatMap(({ at, isCancelled }) => (isCancelled ? [] : [pairOf(at)])),
    cancelled: poles.flatMap(({ at, isCancelled }) => (isCancelled ? [pairOf(at)] : [])),
    error: exact && Math.abs(fieldValues(solution, 1, point)[0][0] - evaluate(exact, point)[0]),
  };
}
