import type { Address } from "../linalg/routines.ts";
import { type Wide, widen, wideProduct, wideQuotient, wideSum } from "../linalg/wide-number.ts";
import type { Workspace } from "../linalg/workspace.ts";
import { Refusal } from "../refusal.ts";
import type { Lane, Lanes } from "./lanes.ts";

/** Lanes in double-double, with the arithmetic that it takes to build basis functions from kernels. */
export interface WideLanes extends Lanes {
  /** These doubles, then zeros. */
  from(values: ArrayLike<number>): Lane;
  /** slope*x + shift */
  affine(x: Lane, slope: number | Wide, shift?: number | Wide): Lane;
  /** Adds factor*x to `sum`, in place. */
  accumulate(sum: Lane, factor: number | Wide, x: Lane): void;
  /** The high parts and the low parts. The views die at the next reservation. */
  parts(x: Lane): [Float64Array, Float64Array];
}

/** log(2)/256 */
const exponentStep: Wide = [0.6931471805599453 / 256, 2.3190468138462996e-17 / 256];

const inverseFactorials: Wide[] = [widen(1)];
for (let n = 1; n <= 28; n++) inverseFactorials.push(wideQuotient(inverseFactorials[n - 1], widen(n)));

/** Enough of the series of exp for arguments up to half a step. */
const shortSeries = inverseFactorials.slice(0, 10);

/** 2^(k/256) for k < 256, as (high, low) pairs. */
const powersOfTwo = Float64Array.from(
  Array.from({ length: 256 }, (_, k) => {
    const x = wideProduct(exponentStep, widen(k));
    return inverseFactorials.reduceRight((sum, term) => wideSum(wideProduct(sum, x), term));
  }).flat(),
);

/** Logarithms are taken of nothing smaller, so that the exponential can undo them. */
const tiny = 1e-280;

/** Lanes of an even length in a workspace. They last until the workspace frees them. */
export function wideLanes(space: Workspace, count: number): WideLanes {
  const { routines } = space;
  const table = space.store(powersOfTwo);
  const fresh = (fill: (out: Address) => void): Lane => {
    const out = space.reserve(2 * count);
    fill(out);
    return out;
  };
  const parts: WideLanes["parts"] = (x) => [space.view(x, count), space.view(x + 8 * count, count)];
  const from: WideLanes["from"] = (values) =>
    fresh((out) =>
      space
        .view(out, 2 * count)
        .fill(0)
        .set(values),
    );
  const affine: WideLanes["affine"] = (x, slope, shift = 0) => {
    const [a, b] = [widen(slope), widen(shift)];
    return fresh((out) => routines.wideAffine(count, x, a[0], a[1], b[0], b[1], out));
  };
  const accumulate: WideLanes["accumulate"] = (sum, factor, x) => {
    const a = widen(factor);
    routines.wideAxpy(count, a[0], a[1], x, sum, count);
  };
  const scaled = (x: Lane, factor: Wide): Lane => (factor[0] === 1 && factor[1] === 0 ? x : affine(x, factor));
  const times = (a: Lane, b: Lane, shift = 0): Lane => fresh((out) => routines.wideProduct(count, a, b, shift, 0, out));
  const atLeast = (x: Lane, least: number): Lane => fresh((out) => routines.wideAtLeast(count, x, least, out));

  function polynomial(x: Lane, terms: readonly (number | Wide)[]): Lane {
    if (terms.length === 1) return affine(x, 0, terms[0]);
    const sum = affine(x, terms.at(-1)!, terms.at(-2));
    for (let k = terms.length - 3; k >= 0; k--) {
      const term = widen(terms[k]);
      routines.wideProduct(count, sum, x, term[0], term[1], sum);
    }
    return sum;
  }

  function exp(x: Lane, rate: number | Wide): Lane {
    const reduced = atLeast(affine(x, rate), -700);
    const [steps, scales] = [space.reserve(2 * count), space.reserve(2 * count)];
    routines.wideExponentSteps(count, reduced, table, steps, scales);
    accumulate(reduced, [-exponentStep[0], -exponentStep[1]], steps);
    return times(polynomial(reduced, shortSeries), scales);
  }

  /** With y the logarithm in double, log(x) = y + log(1 + d) for the small d = x*exp(-y) - 1. */
  function log(x: Lane): Lane {
    const positive = atLeast(x, tiny);
    const y = from([]);
    routines.logarithm(count, positive, 1, 0, y);
    accumulate(y, 1, polynomial(times(positive, exp(y, -1), -1), [0, 1, -0.5]));
    return y;
  }

  function replaceWhere(x: Lane, below: number, value: number, values: Lane): Lane {
    const [[sizes], [high, low]] = [parts(x), parts(values)];
    for (let i = 0; i < count; i++) if (sizes[i] < below) [high[i], low[i]] = [value, 0];
    return values;
  }

  function power(x: Lane, exponent: Wide, factor: Wide, shift = 0, slope = 1): Lane {
    const base = atLeast(shift === 0 && slope === 1 ? x : affine(x, slope, shift), 0);
    const halves = Math.abs(2 * exponent[0]);
    if (!Number.isInteger(halves) || exponent[1] !== 0)
      return replaceWhere(base, tiny, 0, scaled(exp(log(base), exponent), factor));
    let value = halves % 2 ? fresh((out) => routines.wideRoot(count, base, out)) : affine(base, 0, 1);
    for (let k = 0; k < halves >> 1; k++) value = times(value, base);
    return scaled(exponent[0] < 0 ? fresh((out) => routines.wideReciprocal(count, value, out)) : value, factor);
  }

  return {
    from,
    affine,
    accumulate,
    parts,
    polynomial,
    times,
    exp: (x, rate, factor = 1) => scaled(exp(x, rate), widen(factor)),
    log: (x, factor = 1, offset = 0) => affine(log(x), factor, offset),
    power(x, exponent, { shift, slope, factor = 1, order = 0 } = {}) {
      let [lowered, product] = [widen(exponent), widen(factor)];
      for (let k = 0; k < order; k++) [lowered, product] = [wideSum(lowered, widen(-1)), wideProduct(product, lowered)];
      return power(x, lowered, product, shift, slope);
    },
    atCenter: (s, limit, values) => replaceWhere(s, 1e-40, limit, values),
    map() {
      throw new Refusal(
        "method.precision",
        'this kernel rests on a special function that is computed in double only. Use "double", or a kernel such as matern_5_2.',
        {
          remedies: [{ label: "Use double precision", set: { "method.precision": "double" } }],
        },
      );
    },
  };
}
