import type { DomainSpec } from "../../core/scene/schema.ts";

const [a, b, d] = [2, 1.9, 1];
const e = Math.sqrt(a * a - b * b);
const [min, max] = [
  [-3.8, -3.2, -1.8],
  [2.6, 3.2, 1.8],
];

/** A Dupin cyclide: a torus whose tube is thicker on one side. */
export const cyclide: DomainSpec = {
  type: "implicit",
  inside: `(x^2 + y^2 + z^2 + ${b}^2 - ${d}^2)^2 - 4*(${a}*x - sqrt(${a}^2 - ${b}^2)*${d})^2 - 4*${b}^2*y^2 < 0`,
  min,
  max,
};

function isInside([x, y, z]: number[]): boolean {
  return (x * x + y * y + z * z + b * b - d * d) ** 2 < 4 * (a * x - e * d) ** 2 + 4 * b * b * y * y;
}

function surfacePoint(s: number, t: number): number[] {
  const [cosS, cosT] = [Math.cos(s), Math.cos(t)];
  return [
    d * (e - a * cosS * cosT) + b * b * cosS,
    b * Math.sin(s) * (a - d * cosT),
    b * Math.sin(t) * (e * cosS - d),
  ].map((numerator) => numerator / (a - e * cosS * cosT));
}

/** Even steps along and around the tube, then a cubic lattice inside. `shift` moves both by that part of a step. */
export function cyclidePoints(along: number, around: number, step: number, shift = 0): number[][] {
  const angles = (count: number): number[] =>
    Array.from({ length: count }, (_, k) => (2 * Math.PI * (k + shift)) / count);
  const [xs, ys, zs] = min.map((low, axis) => {
    const length = Math.ceil((max[axis] - low) / step) + 1;
    return Array.from({ length }, (_, k) => (Math.floor(low / step) + k + shift) * step);
  });
  return [
    ...angles(along).flatMap((s) => angles(around).map((t) => surfacePoint(s, t))),
    ...xs.flatMap((x) => ys.flatMap((y) => zs.map((z) => [x, y, z]))).filter(isInside),
  ];
}
