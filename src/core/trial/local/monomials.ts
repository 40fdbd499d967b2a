import type { Derivative } from "../../expression/tree.ts";
import type { Point, Points } from "../../geometry/points.ts";

/** Coordinates centered on a stencil and divided by its size. */
export interface Frame {
  center: Point;
  scale: number;
}

/** Writes a derivative of each monomial, at the point (x, y, z), to `out[offset + k*step]`. */
export function writeMonomials(
  terms: readonly Derivative[],
  x: number,
  y: number,
  z: number,
  by: Derivative,
  out: Float64Array,
  offset: number,
  step: number,
): void {
  for (let k = 0; k < terms.length; k++) {
    const term = terms[k];
    out[offset + k * step] =
      powerDerivative(x, term[0], by[0]) * powerDerivative(y, term[1], by[1]) * powerDerivative(z, term[2], by[2]);
  }
}

function powerDerivative(x: number, power: number, times: number): number {
  let value = 1;
  for (let k = 0; k < times; k++) value *= power - k;
  for (let k = times; k < power; k++) value *= x;
  return value;
}

/** Coordinate `axis` of a point in a frame; 0 beyond the dimension. */
export function inFrame({ axes }: Points, index: number, axis: number, { center, scale }: Frame): number {
  return axis < axes.length ? (axes[axis][index] - center[axis]) / scale : 0;
}

/** The monomials at the stencil's nodes, a row of `terms.length` entries for each node. */
export function monomialRows(
  terms: readonly Derivative[],
  nodes: Points,
  stencil: ArrayLike<number>,
  frame: Frame,
): Float64Array {
  const rows = new Float64Array(stencil.length * terms.length);
  const value: Derivative = [0, 0, 0];
  for (let j = 0; j < stencil.length; j++) {
    const node = stencil[j];
    writeMonomials(
      terms,
      inFrame(nodes, node, 0, frame),
      inFrame(nodes, node, 1, frame),
      inFrame(nodes, node, 2, frame),
      value,
      rows,
      j * terms.length,
      1,
    );
  }
  return rows;
}
