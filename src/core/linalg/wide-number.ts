/** A double-double: the unevaluated sum of two doubles, about 32 digits in all. */
export type Wide = readonly [high: number, low: number];

export const widen = (value: number | Wide): Wide => (typeof value === "number" ? [value, 0] : value);
export const negated = ([high, low]: Wide): Wide => [-high, -low];

function normalized(high: number, low: number): Wide {
  const sum = high + low;
  return [sum, low - (sum - high)];
}

/** The leading 26 bits, so that products of halves are exact. */
function head(value: number): number {
  const scaled = (2 ** 27 + 1) * value;
  return scaled - (scaled - value);
}

export function wideSum(a: Wide, b: Wide): Wide {
  const sum = a[0] + b[0];
  const part = sum - a[0];
  return normalized(sum, a[0] - (sum - part) + (b[0] - part) + (a[1] + b[1]));
}

export function wideProduct(a: Wide, b: Wide): Wide {
  const product = a[0] * b[0];
  const [aHead, bHead] = [head(a[0]), head(b[0])];
  const [aTail, bTail] = [a[0] - aHead, b[0] - bHead];
  const error = aHead * bHead - product + aHead * bTail + aTail * bHead + aTail * bTail;
  return normalized(product, error + (a[0] * b[1] + a[1] * b[0]));
}

export function wideQuotient(a: Wide, b: Wide): Wide {
  const guess = a[0] / b[0];
  return normalized(guess, wideSum(a, wideProduct(b, [-guess, 0]))[0] / b[0]);
}

export function wideRoot(a: Wide): Wide {
  const guess = Math.sqrt(a[0]);
  return guess === 0 ? [0, 0] : normalized(guess, wideSum(a, wideProduct([guess, 0], [-guess, 0]))[0] / (2 * guess));
}
