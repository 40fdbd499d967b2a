import { orderOf } from "../../../expression/tree.ts";
import { collocate } from "../../../forms/collocation.ts";
import { cellFinder, centroidOf, type Mesh } from "../../../geometry/mesh.ts";
import { between, joinPoints, type Point, type Points, toPoints } from "../../../geometry/points.ts";
import { cellRadius, rimSides } from "../../../geometry/refined-nodes.ts";
import { maxAbs } from "../../../linalg/vector.ts";
import { expressionValues, fieldValues } from "../../../trial/trial-function.ts";
import { residualsOf } from "../../diagnosis/residuals.ts";
import { hiddenSpikes } from "../../diagnosis/spikes.ts";
import type { Solution } from "../../solution.ts";

/** Where a cell is sampled besides its centroid: on its part of the boundary and just inside, and at narrow spikes of a source. */
function furtherSites({ model }: Solution, mesh: Mesh, centroids: Points): { point: Point; cell: number }[] {
  const { domain } = model;
  const cellOf = cellFinder(mesh);
  const rim =
    domain.dimension === 1
      ? domain.corners.map((middle) => ({ middle, cell: cellOf(middle) }))
      : rimSides(domain, mesh);
  return [
    ...rim.flatMap(({ middle, cell }) =>
      [0, 0.2].map((depth) => ({ point: between(middle, centroidOf(mesh, cell), depth), cell })),
    ),
    ...hiddenSpikes(model, centroids).map((point) => ({ point, cell: cellOf(point) })),
  ];
}

/**
 * For each cell, the largest residual in it, turned into the change of the solution that would cancel it over a cell of
 * this size, and given as a share of the solution's size. For interpolation that is the error itself.
 */
export function residualIndicator(solution: Solution, mesh: Mesh): { sites: Points; values: Float64Array } {
  const { problem, domain, nodes } = solution.model;
  const sites = toPoints(
    mesh.cells.map((_, cell) => centroidOf(mesh, cell)),
    domain.dimension,
  );
  const further = furtherSites(solution, mesh, sites);
  const points = joinPoints(sites, domain.withNormals(further.map(({ point }) => point)));
  const radii = mesh.cells.map((_, cell) => cellRadius(mesh, cell));
  const sizes = fieldValues(solution, problem.fields.length, nodes).map(maxAbs);
  const floor = 1e-4 * Math.max(...sizes) || 1;

  const values = new Float64Array(sites.count);
  for (const { group, values: residuals } of residualsOf(
    collocate(problem, points, { skipNonFinite: true }),
    solution,
  )) {
    const { terms } = group.relation;
    const slopes = expressionValues(
      solution,
      terms.map(({ coefficient }) => coefficient),
      group.points,
    );
    group.indices.forEach((site, i) => {
      const cell = site < sites.count ? site : further[site - sites.count].cell;
      const strength = terms.reduce(
        (sum, { field, derivative }, k) =>
          sum + (Math.abs(slopes[k][i]) * Math.max(sizes[field], floor)) / radii[cell] ** orderOf(derivative),
        0,
      );
      const share = Math.abs(residuals[i]) / strength;
      if (share > values[cell] && share < Infinity) values[cell] = share;
    });
  }
  return { sites, values };
}
