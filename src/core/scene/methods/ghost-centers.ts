import type { Collocation } from "../../forms/collocation.ts";
import type { Domain } from "../../geometry/domain.ts";
import { NeighborSearch } from "../../geometry/neighbors.ts";
import { distance, joinPoints, moved, type Point, pointAt, type Points, toPoints } from "../../geometry/points.ts";

/**
 * The nodes, and one more center outside the domain for each extra row that a field has at a boundary node. That keeps
 * the system square when a node carries two conditions.
 */
export function withGhostCenters(domain: Domain, nodes: Points, form: Collocation, field: number): Points {
  const rowsAt = new Int32Array(nodes.count);
  for (const group of form.groups) if (group.field === field) for (const index of group.indices) rowsAt[index]++;
  if (rowsAt.every((rows) => rows <= 1)) return nodes;

  const search = new NeighborSearch(nodes);
  const ghosts: Point[] = [];
  rowsAt.forEach((rows, i) => {
    if (rows <= 1) return;
    const node = pointAt(nodes, i);
    const normal = nodes.normals!.map((component) => component[i]);
    const spacing = search.nearest(node, domain.dimension + 1).at(-1)!.distance || domain.diameter;
    // In a hole or a notch there is less room, and the ghosts of facing nodes must not meet.
    const isClear = (step: number): boolean => {
      const beyond = moved(node, normal, (rows - 0.5) * step);
      const first = moved(node, normal, step);
      const hasRoom = !domain.encloses(beyond) && search.distanceTo(beyond) > 0.6 * distance(beyond, node);
      return hasRoom && ghosts.every((ghost) => distance(ghost, first) > 0.4 * step);
    };
    let step = spacing;
    while (step > spacing / 20 && !isClear(step)) step *= 0.6;
    for (let layer = 1; layer < rows; layer++) ghosts.push(moved(node, normal, layer * step));
  });
  return joinPoints(nodes, toPoints(ghosts, domain.dimension));
}
