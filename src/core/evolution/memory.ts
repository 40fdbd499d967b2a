import gamma from "@stdlib/math-base-special-gamma";
import { limits } from "../limits.ts";
import { Refusal } from "../refusal.ts";
import { addScaled } from "../solvers/nonlinear/combine.ts";
import type { Backward } from "./stage.ts";

// The L1 formula takes the solution to be straight within each step, so the Caputo derivative of order alpha is the sum
// over the steps of slope * integral of (t - s)^(-alpha)/gamma(1 - alpha). A history holds all steps but the present one.

interface History {
  add(change: Float64Array, step: number): void;
  /** What the steps so far add to the derivative, this long after the last of them. */
  after(gap: number): Float64Array;
}

function addMultiple(sum: Float64Array, factor: number, values: Float64Array): void {
  for (let i = 0; i < sum.length; i++) sum[i] += factor * values[i];
}

function fullHistory(alpha: number, size: number): History {
  const past: { change: Float64Array; step: number }[] = [];
  const scale = 1 / gamma(2 - alpha);
  return {
    add(change, step) {
      if (8 * size * past.push({ change, step }) <= limits.denseBytes) return;
      throw new Refusal("time.history", 'the full history has passed 1 GB. Use "compressed".');
    },
    after(gap) {
      const sum = new Float64Array(size);
      for (let j = past.length - 1, age = gap; j >= 0; age += past[j--].step) {
        const { change, step } = past[j];
        addMultiple(
          sum,
          (scale * age ** (1 - alpha) * Math.expm1((1 - alpha) * Math.log1p(step / age))) / step,
          change,
        );
      }
      return sum;
    },
  };
}

const ruleStep = 0.3;

/**
 * t^(-alpha) as a sum of weight*exp(-rate*t), to about 1e-11 of itself between the two times. It is the trapezoidal rule
 * for the integral of exp(-s*t)*s^(alpha - 1)/gamma(alpha), with s = exp(x - exp(-x))/longest.
 */
export function exponentialSum(alpha: number, shortest: number, longest: number): { rate: number; weight: number }[] {
  const terms: { rate: number; weight: number }[] = [];
  for (let x = -Math.log(28 / alpha); x < Math.log((30 * longest) / shortest); x += ruleStep) {
    const logRate = x - Math.exp(-x) - Math.log(longest);
    terms.push({
      rate: Math.exp(logRate),
      weight: (ruleStep * (1 + Math.exp(-x)) * Math.exp(alpha * logRate)) / gamma(alpha),
    });
  }
  return terms;
}

/** Each exponential's share of the past decays by one factor a step, so time and memory do not grow with the run. */
function compressedHistory(alpha: number, size: number, shortest: number, longest: number): History {
  const scale = 1 / gamma(1 - alpha);
  const modes = exponentialSum(alpha, shortest, longest).map((term) => ({ ...term, values: new Float64Array(size) }));
  return {
    add(change, step) {
      for (const { rate, values } of modes) {
        const exponent = rate * step;
        const [decay, share] = [Math.exp(-exponent), exponent < 1e-200 ? 1 : -Math.expm1(-exponent) / exponent];
        for (let i = 0; i < size; i++) values[i] = decay * values[i] + share * change[i];
      }
    },
    after(gap) {
      const sum = new Float64Array(size);
      for (const { rate, weight, values } of modes)
        if (rate * gap < 40) addMultiple(sum, scale * weight * Math.exp(-rate * gap), values);
      return sum;
    },
  };
}

/** The past of a run, for each fractional order in it. Without a span of times it is kept in full. */
export class Memory {
  private readonly histories: Map<number, History>;

  constructor(orders: number[], size: number, span?: { shortest: number; longest: number }) {
    this.histories = new Map(
      orders.map((alpha) => [
        alpha,
        span ? compressedHistory(alpha, size, span.shortest, span.longest) : fullHistory(alpha, size),
      ]),
    );
  }

  add(change: Float64Array, step: number): void {
    for (const history of this.histories.values()) history.add(change, step);
  }

  /** The derivative at the end of a step from these coefficients. */
  formula(alpha: number, start: Float64Array, step: number): Backward {
    const weight = step ** -alpha / gamma(2 - alpha);
    return { weight, origin: addScaled(start, -1 / weight, this.histories.get(alpha)!.after(step)) };
  }
}
