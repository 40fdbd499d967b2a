import { concatenate, gather } from "../linalg/vector.ts";

export type Point = readonly number[];

/** Many points, an array for each coordinate. `normals`, where present, are outward on the boundary and zero inside. */
export interface Points {
  count: number;
  axes: readonly Float64Array[];
  normals?: readonly Float64Array[];
}

export interface Bounds {
  min: Point;
  max: Point;
}

export function toPoints(list: readonly Point[], dimension: number): Points {
  const axes = Array.from({ length: dimension }, () => new Float64Array(list.length));
  for (let i = 0; i < list.length; i++) for (let axis = 0; axis < dimension; axis++) axes[axis][i] = list[i][axis];
  return { count: list.length, axes };
}

export function pointAt(points: Points, index: number): number[] {
  return points.axes.map((axis) => axis[index]);
}

export function toList(points: Points): number[][] {
  return Array.from({ length: points.count }, (_, i) => pointAt(points, i));
}

export function selectPoints(points: Points, indices: ArrayLike<number>): Points {
  const pick = (values: Float64Array): Float64Array => gather(values, indices);
  return { count: indices.length, axes: points.axes.map(pick), normals: points.normals?.map(pick) };
}

export function joinPoints(...parts: Points[]): Points {
  const join = (arrayOf: (part: Points, axis: number) => Float64Array): Float64Array[] =>
    parts[0].axes.map((_, axis) => concatenate(parts.map((part) => arrayOf(part, axis))));
  return {
    count: parts.reduce((sum, part) => sum + part.count, 0),
    axes: join((part, axis) => part.axes[axis]),
    normals: join((part, axis) => part.normals?.[axis] ?? new Float64Array(part.count)),
  };
}

export function isOnBoundary(points: Points, index: number): boolean {
  return points.normals?.some((axis) => axis[index] !== 0) ?? false;
}

/** The indices from 0 to count - 1 that pass a test. */
export function indicesWhere(count: number, test: (index: number) => boolean): Int32Array {
  const passing: number[] = [];
  for (let i = 0; i < count; i++) if (test(i)) passing.push(i);
  return new Int32Array(passing);
}

export function boundsOf(points: Points): Bounds {
  return {
    min: points.axes.map((axis) => axis.reduce((a, b) => Math.min(a, b), Infinity)),
    max: points.axes.map((axis) => axis.reduce((a, b) => Math.max(a, b), -Infinity)),
  };
}

export function extentsOf({ min, max }: Bounds): number[] {
  return max.map((high, axis) => high - min[axis]);
}

export function lengthOf(vector: Point): number {
  let sum = 0;
  for (const component of vector) sum += component * component;
  return Math.sqrt(sum);
}

export function distance(a: Point, b: Point): number {
  let sum = 0;
  for (let axis = 0; axis < a.length; axis++) sum += (a[axis] - b[axis]) ** 2;
  return Math.sqrt(sum);
}

/** point + amount*direction */
export function moved(point: Point, direction: Point, amount: number): number[] {
  return point.map((value, axis) => value + amount * direction[axis]);
}

/** The point a fraction t of the way from a to b; exactly a at 0, b at 1, and exact in coordinates they share. */
export function between(a: Point, b: Point, t: number): number[] {
  return a.map((value, axis) => (t === 1 ? b[axis] : value + t * (b[axis] - value)));
}

export function unit(vector: Point): number[] {
  const length = lengthOf(vector);
  return vector.map((component) => component / length);
}
