import { fromPlane, type Plane, toPlane } from "../plane.ts";
import { noDerivative } from "../../src/core/expression/tree.ts";
import type { TestRegion } from "../../src/core/forms/weak/test-regions.ts";
import { evenlySpaced } from "../../src/core/geometry/grid.ts";
import { extentsOf, type Point, pointAt, selectPoints, toPoints } from "../../src/core/geometry/points.ts";
import type { SparseMatrix } from "../../src/core/linalg/sparse/matrix.ts";
import { indexRange } from "../../src/core/linalg/vector.ts";
import type { Solution } from "../../src/core/scene/solution.ts";
import type { LocalParts } from "../../src/core/scene/methods/method.ts";
import { fieldValues } from "../../src/core/trial/trial-function.ts";

/** One node of a local method, close up. */
export interface StencilPicture {
  node: number;
  center: Point;
  /** The nodes that its shape functions are built from, and any others in its row of the matrix, with their entry there. */
  members: { point: Point; weight: number; isGhost: boolean }[];
  /** What its row imposes. */
  role: "equation" | "boundary";
  region?: TestRegion;
  /** The background triangles at the node. */
  triangles: Point[][];
  /** Its shape function on a raster round it, bottom row first; NaN outside the domain. An interval has one row. */
  shape: { across: Float64Array; up: Float64Array; values: Float64Array };
}

/** How many entries of the matrix fall in each cell of a raster, with the unknowns sorted along the longest axis. */
export interface Sparsity {
  size: number;
  entries: number;
  cells: number;
  counts: Uint32Array;
}

function shapeAround(
  { model: { domain }, space }: Solution,
  column: number,
  field: number,
  plane: Plane,
  points: Point[],
): StencilPicture["shape"] {
  const places = points.map((point) => toPlane(plane, point));
  const reach =
    1.3 *
    Math.max(
      ...places.map(([x, y]) => Math.max(Math.abs(x - places[0][0]), Math.abs(y - places[0][1]))),
      1e-3 * domain.diameter,
    );
  const line = (k: number, count: number): Float64Array =>
    evenlySpaced(Math.max(plane.min[k], places[0][k] - reach), Math.min(plane.max[k], places[0][k] + reach), count);
  const [across, up] = domain.dimension === 1 ? [line(0, 400), Float64Array.of(0)] : [line(0, 56), line(1, 56)];
  const raster = Array.from(up).flatMap((y) =>
    Array.from(across, (x) => fromPlane({ ...plane, origin: points[0] }, [x, y])),
  );
  const inside = raster.flatMap((point, k) => (domain.contains(point) ? [k] : []));
  const coefficients = new Float64Array(space.size);
  coefficients[column] = 1;
  const found = fieldValues(
    { space, coefficients },
    field + 1,
    toPoints(
      inside.map((k) => raster[k]),
      domain.dimension,
    ),
  )[field];
  const values = new Float64Array(raster.length).fill(NaN);
  inside.forEach((k, i) => (values[k] = found[i]));
  return { across, up, values };
}

/** The row's entries for the nodes of its own field. */
function ownEntries(
  { starts, indices, values }: SparseMatrix,
  { space }: LocalParts,
  field: number,
  node: number,
): Map<number, number> {
  const [first, end] = [space.starts[field], space.starts[field + 1]];
  const entries = new Map<number, number>();
  for (let k = starts[first + node]; k < starts[first + node + 1]; k++) {
    if (indices[k] >= first && indices[k] < end) entries.set(indices[k] - first, values[k]);
  }
  return entries;
}

export function stencilOf(solution: Solution, node: number, field: number, plane: Plane): StencilPicture | undefined {
  const { local, system, form } = solution.discretization;
  const { nodes } = solution.model;
  if (!local || node >= nodes.count) return undefined;
  const basis = local.space.bases[field];
  const weights = ownEntries(system.sparse!.matrix, local, field, node);
  const [{ stencil }] = basis.shapesAt({ ...selectPoints(nodes, [node]), owners: [node] }, [noDerivative]);
  const members = [...new Set([node, ...stencil, ...weights.keys()])].map((index) => ({
    point: pointAt(basis.nodes, index),
    weight: weights.get(index) ?? 0,
    isGhost: index >= nodes.count,
  }));
  const { mesh } = local;
  return {
    node,
    center: members[0].point,
    members,
    role: form.groups.find((group) => group.field === field && group.indices.includes(node))?.role ?? "equation",
    region: local.regions?.regionOf(node),
    triangles:
      mesh?.cells.filter((cell) => cell.includes(node)).map((cell) => cell.map((vertex) => mesh.vertices[vertex])) ??
      [],
    shape: shapeAround(
      solution,
      local.space.starts[field] + node,
      field,
      plane,
      members.map(({ point }) => point),
    ),
  };
}

const mostCells = 250;

export function sparsityOf({ discretization: { system }, model }: Solution): Sparsity | undefined {
  if (!system.sparse) return undefined;
  const { matrix, axes } = system.sparse;
  const extents = extentsOf(model.domain);
  const along = axes[extents.indexOf(Math.max(...extents))];
  const cells = Math.min(mostCells, matrix.rows);
  const cellOf = new Int32Array(matrix.rows);
  indexRange(matrix.rows)
    .toSorted((i, j) => along[i] - along[j])
    .forEach((unknown, rank) => (cellOf[unknown] = (rank * cells) / matrix.rows));
  const counts = new Uint32Array(cells * cells);
  for (let row = 0; row < matrix.rows; row++) {
    for (let k = matrix.starts[row]; k < matrix.starts[row + 1]; k++)
      counts[cellOf[row] * cells + cellOf[matrix.indices[k]]]++;
  }
  return { size: matrix.rows, entries: matrix.indices.length, cells, counts };
}
