import { noDerivative } from "../../expression/tree.ts";
import { NeighborSearch } from "../../geometry/neighbors.ts";
import type { Points } from "../../geometry/points.ts";
import { factorCholesky } from "../../linalg/cholesky.ts";
import { type Inverse, inverseOneNorm } from "../../linalg/condition.ts";
import { factorLu } from "../../linalg/lu.ts";
import { type Matrix, oneNorm, transpose, zeros } from "../../linalg/matrix.ts";
import { solveTriangular, type Triangle } from "../../linalg/triangular.ts";
import { concatenate, indexRange } from "../../linalg/vector.ts";
import { type Block, Workspace } from "../../linalg/workspace.ts";
import { complete } from "../../task.ts";
import type { TrialSpace } from "../space.ts";
import { type LocalBasis, nodeFinder } from "./basis.ts";

export interface CardinalBasis extends LocalBasis {
  /** Of the interpolation matrix; infinite if it is singular. */
  condition: number;
}

/** The transposed interpolation matrix as two triangles, after its rows are put in `order`. */
interface Triangles extends Inverse {
  block: Block;
  triangles: Triangle[];
  order: Int32Array;
}

/** Cholesky's factor holds the Newton basis at the nodes: its j-th function vanishes at all earlier nodes. */
function triangulate(memory: Workspace, matrix: Matrix, isDefinite: boolean): Triangles {
  const free = memory.mark();
  const cholesky = isDefinite && complete(factorCholesky(memory, memory.upload(matrix)));
  if (cholesky) {
    const triangles: Triangle[] = [{ part: "upper", transposed: true }, { part: "upper" }];
    return { ...cholesky, block: cholesky.factor, triangles, order: indexRange(matrix.rows) };
  }
  free();
  const lu = complete(factorLu(memory, memory.upload(transpose(matrix))));
  return { ...lu, block: lu.factors, triangles: [{ part: "lower", unit: true }, { part: "upper" }] };
}

/**
 * A global space of one field, in the basis whose coefficients are values at the nodes. The ill-conditioning is then dealt
 * with once, and does not enter every step of a run. `moments` are the space's polynomials at the nodes.
 */
export function cardinalBasis(
  space: TrialSpace,
  nodes: Points,
  moments: Matrix | undefined,
  isDefinite: boolean,
): CardinalBasis {
  const { size } = space;
  const { count } = nodes;
  const [columns, stencil] = [indexRange(size), indexRange(count)];
  const matrix = zeros(size, size);
  space.addMatrix({ matrix, row: 0, column: 0 }, nodes, [{ field: 0, derivative: noDerivative }], columns);
  for (let k = 0; k < size - count; k++)
    for (let j = 0; j < count; j++) matrix.data[count + k + j * size] = moments!.data[j + k * count];
  const memory = new Workspace();
  const factors = triangulate(memory, matrix, isDefinite);
  const search = new NeighborSearch(nodes);

  return {
    nodes,
    interpolates: true,
    condition: oneNorm(matrix) * inverseOneNorm(factors) || Infinity,
    nodeAt: nodeFinder(search),
    evaluate: (points, derivatives, values) =>
      space.evaluate(
        points,
        derivatives.map((derivative) => ({ field: 0, derivative })),
        factors.solveTransposed(concatenate([values, new Float64Array(size - count)])),
      ),
    shapesAt(sites, derivatives) {
      const shapes = Array.from({ length: sites.count }, () => ({
        stencil,
        values: new Float64Array(derivatives.length * count),
      }));
      derivatives.forEach((derivative, d) =>
        memory.temporarily(() => {
          const rows = zeros(sites.count, size);
          space.addMatrix({ matrix: rows, row: 0, column: 0 }, sites, [{ field: 0, derivative }], columns);
          const sides = memory.zeros(size, sites.count);
          const entries = memory.view(sides.address, size * sites.count);
          factors.order.forEach((j, place) => {
            for (let i = 0; i < sites.count; i++) entries[place + i * size] = rows.data[i + j * sites.count];
          });
          for (const triangle of factors.triangles) solveTriangular(memory, factors.block, triangle, sides);
          shapes.forEach(({ values }, i) => values.set(memory.column(sides, i).subarray(0, count), d * count));
        }),
      );
      return shapes;
    },
  };
}
