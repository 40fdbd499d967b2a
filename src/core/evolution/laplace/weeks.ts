import { Complex } from "complex.js";
import { sumAbs } from "../../linalg/vector.ts";
import type { Inversion, Transform } from "./inversions.ts";

/** u(t) = exp((abscissa - scale)*t) * sum of a_l*Laguerre_l(2*scale*t) */
export interface WeeksParameters {
  abscissa: number;
  scale: number;
}

const angleOf = (j: number, terms: number): number => ((j + 0.5) * Math.PI) / terms;

/** 2*scale/(1 - w) for w on the upper half of the unit circle. With abscissa - scale added, these lie on a vertical line. */
function images(terms: number, scale: number): Complex[] {
  return Array.from({ length: terms }, (_, j) => new Complex(scale, scale / Math.tan(angleOf(j, terms) / 2)));
}

/** Finds Laguerre coefficients by the midpoint rule on the unit circle, whose lower half gives the conjugates. */
function expansion(terms: number): (transform: Transform, parameters: WeeksParameters) => Float64Array {
  // The angle l*theta_j is l*(2j + 1) steps of a turn in 4*terms.
  const turn = 4 * terms;
  const [cosines, sines] = [Math.cos, Math.sin].map((wave) =>
    new Float64Array(turn).map((_, k) => wave((2 * Math.PI * k) / turn)),
  );
  return (transform, { abscissa, scale }) => {
    const coefficients = new Float64Array(terms);
    images(terms, scale).forEach((image, j) => {
      const { re, im } = transform(image.add(abscissa - scale)).mul(image);
      for (let l = 0, k = 0; l < terms; l++, k = (k + 2 * j + 1) % turn)
        coefficients[l] += re * cosines[k] + im * sines[k];
    });
    return coefficients.map((sum) => sum / terms);
  };
}

function laguerreSum(coefficients: Float64Array, x: number): number {
  let sum = 0;
  for (let l = 0, previous = 0, current = 1; l < coefficients.length; l++) {
    sum += coefficients[l] * current;
    [previous, current] = [current, ((2 * l + 1 - x) * current - l * previous) / (l + 1)];
  }
  return sum;
}

export function weeks(terms: number, parameters: WeeksParameters): Inversion {
  const { abscissa, scale } = parameters;
  return {
    invert(transform) {
      const coefficients = expansion(terms)(transform, parameters);
      return (t) => Math.exp((abscissa - scale) * t) * laguerreSum(coefficients, 2 * scale * t);
    },
    samples: () => images(terms, scale).map((image) => image.add(abscissa - scale)),
  };
}

/** Of a grid of parameters, those with the least bound on truncation and rounding for t up to `end`. Given ones are kept. */
export function bestWeeksParameters(
  transform: Transform,
  terms: number,
  end: number,
  given: Partial<WeeksParameters>,
): WeeksParameters {
  const multiples = (step: number, from: number, to: number): number[] =>
    Array.from({ length: to - from + 1 }, (_, k) => ((from + k) * step) / end);
  const abscissas = given.abscissa === undefined ? multiples(1, 2, 12) : [given.abscissa];
  const scales = given.scale === undefined ? multiples(2, 1, 20) : [given.scale];
  const expand = expansion(2 * terms);
  let [best, least] = [{ abscissa: abscissas[0], scale: scales[0] }, Infinity];
  for (const abscissa of abscissas) {
    for (const scale of scales) {
      const coefficients = expand(transform, { abscissa, scale });
      const bound =
        Math.exp(abscissa * end) *
        (sumAbs(coefficients.subarray(terms)) + Number.EPSILON * sumAbs(coefficients.subarray(0, terms)));
      if (bound < least) [best, least] = [{ abscissa, scale }, bound];
    }
  }
  return best;
}
