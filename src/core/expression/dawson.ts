/** The n-th derivative of Dawson's integral far out, from the series of (2k - 1)!!/(2^(k + 1)*x^(2k + 1)). */
function asymptotically(n: number, x: number): number {
  let term = 0.5 / x;
  for (let k = 1; k <= n; k++) term *= -k / x;
  let sum = term;
  for (let k = 0; k < 60 && Math.abs(term) > 1e-17 * Math.abs(sum); k++) {
    term *= ((2 * k + n + 1) * (2 * k + n + 2)) / ((2 * k + 2) * 2 * x * x);
    sum += term;
  }
  return sum;
}

/** The n-th derivative of exp(-x^2) times the integral of exp(s^2) from 0 to x. */
export function dawson(n: number, x: number): number {
  if (!(Math.abs(x) < 8)) return asymptotically(n, x);
  let sum = 0;
  for (let k = 0, term = x; k < 2 || Math.abs(term) > 1e-17 * Math.abs(sum); term *= (x * x) / ++k)
    sum += term / (2 * k + 1);
  let value = sum * Math.exp(-x * x);
  for (let k = 0, before = 0; k < n; k++) [before, value] = [value, (k === 0 ? 1 : -2 * k * before) - 2 * x * value];
  return value;
}
