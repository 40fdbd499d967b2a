import { contours } from "d3-contour";
import { interpolateViridis } from "d3-scale-chromatic";
import { toList } from "../../src/core/geometry/points.ts";
import type { Matrix } from "../../src/core/linalg/matrix.ts";
import type { Subject } from "./subject.ts";

// The background is left clear, and the colors suit both a light page and a dark one.

const [width, height, margin] = [640, 360, 20];
const bands = 14;
const mostMarks = 700;
const [blue, orange, gray] = ["#2f8fd0", "#d9730d", "#8a929a"];

type Pixel = number[];

export const framed = (body: string): string =>
  `<svg xmlns="http://www.w3.org/2000/svg" viewBox="0 0 ${width} ${height}" stroke-linecap="round" stroke-linejoin="round">${body}</svg>`;

/** The first pixel, then the move to each next one, which takes half the digits. */
function moves(pixels: Pixel[]): string[] {
  return pixels.map((pixel, i) => pixel.map((at, k) => Math.round(at) - Math.round(pixels[i - 1]?.[k] ?? 0)).join(" "));
}

function line(pixels: Pixel[]): string {
  const [start, ...steps] = moves(pixels);
  return `M${start}l${steps.join(" ").replaceAll(" -", "-")}`;
}

function dots(pixels: Pixel[], color: string, size: number): string {
  const path = moves(pixels)
    .map((move) => `m${move}h0`)
    .join("");
  return `<path d="${path}" stroke="${color}" stroke-width="${size}"/>`;
}

/** Maps the values to 0 to 1, without the given share of outliers at either end. A constant goes to the middle. */
function normalized(values: Float64Array, outliers: number): Float64Array {
  const sorted = values.filter(Number.isFinite).sort();
  const skipped = Math.floor(outliers * sorted.length);
  const [low, high] = [sorted[skipped], sorted[sorted.length - 1 - skipped]];
  const varies = high - low > 1e-7 * Math.max(-low, high);
  return values.map((value) => (varies && Number.isFinite(value) ? (value - low) / (high - low) : 0.5));
}

function curve({ mesh: { plane, vertices }, values, marks }: Subject): string {
  const across = (x: number): number =>
    margin + ((x - plane.min[0]) / (plane.max[0] - plane.min[0])) * (width - 2 * margin);
  const heights = values && normalized(values, 0).map((value) => height - 3 * margin - value * (height - 4.5 * margin));
  const graph = heights && line(Array.from(heights, (y, i) => [across(vertices.axes[0][i]), y]));
  const nodes = toList(marks).map(([x]) => [across(x), height - 1.2 * margin]);
  return (
    (graph ? `<path d="${graph}" fill="none" stroke="${blue}" stroke-width="7"/>` : "") +
    dots(nodes.slice(0, mostMarks), orange, nodes.length > 60 ? 5 : 10)
  );
}

function map({ mesh, values, marks }: Subject): string {
  const { plane, vertices, loops, cells, columns, rows } = mesh;
  const extents = [0, 1].map((k) => plane.max[k] - plane.min[k]);
  const scale = Math.min((width - 2 * margin) / extents[0], (height - 2 * margin) / extents[1]);
  const [wide, high] = extents.map((extent) => scale * extent);
  const atFractions = (s: number, t: number): Pixel => [width / 2 + (s - 0.5) * wide, height / 2 - (t - 0.5) * high];
  const atPoint = ([x, y]: readonly number[]): Pixel =>
    atFractions((x - plane.min[0]) / extents[0], (y - plane.min[1]) / extents[1]);
  const corners = toList(vertices);
  const outline = loops.map((loop) => `${line(loop.map((vertex) => atPoint(corners[vertex])))}Z`).join("");

  let filling = `<rect width="${width}" height="${height}" fill="${gray}"/>`;
  if (values) {
    const levels = normalized(values, 0.003);
    // A rim of repeated cells keeps the contours from cutting the corners of the box.
    const clamp = (k: number, count: number): number => Math.min(count - 1, Math.max(0, k - 1));
    const raster = Array.from({ length: (columns + 2) * (rows + 2) }, (_, k) => {
      const [i, j] = [clamp(k % (columns + 2), columns), clamp(Math.floor(k / (columns + 2)), rows)];
      return Math.max(0, levels[cells[i + columns * j]]);
    });
    const atCell = ([i, j]: number[]): Pixel => atFractions((i - 1) / columns, (j - 1) / rows);
    filling = contours()
      .size([columns + 2, rows + 2])
      .thresholds(Array.from({ length: bands }, (_, k) => k / bands))(raster)
      .map(({ value, coordinates }) => {
        const path = coordinates.flat().map((ring) => line(ring.map(atCell)));
        return `<path d="${path.join("")}" fill="${interpolateViridis(value + 0.5 / bands)}"/>`;
      })
      .join("");
  }
  const shown = marks.axes.length === 2 && marks.count <= mostMarks ? toList(marks).map(atPoint) : [];
  const size = Math.min(11, Math.max(3.5, 0.22 * Math.sqrt((wide * high) / (shown.length || 1))));
  return (
    `<clipPath id="domain"><path d="${outline}" clip-rule="evenodd"/></clipPath>` +
    `<g clip-path="url(#domain)" fill-rule="evenodd">${filling}</g>` +
    `<path d="${outline}" fill="none" stroke="${gray}" stroke-width="2"/>` +
    dots(shown, "#222", Math.round(size + 2)) +
    dots(shown, "#fff", Math.round(size))
  );
}

export function sceneSvg(subject: Subject): string {
  return framed(subject.mesh.rows === 1 ? curve(subject) : map(subject));
}

/** The top left corner of a matrix, a square for each entry. */
export function matrixSvg({ rows, columns, data }: Matrix): string {
  const [down, across] = [Math.min(rows, 8), Math.min(columns, 15)];
  const side = Math.floor(Math.min((width - 2 * margin) / across, (height - 2 * margin) / down));
  const corner = Float64Array.from({ length: down * across }, (_, k) => data[(k % down) + rows * Math.floor(k / down)]);
  const squares = Array.from(normalized(corner, 0), (level, k) => {
    const [x, y] = [
      width / 2 + (Math.floor(k / down) - across / 2) * side,
      height / 2 + ((k % down) - down / 2) * side,
    ];
    return `<rect x="${x}" y="${y}" width="${side - 3}" height="${side - 3}" fill="${interpolateViridis(level)}"/>`;
  });
  return framed(squares.join(""));
}
