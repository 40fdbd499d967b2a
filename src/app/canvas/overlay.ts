import type { Mesh } from "../../../workers/jobs/mesh.ts";
import { pointAt } from "../../core/geometry/points.ts";
import type { Pair } from "../../../workers/plane.ts";
import { rangeOf } from "../../../workers/range.ts";
import type { Layer } from "./frame.ts";
import type { Viewport } from "./viewport.ts";

const contourCount = 14;
const arrowSpacing = 24;

/** Evenly spaced level lines, as a segment in each triangle that one crosses. */
export function contoursOf({ triangles, vertices }: Mesh, values: Float64Array): [Pair, Pair][] {
  const [low, high] = rangeOf(values);
  if (!(high - low > 1e-9 * Math.abs(high))) return [];
  const heights = values.map((value) => (contourCount * (value - low)) / (high - low) - 0.5);
  const [x, y] = vertices.axes;
  const crossing = (a: number, b: number, level: number): Pair => {
    const share = (level - heights[a]) / (heights[b] - heights[a]);
    return [x[a] + share * (x[b] - x[a]), y[a] + share * (y[b] - y[a])];
  };
  const segments: [Pair, Pair][] = [];
  for (let t = 0; t < triangles.length; t += 3) {
    let [a, b, c] = [triangles[t], triangles[t + 1], triangles[t + 2]];
    if (heights[a] > heights[b]) [a, b] = [b, a];
    if (heights[b] > heights[c]) [b, c] = [c, b];
    if (heights[a] > heights[b]) [a, b] = [b, a];
    for (let level = Math.floor(heights[a]) + 1; level <= heights[c]; level++)
      segments.push([crossing(a, c, level), level <= heights[b] ? crossing(a, b, level) : crossing(b, c, level)]);
  }
  return segments;
}

/** On a grid of the screen. The longest nearly reaches its neighbor. */
function arrowsOf(
  { cells, columns, rows, vertices, loops }: Mesh,
  [across, up]: Float64Array[],
  viewport: Viewport,
): Path2D {
  const stride = Math.max(1, Math.round((arrowSpacing * columns) / viewport.box.width));
  const shown = new Set<number>();
  for (let row = stride >> 1; row < rows; row += stride)
    for (let column = stride >> 1; column < columns; column += stride) shown.add(cells[row * columns + column]);
  // Cells outside the domain have their nearest vertex on its outline.
  for (const vertex of loops.flat()) shown.delete(vertex);
  const longest = [...shown].reduce((most, vertex) => Math.max(most, Math.hypot(across[vertex], up[vertex]) || 0), 0);
  const scale = (0.9 * stride * viewport.box.width) / columns / longest;
  const path = new Path2D();
  for (const vertex of shown) {
    const [x, y] = viewport.toPixel(pointAt(vertices, vertex));
    const [dx, dy] = [(scale * across[vertex]) / 2, (-scale * up[vertex]) / 2];
    if (!(Math.hypot(dx, dy) > 0.7)) continue;
    path.moveTo(x - dx, y - dy);
    path.lineTo(x + dx, y + dy);
    path.moveTo(x + 0.35 * (dx - dy), y + 0.35 * (dy + dx));
    path.lineTo(x + dx, y + dy);
    path.lineTo(x + 0.35 * (dx + dy), y + 0.35 * (dy - dx));
  }
  return path;
}

/** Contours or arrows over the map. */
export const overlay: Layer = (context, { film, picture, viewport, palette, isOutdated }) => {
  const { values = [] } = film?.still.overlay ?? picture?.overlay ?? {};
  if (values.length === 0) return;
  const mesh = film?.mesh ?? picture!.layout.mesh;
  const path = values.length === 2 ? arrowsOf(mesh, values, viewport) : new Path2D();
  for (const [from, to] of values.length === 1 ? contoursOf(mesh, values[0]) : []) {
    path.moveTo(...viewport.toPixel(from));
    path.lineTo(...viewport.toPixel(to));
  }
  context.globalAlpha = isOutdated ? 0.35 : 1;
  // White with a dark edge shows on every color of the film's map.
  if (film) Object.assign(context, { strokeStyle: "#00000070", lineWidth: 2.75 }).stroke(path);
  Object.assign(context, { strokeStyle: film ? "#ffffff" : palette.ink, lineWidth: 1.25 }).stroke(path);
};
