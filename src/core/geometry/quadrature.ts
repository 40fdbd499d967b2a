import { between, distance, type Point } from "./points.ts";

/** A point of a quadrature rule. On an edge or boundary it also has the outward normal. */
export interface Sample {
  point: Point;
  weight: number;
  normal?: Point;
}

const gaussRules = new Map<number, [number, number][]>();

/** Gauss-Legendre points and weights on [0, 1], by Newton's method on the Legendre polynomial. */
export function gaussRule(count: number): [position: number, weight: number][] {
  const rule =
    gaussRules.get(count) ??
    Array.from({ length: count }, (_, i): [number, number] => {
      let [x, slope] = [-Math.cos((Math.PI * (i + 0.75)) / (count + 0.5)), 1];
      for (let pass = 0; pass < 8; pass++) {
        let [previous, value] = [1, x];
        for (let n = 2; n <= count; n++)
          [previous, value] = [value, ((2 * n - 1) * x * value - (n - 1) * previous) / n];
        slope = (count * (x * value - previous)) / (x * x - 1);
        x -= value / slope;
      }
      return [(1 + x) / 2, 1 / ((1 - x * x) * slope * slope)];
    });
  gaussRules.set(count, rule);
  return rule;
}

/** A tensor rule on a box in any dimension. */
export function boxRule(min: Point, max: Point, count: number): Sample[] {
  const rule = gaussRule(count);
  const samples: Sample[] = [];
  for (let k = 0; k < count ** min.length; k++) {
    const point = min.slice();
    let weight = 1;
    for (let axis = min.length - 1, rest = k; axis >= 0; axis--, rest = Math.floor(rest / count)) {
      const extent = max[axis] - min[axis];
      point[axis] += rule[rest % count][0] * extent;
      weight *= rule[rest % count][1] * extent;
    }
    samples.push({ point, weight });
  }
  return samples;
}

/** A directed piece of a plane boundary, with the inside on its left. */
export interface Segment {
  from: Point;
  to: Point;
}

export function outwardNormal({ from, to }: Segment): Point {
  const length = distance(from, to);
  return [(to[1] - from[1]) / length, (from[0] - to[0]) / length];
}

export function segmentRule(segment: Segment, count: number): Sample[] {
  const [length, normal] = [distance(segment.from, segment.to), outwardNormal(segment)];
  return gaussRule(count).map(([t, share]) => ({
    point: between(segment.from, segment.to, t),
    weight: share * length,
    normal,
  }));
}

/** Positive if the corners run anticlockwise. */
export function triangleArea(a: Point, b: Point, c: Point): number {
  return ((b[0] - a[0]) * (c[1] - a[1]) - (b[1] - a[1]) * (c[0] - a[0])) / 2;
}

/** A tensor rule collapsed onto a triangle, exact to degree 2*count - 2. Its weights have the sign of the area. */
export function triangleRule(apex: Point, { from, to }: Segment, count: number, across = count): Sample[] {
  const area = triangleArea(apex, from, to);
  return gaussRule(across).flatMap(([t, acrossShare]) =>
    gaussRule(count).map(([s, share]) => ({
      point: between(apex, between(from, to, t), s),
      weight: 2 * area * s * share * acrossShare,
    })),
  );
}
