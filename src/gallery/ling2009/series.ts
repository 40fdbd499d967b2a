import { dot } from "../../core/linalg/vector.ts";

/**
 * The solution of Example 2 on the grid xs by ys, with x running fastest. With k = (j + 1/2)*pi,
 * u = (1 - x^2)/2 + sum of (-1)^j*cos(k*x)*((48/k^5 - 16/k^3)*sinh(k*(1 - y))/sinh(2*k) - 2/k^3*cosh(k*y)/cosh(k)).
 */
export function seriesSolution(xs: number[], ys: number[]): number[] {
  const waveNumbers = Float64Array.from({ length: 2000 }, (_, j) => (j + 0.5) * Math.PI);
  const waves = xs.map((x) => waveNumbers.map((k, j) => (-1) ** j * Math.cos(k * x)));
  return ys.flatMap((y) => {
    // The hyperbolic ratios are written with decaying exponentials, which cannot overflow.
    const amplitudes = waveNumbers.map((k) => {
      const sinhRatio = (Math.exp(-k * (1 + y)) - Math.exp(-k * (3 - y))) / (1 - Math.exp(-4 * k));
      const coshRatio = (Math.exp(-k * (1 - y)) + Math.exp(-k * (1 + y))) / (1 + Math.exp(-2 * k));
      return (48 / k ** 5 - 16 / k ** 3) * sinhRatio - (2 / k ** 3) * coshRatio;
    });
    return xs.map((x, i) => (1 - x * x) / 2 + dot(waves[i], amplitudes));
  });
}
