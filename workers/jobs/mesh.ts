import { Delaunay } from "d3-delaunay";
import type { Domain } from "../../src/core/geometry/domain.ts";
import { evenlySpaced } from "../../src/core/geometry/grid.ts";
import { type Point, type Points, toPoints } from "../../src/core/geometry/points.ts";
import { fromPlane, type Plane, planeOf, type Slice } from "../plane.ts";

/** The points at which a solution is drawn. It plays no part in solving. */
export interface Mesh {
  plane: Plane;
  vertices: Points;
  /** Three vertices each, filling the domain up to its boundary. */
  triangles: Uint32Array;
  /** Closed chains of vertices round the domain and its holes. */
  loops: number[][];
  /** A raster over the plane's box, bottom row first: the vertex nearest to each cell. */
  cells: Int32Array;
  columns: number;
  rows: number;
  /** Points exactly on the boundary, for nodes to snap to. */
  rim: Points;
}

const snapPoints = 2400;

function lineMesh(domain: Domain, plane: Plane, columns: number): Mesh {
  const line = evenlySpaced(domain.min[0], domain.max[0], columns);
  const isInside = Array.from(line, (x) => domain.contains([x]));
  const vertices = { count: columns, axes: [line] };
  const cells = Int32Array.from(isInside, (inside, i) => (inside ? i : -1));
  return {
    plane,
    vertices,
    triangles: new Uint32Array(),
    loops: [],
    cells,
    columns,
    rows: 1,
    rim: toPoints(domain.corners, 1),
  };
}

/** Points along every side, corners included, at most about `step` apart when measured by `lengthOf`. */
function alongSides(domain: Domain, step: number, lengthOf: (a: Point, b: Point) => number): Point[] {
  const inner = domain.sides.flatMap((side) => {
    let length = 0;
    for (let k = 0; k < 32; k++) length += lengthOf(side.at(k / 32), side.at((k + 1) / 32));
    const pieces = Math.max(side.closed ? 24 : 1, Math.ceil(length / step));
    return Array.from({ length: pieces }, (_, k) => side.at(k / pieces)).slice(side.closed ? 0 : 1);
  });
  return [...domain.corners, ...inner];
}

/** Where the lines of the raster leave a solid, and those corners of the plane's box that belong to it. */
function sliceRim(domain: Domain, at: (i: number, j: number) => Point, columns: number, rows: number): Point[] {
  const rim = [-0.5, columns - 0.5].flatMap((i) => [at(i, -0.5), at(i, rows - 0.5)]).filter((p) => domain.contains(p));
  for (let j = -1; j < rows; j++) {
    for (let i = -1; i < columns; i++) {
      const here = at(i, j);
      const isInside = domain.encloses(here);
      for (const next of [at(i + 1, j), at(i, j + 1)]) {
        if (domain.encloses(next) === isInside) continue;
        rim.push(isInside ? domain.boundaryBetween(here, next) : domain.boundaryBetween(next, here));
      }
    }
  }
  return rim;
}

function loopsOf(triangles: number[], vertexCount: number): number[][] {
  const endOf = (edge: number): number => triangles[edge % 3 === 2 ? edge - 2 : edge + 1];
  const edges = new Set(triangles.map((start, edge) => start * vertexCount + endOf(edge)));
  const onward = new Map<number, number[]>();
  triangles.forEach((start, edge) => {
    if (!edges.has(endOf(edge) * vertexCount + start)) onward.set(start, [...(onward.get(start) ?? []), endOf(edge)]);
  });
  const loops: number[][] = [];
  for (const start of onward.keys()) {
    const loop: number[] = [];
    for (let at = start; onward.get(at)?.length; at = onward.get(at)!.pop()!) loop.push(at);
    if (loop.length > 0) loops.push(loop);
  }
  return loops;
}

function planeMesh(domain: Domain, plane: Plane, resolution: number): Mesh {
  const [width, height] = [0, 1].map((k) => plane.max[k] - plane.min[k]);
  const stretch = Math.sqrt(Math.min(6, Math.max(1 / 6, width / height)));
  const [columns, rows] = [Math.round(resolution * stretch), Math.round(resolution / stretch)];
  const at = (i: number, j: number): Point =>
    fromPlane(plane, [plane.min[0] + ((i + 0.5) * width) / columns, plane.min[1] + ((j + 0.5) * height) / rows]);
  const inCells = (point: Point): [number, number] => [
    ((point[plane.axes[0]] - plane.min[0]) * columns) / width - 0.5,
    ((point[plane.axes[1]] - plane.min[1]) * rows) / height - 0.5,
  ];
  const cellsApart = (a: Point, b: Point): number => Math.hypot(...inCells(a).map((value, k) => value - inCells(b)[k]));

  // With no raster point within half an outline step, Delaunay's triangles have the outline among their edges.
  const outline = domain.dimension === 2 ? alongSides(domain, 0.6, cellsApart) : sliceRim(domain, at, columns, rows);
  const crowded = new Set<number>();
  for (const [i, j] of outline.map(inCells)) {
    if (Math.hypot(i - Math.round(i), j - Math.round(j)) < 0.45) crowded.add(Math.round(i) + columns * Math.round(j));
  }
  const list = [...outline];
  const cells = new Int32Array(columns * rows).map((_, cell) => {
    const point = at(cell % columns, Math.floor(cell / columns));
    return !crowded.has(cell) && domain.encloses(point) ? list.push(point) - 1 : -1;
  });
  const rim = domain.dimension === 2 ? alongSides(domain, (4 * resolution) / snapPoints, cellsApart) : outline;
  const frame = { plane, columns, rows, cells, rim: toPoints(rim, domain.dimension) };
  const vertices = toPoints(list, domain.dimension);
  if (list.length < 3) return { ...frame, vertices, triangles: new Uint32Array(), loops: [] };

  const places = list.map(inCells);
  const delaunay = Delaunay.from(places);
  const triangles: number[] = [];
  for (let t = 0; t < delaunay.triangles.length; t += 3) {
    const corners = [delaunay.triangles[t], delaunay.triangles[t + 1], delaunay.triangles[t + 2]];
    if (corners.every((vertex) => vertex < outline.length)) {
      const [a, b, c] = corners.map((vertex) => places[vertex]);
      const area = Math.abs((b[0] - a[0]) * (c[1] - a[1]) - (b[1] - a[1]) * (c[0] - a[0]));
      if (area < 1e-5 || !domain.encloses(at((a[0] + b[0] + c[0]) / 3, (a[1] + b[1] + c[1]) / 3))) continue;
    }
    triangles.push(...corners);
  }
  for (let cell = 0, nearest = 0; cell < cells.length; cell++) {
    if (cells[cell] < 0) cells[cell] = delaunay.find(cell % columns, Math.floor(cell / columns), nearest);
    nearest = cells[cell];
  }
  return { ...frame, vertices, triangles: Uint32Array.from(triangles), loops: loopsOf(triangles, list.length) };
}

const recent = new WeakMap<Domain, Map<string, Mesh>>();

/** A mesh of about resolution^2 vertices; in three dimensions, of one slice. */
export function meshOf(domain: Domain, slice: Slice, resolution: number): Mesh {
  const plane = planeOf(domain, slice);
  const key = JSON.stringify([plane, resolution]);
  const known = recent.get(domain) ?? new Map<string, Mesh>();
  if (known.size > 4) known.clear();
  const mesh =
    known.get(key) ??
    (domain.dimension === 1 ? lineMesh(domain, plane, 16 * resolution) : planeMesh(domain, plane, resolution));
  recent.set(domain, known.set(key, mesh));
  return mesh;
}
