import type { Derivative } from "../../expression/tree.ts";
import type { NeighborSearch } from "../../geometry/neighbors.ts";
import type { Point, Points } from "../../geometry/points.ts";
import { Refusal } from "../../refusal.ts";
import { briefPoint } from "../../words.ts";

/** Points at which shape functions are wanted. A point may name the node whose stencil it uses, or the mesh cell it lies in. */
export interface Sites extends Points {
  owners?: ArrayLike<number>;
  cells?: ArrayLike<number>;
}

/** The shape functions that do not vanish at one point. Derivative d of function `stencil[j]` is `values[d*stencil.length + j]`. */
export interface Shapes {
  stencil: Int32Array;
  values: Float64Array;
}

/** One shape function for each node, each zero beyond the node's neighborhood. */
export interface LocalBasis {
  nodes: Points;
  /** Each function is 1 at its node and 0 at the others, so coefficients are nodal values. */
  interpolates: boolean;
  /** Of a basis that interpolates: the node that lies at a point, or -1. It spares finding the functions there. */
  nodeAt?(point: Point): number;
  /** Of a basis whose functions all overlap: a quicker way to the derivatives of one combination. */
  evaluate?(points: Points, derivatives: readonly Derivative[], coefficients: Float64Array): Float64Array[];
  shapesAt(sites: Sites, derivatives: readonly Derivative[]): Shapes[];
}

/** A basis's `nodeAt`, from a search among its nodes. */
export function nodeFinder(search: NeighborSearch): (point: Point) => number {
  return (point) => {
    const [{ index, distance }] = search.nearest(point, 1);
    return distance === 0 ? index : -1;
  };
}

/** The value and then the gradient. */
export function valueAndGradient(dimension: number): Derivative[] {
  const all: Derivative[] = [
    [0, 0, 0],
    [1, 0, 0],
    [0, 1, 0],
    [0, 0, 1],
  ];
  return all.slice(0, dimension + 1);
}

export function deficientStencil(point: Point, degree: number): Refusal {
  const reason =
    `no stencil at ${briefPoint(point)} can be solved, however far it grows: the nodes there coincide, or do not determine ` +
    `polynomials of degree ${degree}. Add nodes near it, or lower the degree.`;
  const remedies = degree > 1 ? [{ label: `Use degree ${degree - 1}`, set: { "method.degree": degree - 1 } }] : [];
  return new Refusal("nodes", reason, { places: [point], remedies });
}
