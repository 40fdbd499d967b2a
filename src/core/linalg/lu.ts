import type { Task } from "../task.ts";
import type { Inverse } from "./condition.ts";
import { indexRange, gather } from "./vector.ts";
import { substitute } from "./triangular.ts";
import type { Block, Workspace } from "./workspace.ts";

/** Row `order[i]` of A is row i of L*U. */
export interface Lu extends Inverse {
  factors: Block;
  order: Int32Array;
  /** A pivot is exactly zero, so solving would divide by it. */
  singular: boolean;
}

const panelWidth = 128;

/** Factors a square block in place, with partial pivoting. */
export function* factorLu(space: Workspace, a: Block): Task<Lu> {
  const n = a.rows;
  const pivots = space.reserve(n);
  for (let k = 0; k < n; k += panelWidth) {
    yield { stage: "Factoring", fraction: 1 - (1 - k / n) ** 3 };
    space.routines.luStep(n, a.address, a.stride, pivots, k, Math.min(n, k + panelWidth), 0, n);
  }
  const order = indexRange(n);
  space.integers(pivots, n).forEach((other, i) => {
    [order[i], order[other]] = [order[other], order[i]];
  });
  return {
    size: n,
    factors: a,
    order,
    singular: order.some((_, i) => space.entry(a, i, i) === 0),
    solve: (b) => substitute(space, a, [{ part: "lower", unit: true }, { part: "upper" }], gather(b, order)),
    solveTransposed(b) {
      const transposed = true;
      const permuted = substitute(
        space,
        a,
        [
          { part: "upper", transposed },
          { part: "lower", unit: true, transposed },
        ],
        b,
      );
      const x = new Float64Array(n);
      order.forEach((row, i) => (x[row] = permuted[i]));
      return x;
    },
  };
}
