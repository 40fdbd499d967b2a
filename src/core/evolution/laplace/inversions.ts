import { Complex } from "complex.js";

export type Transform = (s: Complex) => Complex;

/** A way back from the Laplace transform U(s) to u(t), for t > 0. */
export interface Inversion {
  invert(transform: Transform): (t: number) => number;
  /** Where the transform is sampled for one t. The conjugates of these count too. */
  samples(t: number): Complex[];
}

/** u(t) = Re(sum of weight*U(node/t))/t */
function scaledRule(terms: { node: Complex; weight: Complex }[]): Inversion {
  return {
    invert: (transform) => (t) =>
      terms.reduce((sum, { node, weight }) => sum + transform(node.div(t)).mul(weight).re, 0) / t,
    samples: (t) => terms.map(({ node }) => node.div(t)),
  };
}

/** The midpoint rule on Talbot's contour, with Weideman's parameters. The error is about exp(-1.358*points) once the contour encloses every pole. */
export function talbot(points: number): Inversion {
  const [shift, reach, turn, height] = [-0.6122, 0.5017, 0.6407, 0.2645];
  const terms = Array.from({ length: points / 2 }, (_, j) => {
    const theta = ((2 * j + 1) * Math.PI) / points;
    const cotangent = 1 / Math.tan(turn * theta);
    const node = new Complex(shift + reach * theta * cotangent, height * theta).mul(points);
    const tangent = new Complex(reach * (cotangent - (turn * theta) / Math.sin(turn * theta) ** 2), height);
    // The lower half of the contour gives the conjugates, hence the 2.
    return { node, weight: node.exp().mul(tangent).mul(0, -2) };
  });
  return scaledRule(terms);
}

/** The Fourier series along a vertical line, summed by Euler's binomial averages (Abate and Whitt). It loses order/3 digits to rounding. */
export function euler(order: number): Inversion {
  const shares = new Float64Array(2 * order + 1).fill(1).fill(0.5, 0, 1);
  for (let k = 0, binomial = 1, tail = 0; k < order; binomial *= (order - k) / ++k)
    shares[2 * order - k] = tail += binomial / 2 ** order;
  return scaledRule(
    Array.from(shares, (share, k) => ({
      node: new Complex((order * Math.LN10) / 3, Math.PI * k),
      weight: new Complex((-1) ** k * share * 10 ** (order / 3), 0),
    })),
  );
}
