import type { Derivative } from "../../expression/tree.ts";
import type { Point, Points } from "../../geometry/points.ts";

/** Coordinates centered on a stencil and divided by its size. */
export interface Frame {
  center: Point;
  scale: number;
}

const [ofX, ofY, ofZ] = [0, 1, 2].map(() => new Float64Array(64));

/** Writes a derivative of each monomial, at the point (x, y, z), to `out[offset + k]`. */
export function writeMonomials(
  terms: readonly Derivative[],
  x: number,
  y: number,
  z: number,
  by: Derivative,
  out: Float64Array,
  offset: number,
): void {
  let highest = 0;
  for (let k = 0; k < terms.length; k++) highest = Math.max(highest, terms[k][0], terms[k][1], terms[k][2]);
  writePowers(x, highest, by[0], ofX);
  writePowers(y, highest, by[1], ofY);
  writePowers(z, highest, by[2], ofZ);
  for (let k = 0; k < terms.length; k++) {
    const term = terms[k];
    out[offset + k] = ofX[term[0]] * ofY[term[1]] * ofZ[term[2]];
  }
}

/** Entry p becomes a derivative of x^p. */
function writePowers(x: number, highest: number, times: number, out: Float64Array): void {
  let value = 1;
  for (let power = 0; power <= highest; power++) {
    let factor = 1;
    for (let k = 0; k < times; k++) factor *= power - k;
    out[power] = factor * value;
    if (power >= times) value *= x;
  }
}

/** Within one array, writes a column for each monomial from the three columns of coordinates at `from`. */
export function tabulateMonomials(
  terms: readonly Derivative[],
  columns: Float64Array,
  from: number,
  rows: number,
  stride: number,
  to: number,
): void {
  for (let k = 0; k < terms.length; k++, to += stride) {
    for (let i = 0; i < rows; i++) columns[to + i] = 1;
    for (let axis = 0, x = from; axis < 3; axis++, x += stride) {
      for (let times = terms[k][axis]; times > 0; times--) {
        for (let i = 0; i < rows; i++) columns[to + i] *= columns[x + i];
      }
    }
  }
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
    );
  }
  return rows;
}
