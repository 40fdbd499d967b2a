import { asColumn } from "./matrix.ts";
import type { Block, Workspace } from "./workspace.ts";

export interface Triangle {
  /** Which triangle of the block holds the entries. */
  part: "lower" | "upper";
  transposed?: boolean;
  /** Take the diagonal as ones. */
  unit?: boolean;
}

/** Overwrites b with inv(T)*b, where T is the leading triangle of `t` with as many rows as b. */
export function solveTriangular(space: Workspace, t: Block, triangle: Triangle, b: Block): void {
  const { part, transposed = false, unit = false } = triangle;
  const [down, across] = transposed ? [t.stride, 1] : [1, t.stride];
  const lower = (part === "lower") !== transposed;
  space.routines.solveTriangular(b.rows, b.columns, t.address, down, across, lower, unit, b.address, b.stride);
}

/** Applies the inverses of the triangles to a vector, in the order given. */
export function substitute(space: Workspace, t: Block, triangles: Triangle[], b: Float64Array): Float64Array {
  return space.temporarily(() => {
    const x = space.upload(asColumn(b));
    for (const triangle of triangles) solveTriangular(space, t, triangle, x);
    return space.column(x, 0).slice();
  });
}
