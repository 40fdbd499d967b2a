import type { Bounds, Point } from "./points.ts";

/** A smooth piece of boundary near a point: its unit normal there, and how far the point lies along it. */
export interface Face {
  normal: Point;
  offset: number;
}

/** A smooth plane curve for t from 0 to 1. A closed one continues periodically. */
export interface Arc {
  at(t: number): Point;
  closed: boolean;
  straight: boolean;
}

/** A region given by one formula. */
export interface Primitive extends Bounds {
  kind: "box" | "ball" | "polygon" | "polar" | "implicit";
  /** Negative inside. */
  level(point: Point): number;
  /** The faces within `tolerance` of the point, with outward normals. */
  faces(point: Point, tolerance: number): Face[];
  /** In two dimensions: the boundary, split at its corners. */
  outline(): Arc[];
  /** In three dimensions: the corners, then points along the edges. */
  creases?(spacing: number): Point[];
}

export interface Combination extends Bounds {
  kind: "union" | "intersection" | "difference";
  parts: Shape[];
}

export type Shape = Primitive | Combination;

/** A difference is its first part without all the others. */
export function combine(kind: Combination["kind"], parts: Shape[]): Shape {
  if (parts.length === 1) return parts[0];
  const bounding = kind === "difference" ? parts.slice(0, 1) : parts;
  const [lower, upper] = kind === "union" ? [Math.min, Math.max] : [Math.max, Math.min];
  return {
    kind,
    parts,
    min: parts[0].min.map((_, axis) => lower(...bounding.map((part) => part.min[axis]))),
    max: parts[0].max.map((_, axis) => upper(...bounding.map((part) => part.max[axis]))),
  };
}

export function primitivesOf(shape: Shape): Primitive[] {
  return "parts" in shape ? shape.parts.flatMap(primitivesOf) : [shape];
}

/** Not to be trusted within rounding of any primitive's boundary; `Domain` settles those points. */
export function shapeContains(shape: Shape, point: Point): boolean {
  if (!("parts" in shape)) return shape.level(point) < 0;
  if (shape.kind === "union") return shape.parts.some((part) => shapeContains(part, point));
  return shape.parts.every((part, i) => shapeContains(part, point) === (i === 0 || shape.kind === "intersection"));
}
