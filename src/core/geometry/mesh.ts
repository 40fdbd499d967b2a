import Constrainautor from "@kninnug/constrainautor";
import Delaunator from "delaunator";
import { dot } from "../linalg/vector.ts";
import { Refusal } from "../refusal.ts";
import { briefPoint } from "../words.ts";
import type { Domain } from "./domain.ts";
import { NeighborSearch } from "./neighbors.ts";
import {
  between,
  distance,
  indicesWhere,
  isOnBoundary,
  moved,
  type Point,
  pointAt,
  type Points,
  toList,
  toPoints,
} from "./points.ts";
import { triangleArea } from "./quadrature.ts";

/** Triangles on the nodes, anticlockwise; in one dimension, intervals from left to right. */
export interface Mesh {
  vertices: Point[];
  cells: number[][];
  /** Entry k of a cell is the cell across from its vertex k, or -1 at the boundary. */
  neighbors: number[][];
  /** Length or area. */
  sizes: number[];
}

/** Pairs of boundary nodes that follow each other along a side. */
function boundaryEdges(domain: Domain, nodes: Points): [number, number][] {
  const rim = Array.from(indicesWhere(nodes.count, (i) => isOnBoundary(nodes, i)));
  return domain.sides.flatMap((side) => {
    const count = side.straight ? 1 : 2048;
    const marks = Array.from({ length: count + 1 }, (_, k) => side.at(k / count));
    const search = new NeighborSearch(
      toPoints(
        marks.slice(1).map((mark, k) => between(marks[k], mark, 0.5)),
        2,
      ),
    );
    const slack = 2 * domain.tolerance + (side.straight ? 0 : (0.05 * side.length) / count);
    const placed = rim.flatMap((node) => {
      const point = pointAt(nodes, node);
      const k = search.nearest(point, 1)[0].index;
      const along = moved(marks[k + 1], marks[k], -1);
      const t = Math.min(1, Math.max(0, dot(moved(point, marks[k], -1), along) / dot(along, along)));
      return distance(point, between(marks[k], marks[k + 1], t)) <= slack ? [{ node, place: k + t }] : [];
    });
    const order = placed.toSorted((a, b) => a.place - b.place).map(({ node }) => node);
    if (side.closed && order.length > 2) order.push(order[0]);
    return order.slice(1).map((node, k): [number, number] => [order[k], node]);
  });
}

/** A triangle whose area is less than this, over the square of a side, is flat. */
const flatness = 1e-10;

/** An interior node may lie right on the chord of a curved side, which then has to pass through it. */
function throughNodes(edges: [number, number][], nodes: Points, vertices: Point[]): [number, number][] {
  const search = new NeighborSearch(nodes);
  return edges.flatMap(([from, to]) => {
    const [a, b] = [vertices[from], vertices[to]];
    const length = distance(a, b);
    const stops = search
      .within(a, length)
      .map(({ index }) => index)
      .filter((node) => node !== from && node !== to && distance(vertices[node], b) < length)
      .filter((node) => Math.abs(triangleArea(a, b, vertices[node])) <= flatness * length ** 2);
    return [...stops, to].map((node, k): [number, number] => [stops[k - 1] ?? from, node]);
  });
}

function delaunayCells(domain: Domain, nodes: Points, vertices: Point[]): number[][] {
  const delaunay = Delaunator.from(vertices.map(([x, y]): [number, number] => [x - domain.min[0], y - domain.min[1]]));
  if (delaunay.triangles.length === 0) return [];
  const constrainer = new Constrainautor(delaunay);
  for (const [from, to] of throughNodes(boundaryEdges(domain, nodes), nodes, vertices)) {
    try {
      constrainer.constrainOne(from, to);
    } catch {
      const place = between(vertices[from], vertices[to], 0.5);
      throw new Refusal(
        "nodes",
        `the triangles cannot follow the boundary near ${briefPoint(place)}. Add boundary nodes there.`,
        { places: [place] },
      );
    }
  }
  const cells = Array.from({ length: delaunay.triangles.length / 3 }, (_, k) =>
    Array.from(delaunay.triangles.subarray(3 * k, 3 * k + 3)),
  );
  // Beside a hole the chords lie outside the domain, so a thin triangle on one is judged near its interior vertex.
  return cells.filter((cell) => {
    const [a, b, c] = cell.map((vertex) => vertices[vertex]);
    return (
      cell.some((vertex) => !isOnBoundary(nodes, vertex)) || domain.isInterior(between(between(a, b, 0.5), c, 1 / 3))
    );
  });
}

function intervalCells(domain: Domain, vertices: Point[]): number[][] {
  const order = vertices.map((_, i) => i).toSorted((i, j) => vertices[i][0] - vertices[j][0]);
  return order
    .slice(1)
    .map((node, k) => [order[k], node])
    .filter(([a, b]) => domain.encloses(between(vertices[a], vertices[b], 0.5)));
}

/** The Delaunay triangles that respect the boundary, unless the triangles are given. */
export function meshOf(domain: Domain, nodes: Points, given?: readonly number[][]): Mesh {
  const vertices = toList(nodes);
  const sizeOf = ([a, b, c]: number[]): number =>
    c === undefined ? vertices[b][0] - vertices[a][0] : triangleArea(vertices[a], vertices[b], vertices[c]);
  const found =
    given ?? (domain.dimension === 1 ? intervalCells(domain, vertices) : delaunayCells(domain, nodes, vertices));
  const cells = found
    .map((cell) => (sizeOf(cell) < 0 ? cell.toReversed() : cell))
    .filter((cell) => sizeOf(cell) > flatness * distance(vertices[cell[0]], vertices[cell[1]]) ** domain.dimension);

  const isUsed = new Set(cells.flat());
  const loose = vertices.find((_, i) => !isUsed.has(i));
  if (loose)
    throw new Refusal(
      "nodes",
      `the node ${briefPoint(loose)} belongs to no triangle. Add nodes round it, or remove it.`,
      { places: [loose] },
    );

  const neighbors = cells.map((cell) => cell.map(() => -1));
  const open = new Map<number, [number, number]>();
  cells.forEach((cell, index) =>
    cell.forEach((_, k) => {
      const facet = facetOf(cell, k);
      const key = Math.min(...facet) * nodes.count + Math.max(...facet);
      const other = open.get(key);
      if (other) [neighbors[index][k], neighbors[other[0]][other[1]]] = [other[0], index];
      else open.set(key, [index, k]);
    }),
  );
  return { vertices, cells, neighbors, sizes: cells.map(sizeOf) };
}

/** The side across from vertex k, in the cell's own direction. */
export function facetOf(cell: readonly number[], k: number): number[] {
  return cell.slice(1).map((_, step) => cell[(k + 1 + step) % cell.length]);
}

/** A third of the triangles at each node, or half of the intervals. */
export function nodalSizes({ vertices, cells, sizes }: Mesh): Float64Array {
  const shares = new Float64Array(vertices.length);
  cells.forEach((cell, index) => cell.forEach((vertex) => (shares[vertex] += sizes[index] / cell.length)));
  return shares;
}

export function barycentric({ vertices, cells, sizes }: Mesh, index: number, point: Point): number[] {
  const cell = cells[index];
  return cell.map((_, k) => {
    const [from, to] = facetOf(cell, k).map((vertex) => vertices[vertex]);
    return (to ? triangleArea(point, from, to) : (k === 0 ? 1 : -1) * (from[0] - point[0])) / sizes[index];
  });
}

/** Finds the cell that holds a point, or for a point outside them all a cell close by. */
export function cellFinder(mesh: Mesh): (point: Point) => number {
  const search = new NeighborSearch(toPoints(mesh.vertices, mesh.vertices[0].length));
  const cellsAt = mesh.vertices.map((): number[] => []);
  mesh.cells.forEach((cell, index) => cell.forEach((vertex) => cellsAt[vertex].push(index)));
  return (point) => {
    let [best, deepest] = [0, -Infinity];
    for (const count of [1, 6, 24]) {
      for (const index of search.nearest(point, count).flatMap((neighbor) => cellsAt[neighbor.index])) {
        const depth = Math.min(...barycentric(mesh, index, point));
        if (depth > deepest) [best, deepest] = [index, depth];
      }
      if (deepest > -1e-12) break;
    }
    return best;
  };
}

export function centroidOf({ vertices, cells }: Mesh, index: number): Point {
  return vertices[0].map(
    (_, axis) => cells[index].reduce((sum, vertex) => sum + vertices[vertex][axis], 0) / cells[index].length,
  );
}
