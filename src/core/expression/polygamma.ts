/** The Bernoulli numbers B2, B4, ..., B14. */
const bernoulli = [1 / 6, -1 / 30, 1 / 42, -1 / 30, 5 / 66, -691 / 2730, 7 / 6];

/** The derivative of order n + 1 of log(gamma(x)). The recurrence moves x up to where the asymptotic series is exact. */
export function polygamma(n: number, x: number): number {
  if (n < 0 || !(x > -1e5)) return NaN;
  let [sum, factorial] = [0, 1];
  for (let k = 2; k <= n; k++) factorial *= k;
  for (; x < 20 + 3 * n; x++) sum += x ** -(n + 1);
  sum += (n === 0 ? -Math.log(x) : x ** -n / n) + x ** -(n + 1) / 2;
  let weight = ((n + 1) / 2) * x ** -(n + 2);
  bernoulli.forEach((number, index) => {
    const k = 2 * index + 2;
    sum += number * weight;
    weight *= ((k + n) * (k + n + 1)) / ((k + 1) * (k + 2) * x * x);
  });
  return (n % 2 ? 1 : -1) * factorial * sum;
}
