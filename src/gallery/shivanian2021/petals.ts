import type { Point } from "../../core/geometry/points.ts";
import type { DomainSpec } from "../../core/scene/schema.ts";
import { mappedGrid } from "../solids/layouts.ts";

// The curve r = sin(a)*cos(2a), for a from 0 to pi. Its three petals meet at the origin.

export const petals: DomainSpec = {
  type: "implicit",
  inside: "(x^2 + y^2)^2 < y*(x^2 - y^2)",
  min: [-0.4, -1.05],
  max: [0.4, 0.2],
};

function onCurve(angle: number): number[] {
  const radius = Math.sin(angle) * Math.cos(2 * angle);
  return [radius * Math.cos(angle), radius * Math.sin(angle)];
}

const gap = ([x, y]: Point, [s, t]: Point): number => Math.hypot(x - s, y - t);

/** Evenly spaced along one petal, without the origin at its ends. */
function rimOf(from: number, to: number, spacing: number): number[][] {
  const fine = Array.from({ length: 2001 }, (_, k) => onCurve(from + ((to - from) * k) / 2000));
  let length = 0;
  const lengths = fine.map((point, k) => (length += gap(point, fine[k - 1] ?? point)));
  const count = Math.round(length / spacing);
  return Array.from(
    { length: count - 1 },
    (_, k) => fine[lengths.findIndex((own) => own >= ((k + 1) * length) / count)],
  );
}

/** The rim, and the points of a grid that are inside and more than half a spacing from it. */
export function petalNodes(perUnit: number): number[][] {
  const ends = [0, 0.25, 0.75, 1].map((share) => share * Math.PI);
  const rim = [[0, 0], ...ends.slice(1).flatMap((end, k) => rimOf(ends[k], end, 1 / perUnit))];
  const inside = mappedGrid([2 * perUnit + 1, 2 * perUnit + 1], (s, t) => [2 * s - 1, 2 * t - 1]).filter(
    ([x, y]) => (x * x + y * y) ** 2 < y * (x * x - y * y) && rim.every((point) => gap(point, [x, y]) > 0.5 / perUnit),
  );
  return [...rim, ...inside];
}
