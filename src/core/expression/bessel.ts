import besselY0 from "@stdlib/math-base-special-bessely0";
import besselY1 from "@stdlib/math-base-special-bessely1";

// Bessel functions of whole order.

const eulerGamma = 0.5772156649015329;
const parity = (order: number): number => (order % 2 ? -1 : 1);

/** The sum over k of sign^k * (x/2)^(2k + n) / (k! (k + n)!). */
function powerSeries(order: number, x: number, sign: number): number {
  let term = 1;
  for (let k = 1; k <= order; k++) term *= x / (2 * k);
  let sum = term;
  for (let k = 1; Math.abs(term) > 1e-17 * Math.abs(sum); k++) sum += term *= (sign * x * x) / (4 * k * (k + order));
  return sum;
}

export function besselI(order: number, x: number): number {
  return powerSeries(Math.abs(order), x, 1);
}

/** Away from 0, the midpoint rule on Bessel's integral, whose periodic integrand makes it exact to rounding. */
export function besselJ(order: number, x: number): number {
  if (order < 0) return parity(order) * besselJ(-order, x);
  if (x * x < 4 * (order + 1)) return powerSeries(order, x, -1);
  if (!(Math.abs(x) < 1e5)) return NaN;
  const count = Math.ceil(0.7 * (Math.abs(x) + order)) + 16;
  let sum = 0;
  for (let i = 0; i < count; i++) {
    const angle = (Math.PI * (i + 0.5)) / count;
    sum += Math.cos(order * angle - x * Math.sin(angle));
  }
  return sum / count;
}

/** Climbs Z(n+1) = (2n/x)*Z(n) + sign*Z(n-1), which is stable for Y and K. */
function climb(order: number, x: number, zeroth: number, first: number, sign: number): number {
  for (let n = 1; n < order; n++) [zeroth, first] = [first, ((2 * n) / x) * first + sign * zeroth];
  return order === 0 ? zeroth : first;
}

export function besselY(order: number, x: number): number {
  if (order < 0) return parity(order) * besselY(-order, x);
  return climb(order, x, besselY0(x), besselY1(x), -1);
}

export function besselK(order: number, x: number): number {
  const n = Math.abs(order);
  if (x === 0) return Infinity;
  if (x <= 2) return smallK(n, x);
  fits ??= [fitScaledK(0), fitScaledK(1)];
  const decay = Math.exp(-x) / Math.sqrt(x);
  return decay * climb(n, x, chebyshevSum(fits[0], 4 / x - 1), chebyshevSum(fits[1], 4 / x - 1), 1);
}

/** K0 from its logarithmic series, and K1 from the Wronskian I0*K1 + I1*K0 = 1/x. */
function smallK(order: number, x: number): number {
  let [term, harmonic, i0, i1, tail] = [1, 0, 1, 1, 0];
  for (let k = 1; term > 1e-18; k++) {
    term *= (x * x) / (4 * k * k);
    harmonic += 1 / k;
    i0 += term;
    i1 += term / (k + 1);
    tail += term * harmonic;
  }
  const k0 = tail - (Math.log(x / 2) + eulerGamma) * i0;
  return climb(order, x, k0, (1 / x - (x / 2) * i1 * k0) / i0, 1);
}

let fits: [Float64Array, Float64Array] | undefined;

/**
 * Chebyshev coefficients of sqrt(x)*exp(x)*K(x) in the variable 4/x - 1, for x > 2. The values come from the trapezoid
 * rule on the integral of exp(-x*(cosh(t) - 1))*cosh(order*t) over t > 0.
 */
function fitScaledK(order: number): Float64Array {
  const count = 26;
  const angle = (i: number): number => (Math.PI * (i + 0.5)) / count;
  const values = new Float64Array(count).map((_, i) => {
    const x = 2 / Math.cos(angle(i) / 2) ** 2;
    const step = 0.25 / Math.sqrt(x);
    let sum = 0;
    for (let k = 48; k > 0; k--) sum += Math.exp(-2 * x * Math.sinh((k * step) / 2) ** 2) * Math.cosh(order * k * step);
    return 0.25 * (sum + 0.5);
  });
  // Taking the mean out first keeps its rounding from leaking into every coefficient.
  const mean = values.reduce((sum, value) => sum + value) / count;
  return values.map((_, k) => {
    const moment = values.reduce((sum, value, i) => sum + (value - mean) * Math.cos(k * angle(i)), 0) / count;
    return k === 0 ? mean + moment : 2 * moment;
  });
}

function chebyshevSum(coefficients: Float64Array, x: number): number {
  let next = 0;
  let current = 0;
  for (let k = coefficients.length - 1; k > 0; k--) {
    const value = coefficients[k] + 2 * x * current - next;
    next = current;
    current = value;
  }
  return coefficients[0] + x * current - next;
}
