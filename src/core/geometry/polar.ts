import { Differentiator } from "../expression/derivative.ts";
import { pointwise } from "../expression/evaluate.ts";
import type { Expression } from "../expression/tree.ts";
import { Refusal } from "../refusal.ts";
import { brief } from "../words.ts";
import { boundsOf, distance, type Point, toPoints, unit } from "./points.ts";
import type { Primitive } from "./shape.ts";

const turn = 2 * Math.PI;
const samples = 4096;

/** A star-shaped region. `radius` takes the angle, from 0 to 2*pi, as its first coordinate. */
export function polar(center: Point, radius: Expression, key: string): Primitive {
  const radiusAt = pointwise([radius]);
  const radiusAndSlope = pointwise([radius, new Differentiator().along(radius, 0)]);
  const angleOf = (point: Point): number => (Math.atan2(point[1] - center[1], point[0] - center[0]) + turn) % turn;
  const at = (t: number): Point => {
    const angle = turn * (t - Math.floor(t));
    const [r] = radiusAt([angle]);
    return [center[0] + r * Math.cos(angle), center[1] + r * Math.sin(angle)];
  };

  const radii = Array.from({ length: samples + 1 }, (_, i) => radiusAt([(turn * i) / samples])[0]);
  const bad = radii.findIndex((r) => !(r >= 0 && r < Infinity));
  if (bad >= 0)
    throw new Refusal(
      key,
      `the radius is ${brief(radii[bad])} at theta = ${brief((turn * bad) / samples, 3)}; it must be positive.`,
    );
  if (Math.abs(radii[0] - radii[samples]) > 1e-6 * Math.max(...radii)) {
    throw new Refusal(key, "the radius differs between theta = 0 and 2*pi, so the curve does not close.");
  }

  const { min, max } = boundsOf(
    toPoints(
      radii.map((_, i) => at(i / samples)),
      2,
    ),
  );
  return {
    kind: "polar",
    min,
    max,
    level: (point) => distance(point, center) - radiusAt([angleOf(point)])[0],
    faces(point, tolerance) {
      const angle = angleOf(point);
      const [r, rawSlope] = radiusAndSlope([angle]);
      const slope = Number.isFinite(rawSlope) ? rawSlope : 0;
      const [cosine, sine] = [Math.cos(angle), Math.sin(angle)];
      if (r <= tolerance)
        return distance(point, center) <= 2 * tolerance ? [{ normal: [cosine, sine], offset: 0 }] : [];
      const offset = ((distance(point, center) - r) * r) / Math.hypot(r, slope);
      return Math.abs(offset) > tolerance
        ? []
        : [{ normal: unit([r * cosine + slope * sine, r * sine - slope * cosine]), offset }];
    },
    outline: () => [{ at, closed: true, straight: false }],
  };
}
