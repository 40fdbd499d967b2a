import type { Lu } from "./lu.ts";
import { solveTriangular, type Triangle } from "./triangular.ts";
import { type Block, subBlock, type Workspace } from "./workspace.ts";

const panelWidth = 32;

/** The inverse of a lower triangle. Each panel of the identity is zero above its diagonal, which saves two thirds of the work. */
function invertLower(space: Workspace, factors: Block, triangle: Triangle): Block {
  const n = factors.rows;
  const inverse = space.zeros(n, n);
  for (let j = 0; j < n; j++) space.column(inverse, j)[j] = 1;
  for (let k = 0; k < n; k += panelWidth) {
    solveTriangular(
      space,
      subBlock(factors, k, k),
      triangle,
      subBlock(inverse, k, k, n - k, Math.min(panelWidth, n - k)),
    );
  }
  return inverse;
}

/** The diagonal of inv(A) = inv(U)*inv(L)*P, for as much work again as the factorization took. */
export function inverseDiagonal(space: Workspace, { factors, order, size }: Lu): Float64Array {
  return space.temporarily(() => {
    const lower = invertLower(space, factors, { part: "lower", unit: true });
    const upper = invertLower(space, factors, { part: "upper", transposed: true });
    const diagonal = new Float64Array(size);
    order.forEach((j, i) => {
      const from = Math.max(i, j);
      diagonal[j] = space.routines.dot(size - from, subBlock(upper, from, j).address, subBlock(lower, from, i).address);
    });
    return diagonal;
  });
}
