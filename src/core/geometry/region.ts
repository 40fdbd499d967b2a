import { dot } from "../linalg/vector.ts";
import { type Bounds, distance, extentsOf, lengthOf, moved, type Point, unit } from "./points.ts";
import { type Face, type Primitive, primitivesOf, type Shape, shapeContains } from "./shape.ts";

/** A direction that no typed boundary runs along. */
const skew = [0.7548776662466927, 0.5698402909980532, 0.3247179572447461];

/** Answers where a point lies: inside, outside or on the boundary, and then with which normal. */
export class Region implements Bounds {
  readonly shape: Shape;
  readonly primitives: Primitive[];
  readonly dimension: number;
  readonly min: Point;
  readonly max: Point;
  readonly diameter: number;
  /** Points this close to the boundary are on it. Six typed digits are enough to hit it. */
  readonly tolerance: number;
  /** A step well above rounding and well below the tolerance. */
  readonly probeStep: number;

  constructor(shape: Shape) {
    this.shape = shape;
    this.primitives = primitivesOf(shape);
    this.dimension = shape.min.length;
    this.min = shape.min;
    this.max = shape.max;
    const extents = extentsOf(shape);
    this.diameter = lengthOf(extents);
    this.tolerance = Math.min(1e-6 * this.diameter, 1e-4 * Math.min(...extents));
    this.probeStep = Math.max(1e-3 * this.tolerance, 1e-12 * Math.max(lengthOf(shape.min), lengthOf(shape.max)));
  }

  /** Strictly inside, for a point that is not on the boundary. A tiny skew step decides seams between parts. */
  encloses(point: Point): boolean {
    return shapeContains(this.shape, moved(point, skew, 1e-2 * this.probeStep));
  }

  /** Inside or on the boundary. */
  contains(point: Point): boolean {
    return this.encloses(point) || this.facesAt(point).length > 0;
  }

  isInterior(point: Point): boolean {
    return this.encloses(point) && this.facesAt(point).length === 0;
  }

  /** 1 if stepping along `direction` leaves the region at this point, -1 if it enters, 0 if there is no boundary. */
  crossing(point: Point, direction: Point, step = this.probeStep): number {
    return Number(this.encloses(moved(point, direction, -step))) - Number(this.encloses(moved(point, direction, step)));
  }

  /** The faces of the boundary that meet at the point: none off the boundary, several at a corner. */
  facesAt(point: Point): Face[] {
    if (!("parts" in this.shape)) return this.shape.faces(point, this.tolerance);
    const faces: Face[] = [];
    for (const primitive of this.primitives) {
      for (const { normal, offset } of primitive.faces(point, this.tolerance)) {
        // A part's face counts only if, somewhere close by, it separates the inside of the whole from the outside.
        const foot = moved(point, normal, -offset);
        for (const tangent of tangentsOf(normal)) {
          const sign = this.crossing(moved(foot, tangent, 10 * this.tolerance), normal, 0.1 * this.tolerance);
          if (sign === 0) continue;
          const outward = normal.map((component) => sign * component + 0);
          if (faces.every((face) => distance(face.normal, outward) > 1e-4))
            faces.push({ normal: outward, offset: sign * offset });
          break;
        }
      }
    }
    return faces;
  }

  /** The outward unit normal, averaged at a corner; nothing for a point off the boundary. */
  normalAt(point: Point): Point | undefined {
    const normals = this.facesAt(point).map(({ normal }) => normal);
    if (normals.length <= 1) return normals[0];
    const sum = normals.reduce((a, b) => moved(a, b, 1));
    return dot(sum, sum) < 1e-8 ? normals[0] : unit(sum);
  }

  /** The nearest point of the boundary, for a point within the tolerance of it. */
  settle(point: Point): Point {
    const [face] = this.facesAt(point);
    return face ? moved(point, face.normal, -face.offset) : point;
  }

  /** Where the segment from a point inside to one outside meets the boundary. */
  boundaryBetween(inner: Point, outer: Point): Point {
    for (let pass = 0; pass < 60 && distance(inner, outer) > 10 * this.probeStep; pass++) {
      const middle = inner.map((value, axis) => (value + outer[axis]) / 2);
      if (this.encloses(middle)) inner = middle;
      else outer = middle;
    }
    return this.settle(inner);
  }
}

function tangentsOf(normal: Point): Point[] {
  if (normal.length === 1) return [[0]];
  if (normal.length === 2)
    return [
      [-normal[1], normal[0]],
      [normal[1], -normal[0]],
    ];
  const cross = (a: Point, b: Point): Point =>
    [0, 1, 2].map((k) => a[(k + 1) % 3] * b[(k + 2) % 3] - a[(k + 2) % 3] * b[(k + 1) % 3]);
  const first = unit(cross(normal, Math.abs(normal[0]) < 0.7 ? [1, 0, 0] : [0, 1, 0]));
  const second = cross(normal, first);
  return Array.from({ length: 8 }, (_, k) => {
    const angle = (Math.PI * (k + 0.3)) / 4;
    return first.map((component, axis) => component * Math.cos(angle) + second[axis] * Math.sin(angle));
  });
}
