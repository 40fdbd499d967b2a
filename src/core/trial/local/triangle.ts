import { cellFinder, centroidOf, type Mesh } from "../../geometry/mesh.ts";
import { pointAt, type Points } from "../../geometry/points.ts";
import { oneNorm } from "../../linalg/matrix.ts";
import { smallLu } from "../../linalg/small-lu.ts";
import { sumAbs } from "../../linalg/vector.ts";
import { monomialExponents } from "../polynomial-space.ts";
import type { LocalBasis } from "./basis.ts";
import { type Frame, monomialRows } from "./monomials.ts";
import { polynomialShapes, type ShapeEvaluator } from "./polynomial-shapes.ts";

/** Six nodes whose matrix has a larger condition number are too close to a conic, and the triangle stays linear. */
const worstCondition = 1e3;

function conditionOf(matrix: Float64Array, n: number): number {
  const norm = oneNorm({ rows: n, columns: n, data: matrix });
  const solve = smallLu(matrix, n, 0);
  if (!solve) return Infinity;
  const column = new Float64Array(n);
  let inverseNorm = 0;
  for (let j = 0; j < n; j++) {
    column.fill(0)[j] = 1;
    inverseNorm = Math.max(inverseNorm, sumAbs(solve(column)));
  }
  return norm * inverseNorm;
}

/**
 * Degree 1 gives the hat functions of finite elements. With degree 2 an inner triangle takes the quadratic through its
 * vertices and the far vertices of its three neighbors; these pieces jump across the sides.
 */
export function triangleBasis(nodes: Points, mesh: Mesh, degree: 1 | 2): LocalBasis {
  const { cells, neighbors, sizes } = mesh;
  const dimension = nodes.axes.length;
  const [linear, quadratic] = [1, 2].map((highest) => monomialExponents(dimension, highest));
  const findCell = cellFinder(mesh);

  function shapesOn(index: number): ShapeEvaluator {
    const cell = cells[index];
    const frame: Frame = { center: centroidOf(mesh, index), scale: (2 * sizes[index]) ** (1 / dimension) };
    if (degree === 2 && dimension === 2 && !neighbors[index].includes(-1)) {
      const six = new Int32Array([
        ...cell,
        ...neighbors[index].map((other) => cells[other].find((vertex) => !cell.includes(vertex))!),
      ]);
      if (conditionOf(monomialRows(quadratic, nodes, six, frame), 6) <= worstCondition)
        return polynomialShapes(quadratic, nodes, six, frame, 0)!;
    }
    return polynomialShapes(linear, nodes, new Int32Array(cell), frame, 0)!;
  }

  return {
    nodes,
    interpolates: true,
    shapesAt(sites, derivatives) {
      const known = new Map<number, ShapeEvaluator>();
      return Array.from({ length: sites.count }, (_, i) => {
        const cell = sites.cells?.[i] ?? findCell(pointAt(sites, i));
        if (!known.has(cell)) known.set(cell, shapesOn(cell));
        return known.get(cell)!(sites, i, derivatives);
      });
    },
  };
}
