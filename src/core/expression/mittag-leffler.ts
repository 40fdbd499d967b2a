import logGamma from "@stdlib/math-base-special-gammaln";

const contourPoints = 20;

/** Talbot's contour for t = 1. Each row holds s^alpha and then weight*exp(s)*s^(alpha - 1), as complex pairs. */
function contourFor(alpha: number): number[][] {
  const radius = 0.4 * contourPoints;
  return Array.from({ length: contourPoints }, (_, k) => {
    const angle = (k * Math.PI) / contourPoints;
    const along = k === 0 ? 1 : angle / Math.tan(angle);
    const tilt = k === 0 ? 0 : angle + (along - 1) / Math.tan(angle);
    const modulus = radius * Math.hypot(along, angle);
    const size = (k === 0 ? 0.2 : 0.4) * Math.hypot(1, tilt) * Math.exp(radius * along) * modulus ** (alpha - 1);
    const phase = Math.atan(tilt) + radius * angle + (alpha - 1) * angle;
    const power = modulus ** alpha;
    return [
      power * Math.cos(alpha * angle),
      power * Math.sin(alpha * angle),
      size * Math.cos(phase),
      size * Math.sin(phase),
    ];
  });
}

let latest = { alpha: NaN, contour: [] as number[][] };

/** The inverse Laplace transform of n!*s^(alpha - 1)/(s^alpha - z)^(n + 1). */
function byContour(alpha: number, n: number, z: number): number {
  if (latest.alpha !== alpha) latest = { alpha, contour: contourFor(alpha) };
  let sum = 0;
  for (const [powerReal, b, weightReal, weightImaginary] of latest.contour) {
    const a = powerReal - z;
    let [real, imaginary] = [weightReal, weightImaginary];
    for (let k = 0; k <= n; k++) {
      const factor = Math.max(1, k) / (a * a + b * b);
      [real, imaginary] = [factor * (real * a + imaginary * b), factor * (imaginary * a - real * b)];
    }
    sum += real;
  }
  return sum;
}

function bySeries(alpha: number, n: number, z: number): number {
  let sum = 0;
  for (let k = 0; k < 1e5 && sum < Infinity; k++) {
    const logCoefficient = logGamma(k + n + 1) - logGamma(k + 1) - logGamma(alpha * (k + n) + 1);
    const size = Math.exp(logCoefficient + (k && k * Math.log(Math.abs(z))));
    sum += z < 0 && k % 2 ? -size : size;
    if (size < 1e-17 * Math.abs(sum)) break;
  }
  return sum;
}

/** The n-th derivative of E(z), the sum of z^k/gamma(alpha*k + 1), for alpha in (0, 1]. The series cancels for z < 0. */
export function mittagLeffler(alpha: number, n: number, z: number): number {
  if (!(alpha > 0 && alpha <= 1) || Number.isNaN(z)) return NaN;
  if (alpha === 1) return Math.exp(z);
  return z > -1e-3 ? bySeries(alpha, n, z) : byContour(alpha, n, z);
}
