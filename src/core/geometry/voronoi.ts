import { dot } from "../linalg/vector.ts";
import { NeighborSearch } from "./neighbors.ts";
import { lengthOf, moved, type Point, type Points, toList } from "./points.ts";

/** The center of the sphere through the origin and the ends of these edges; nothing if they are nearly dependent. */
function circumcenter(edges: Point[]): Point | undefined {
  let center: Point = edges[0].map(() => 0);
  const directions: Point[] = [];
  for (const edge of edges) {
    const fresh = directions.reduce(
      (rest, direction) => moved(rest, direction, -dot(rest, direction) / dot(direction, direction)),
      edge,
    );
    if (lengthOf(fresh) <= 1e-8 * lengthOf(edge)) return undefined;
    center = moved(center, fresh, (dot(edge, edge) / 2 - dot(center, edge)) / dot(fresh, edge));
    directions.push(fresh);
  }
  return center;
}

function subsets<Item>(items: Item[], size: number): Item[][] {
  return size === 0
    ? [[]]
    : items.flatMap((item, i) => subsets(items.slice(i + 1), size - 1).map((rest) => [item, ...rest]));
}

/**
 * The vertices of the Voronoi diagram in one to three dimensions: the centers of empty spheres through d + 1 points.
 * Only spheres among near neighbors are tried, which misses vertices far outside the points. A vertex may repeat.
 */
export function voronoiVertices(points: Points): Point[] {
  const dimension = points.axes.length;
  const list = toList(points);
  const search = new NeighborSearch(points);
  return list.flatMap((point) => {
    const edges = search
      .nearest(point, [8, 14, 14][dimension - 1])
      .slice(1)
      .map(({ index }) => moved(list[index], point, -1));
    return subsets(edges, dimension).flatMap((chosen) => {
      const offset = circumcenter(chosen);
      if (!offset) return [];
      const vertex = moved(point, offset, 1);
      return search.distanceTo(vertex) > (1 - 1e-9) * lengthOf(offset) ? [vertex] : [];
    });
  });
}
