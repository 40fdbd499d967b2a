import { between, distance, type Point, unit } from "./points.ts";
import type { Arc, Face, Primitive } from "./shape.ts";

function segments(vertices: readonly Point[]): Arc[] {
  return vertices.map((from, i) => ({
    at: (t) => between(from, vertices[(i + 1) % vertices.length], t),
    closed: false,
    straight: true,
  }));
}

export function box(min: Point, max: Point): Primitive {
  const level = (point: Point): number => {
    let excess = -Infinity;
    for (let axis = 0; axis < min.length; axis++)
      excess = Math.max(excess, min[axis] - point[axis], point[axis] - max[axis]);
    return excess;
  };
  return {
    kind: "box",
    min,
    max,
    level,
    faces(point, tolerance) {
      if (Math.abs(level(point)) > tolerance) return [];
      const direction = (axis: number, sign: number): Point => min.map((_, other) => (other === axis ? sign : 0));
      return point
        .flatMap((value, axis): Face[] => [
          { normal: direction(axis, -1), offset: min[axis] - value },
          { normal: direction(axis, 1), offset: value - max[axis] },
        ])
        .filter(({ offset }) => Math.abs(offset) <= tolerance);
    },
    outline: () => segments([min, [max[0], min[1]], max, [min[0], max[1]]]),
    creases(spacing) {
      const corner = (bits: number): Point => min.map((low, axis) => (bits & (1 << axis) ? max[axis] : low));
      const points = Array.from({ length: 8 }, (_, bits) => corner(bits));
      for (let bits = 0; bits < 8; bits++) {
        for (let axis = 0; axis < 3; axis++) {
          const steps = bits & (1 << axis) ? 0 : Math.round((max[axis] - min[axis]) / spacing);
          for (let k = 1; k < steps; k++) points.push(between(corner(bits), corner(bits | (1 << axis)), k / steps));
        }
      }
      return points;
    },
  };
}

export function ball(center: Point, radius: number): Primitive {
  const level = (point: Point): number => distance(point, center) - radius;
  const at = (t: number): Point => [
    center[0] + radius * Math.cos(2 * Math.PI * t),
    center[1] + radius * Math.sin(2 * Math.PI * t),
  ];
  return {
    kind: "ball",
    min: center.map((value) => value - radius),
    max: center.map((value) => value + radius),
    level,
    faces(point, tolerance) {
      const offset = level(point);
      return Math.abs(offset) > tolerance
        ? []
        : [{ normal: unit(point.map((value, axis) => value - center[axis])), offset }];
    },
    outline: () => [{ at, closed: true, straight: false }],
  };
}

/** Positive when c lies to the left of the line from a to b. */
function turn(a: Point, b: Point, c: Point): number {
  return (b[0] - a[0]) * (c[1] - a[1]) - (b[1] - a[1]) * (c[0] - a[0]);
}

export function signedArea(vertices: readonly Point[]): number {
  return vertices.reduce(
    (sum, vertex, i) => sum + turn(vertices[0], vertex, vertices[(i + 1) % vertices.length]) / 2,
    0,
  );
}

/** The first two sides of a polygon that cross, by the vertices they start from. */
export function crossingSides(vertices: readonly Point[]): [number, number] | undefined {
  for (let i = 0; i < vertices.length; i++) {
    for (let j = i + 2; j < vertices.length; j++) {
      const [a, b, c, d] = [vertices[i], vertices[i + 1], vertices[j], vertices[(j + 1) % vertices.length]];
      if (turn(a, b, c) * turn(a, b, d) < 0 && turn(c, d, a) * turn(c, d, b) < 0) return [i, j];
    }
  }
  return undefined;
}

/** A simple polygon, with its vertices in either order. */
export function polygon(vertices: readonly Point[]): Primitive {
  const orientation = Math.sign(signedArea(vertices));
  const sides = vertices.map((from, i) => {
    const to = vertices[(i + 1) % vertices.length];
    const [dx, dy] = unit([to[0] - from[0], to[1] - from[1]]);
    return { from, to, dx, dy, length: distance(from, to), normal: [orientation * dy + 0, 0 - orientation * dx] };
  });
  const extreme = (pick: (a: number, b: number) => number): Point =>
    [0, 1].map((axis) => vertices.map((vertex) => vertex[axis]).reduce((a, b) => pick(a, b)));
  return {
    kind: "polygon",
    min: extreme(Math.min),
    max: extreme(Math.max),
    level(point) {
      let sign = 1;
      for (const { from, to } of sides) {
        if (from[1] > point[1] !== to[1] > point[1] && turn(from, to, point) > 0 === to[1] > from[1]) sign = -sign;
      }
      return sign;
    },
    faces(point, tolerance) {
      const near: Face[] = [];
      for (const { from, dx, dy, length, normal } of sides) {
        const offset = (point[0] - from[0]) * normal[0] + (point[1] - from[1]) * normal[1];
        const along = (point[0] - from[0]) * dx + (point[1] - from[1]) * dy;
        if (Math.abs(offset) <= tolerance && along >= -tolerance && along <= length + tolerance)
          near.push({ normal, offset });
      }
      return near;
    },
    outline: () => segments(vertices),
  };
}
