import { evaluate } from "../../src/core/expression/evaluate.ts";
import { atTime } from "../../src/core/expression/in-time.ts";
import type { Domain } from "../../src/core/geometry/domain.ts";
import { balancedCounts, evenlySpaced, tensorGrid } from "../../src/core/geometry/grid.ts";
import { extentsOf, indicesWhere, pointAt, type Points, selectPoints } from "../../src/core/geometry/points.ts";
import { difference, indexRange, isAllFinite } from "../../src/core/linalg/vector.ts";
import type { Solution } from "../../src/core/scene/solution.ts";
import { type Cells, type PointData, writeVtk } from "../../src/io/vtk.ts";
import { meshOf } from "./mesh.ts";
import { plottableDefinitions, quantityOf, quantityValues } from "./quantity.ts";

/** Those cells of a grid, in one or three dimensions, whose corners all lie in the domain. */
function gridCells(domain: Domain, total: number): [Points, Cells] {
  const counts = balancedCounts(extentsOf(domain), total);
  const grid = tensorGrid(counts.map((count, axis) => evenlySpaced(domain.min[axis], domain.max[axis], count)));
  const inside = indicesWhere(grid.count, (i) => domain.contains(pointAt(grid, i)));
  const numbers = new Int32Array(grid.count).fill(-1);
  inside.forEach((index, k) => (numbers[index] = k));
  const [row, layer] = [counts[0], counts[0] * counts[1]];
  const isLine = domain.dimension === 1;
  const offsets = isLine ? [0, 1] : [0, layer].flatMap((up) => [up, up + 1, up + row + 1, up + row]);
  const corners = Array.from(inside)
    .filter((index) => pointAt(grid, index).every((value, axis) => value < domain.max[axis]))
    .map((index) => offsets.map((offset) => numbers[index + offset]))
    .filter((cell) => !cell.includes(-1))
    .flat();
  const points = selectPoints(grid, inside);
  if (corners.length === 0) return [points, { kind: "vertex", corners: indexRange(points.count) }];
  return [points, { kind: isLine ? "line" : "hexahedron", corners }];
}

function cellsOf(domain: Domain): [Points, Cells] {
  if (domain.dimension !== 2) return gridCells(domain, domain.dimension === 1 ? 1001 : 41 ** 3);
  const { vertices, triangles } = meshOf(domain, { axis: 2, fraction: 0 }, 110);
  return [vertices, { kind: "triangle", corners: triangles }];
}

/** Every field and definition over the domain, with its error where that is known, as a VTK file. */
export function fieldFile(solution: Solution): string {
  const { model } = solution;
  const { fields } = model.problem;
  const [points, cells] = cellsOf(model.domain);
  const quantities = [
    ...fields.map((_, field) => quantityOf(model, field)),
    ...plottableDefinitions(model).map((name) => quantityOf(model, 0, name)),
  ];
  const values = quantities.map((quantity) => quantityValues(solution, quantity, points));
  const data = quantities.flatMap(({ name, exact }, k): PointData[] => [
    { name, components: [values[k]] },
    ...(exact
      ? [
          {
            name: `${name}.error`,
            components: [difference(values[k], evaluate(atTime(exact, solution.time ?? 0), points))],
          },
        ]
      : []),
  ]);
  // ParaView warps a body, or draws arrows, only by a vector.
  if (fields.length > 1 && fields.length === model.domain.dimension)
    data.push({ name: fields.join("-"), components: values.slice(0, fields.length) });
  const finite = data.filter(({ components }) => components.every(isAllFinite));
  return writeVtk(model.scene.title ?? "Meshless Lab", points, cells, finite);
}
