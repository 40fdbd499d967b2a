import { interpolateRdBu, interpolateViridis } from "d3-scale-chromatic";
import type { DistanceView, FunctionView, MatrixView } from "../../../../workers/jobs/inside.ts";
import { between, distance, type Point, pointAt, toList } from "../../../core/geometry/points.ts";
import { pixelTable } from "../../canvas/color-map.ts";
import { type Viewport, viewportOf } from "../../canvas/viewport.ts";
import type { Palette } from "../../colors.ts";
import { compact } from "../../labels.ts";
import { fromPlane, type Pair, toPlane } from "../../../../workers/plane.ts";

export type Painted = FunctionView | DistanceView | MatrixView;

export interface ColorScale {
  low: number;
  high: number;
  isLog: boolean;
  ramp(fraction: number): string;
}

const blueToRed = (fraction: number): string => interpolateRdBu(1 - fraction);

export function scaleOf(view: FunctionView | MatrixView): ColorScale {
  const values = view.kind === "matrix" ? view.entries.data : view.values;
  const high = values.reduce((most, value) => (Math.abs(value) > most ? Math.abs(value) : most), 0) || 1;
  if (view.kind === "cardinal") return { low: -high, high, isLog: false, ramp: blueToRed };
  // A few values are all but zero, and would use up the colors.
  const stride = 1 + 2 * Math.floor(values.length / 8000);
  const sizes = values
    .filter((value, i) => i % stride === 0 && Math.abs(value) > 0)
    .map(Math.abs)
    .sort();
  const low = Math.max(sizes[Math.floor(sizes.length / 50)] ?? 0, 1e-16 * high);
  return { low: Math.min(low, high / 1.01), high, isLog: true, ramp: interpolateViridis };
}

/** A zero on a log scale is left blank if `isSparse`. */
function rasterOf(
  [columns, rows]: Pair,
  valueAt: (column: number, row: number) => number,
  scale: ColorScale,
  isSparse = false,
): OffscreenCanvas {
  const place = scale.isLog ? (value: number) => Math.log(Math.abs(value)) : Number;
  const [low, high, table] = [place(scale.low), place(scale.high), pixelTable(scale.ramp)];
  const image = new ImageData(columns, rows);
  const pixels = new Uint32Array(image.data.buffer);
  for (let i = 0; i < pixels.length; i++) {
    const value = valueAt(i % columns, Math.floor(i / columns));
    if (value !== 0 || !isSparse)
      pixels[i] = table[Math.round(255 * Math.min(1, Math.max(0, (place(value) - low) / (high - low))))];
  }
  const canvas = new OffscreenCanvas(columns, rows);
  canvas.getContext("2d", { willReadFrequently: true })!.putImageData(image, 0, 0);
  return canvas;
}

function paintMatrix(context: CanvasRenderingContext2D, view: MatrixView, size: Pair, palette: Palette): void {
  const { rows, columns, data } = view.entries;
  if (rows * columns === 0) return;
  const zoom = Math.min((size[0] - 24) / view.columns, (size[1] - 16) / view.rows);
  const [width, height] = [view.columns, view.rows].map((count) => Math.max(24, zoom * count));
  const box = [(size[0] - width) / 2, (size[1] - height) / 2, width, height] as const;
  context.imageSmoothingEnabled = width < columns;
  context.drawImage(
    rasterOf([columns, rows], (j, i) => data[i + j * rows], scaleOf(view), true),
    ...box,
  );
  context.strokeStyle = palette.faint;
  context.strokeRect(...box);
}

/** A ball of the domain, which is an ellipse if the axes are drawn to different scales. */
function paintBall(
  context: CanvasRenderingContext2D,
  { toPixel, box, plane }: Viewport,
  center: Point,
  radius: number,
  color: string,
  label: string,
): void {
  const [x, y] = toPixel(center);
  const [across, up] = [box.width, box.height].map((length, k) =>
    Math.max(2, (radius * length) / (plane.max[k] - plane.min[k])),
  );
  const tall = center.length === 1 ? 14 : up;
  context.beginPath();
  if (center.length === 1) context.rect(x - across, y - tall, 2 * across, 2 * tall);
  else context.ellipse(x, y, across, tall, 0, 0, 2 * Math.PI);
  Object.assign(context, { fillStyle: `${color}44`, strokeStyle: color, lineWidth: 2 });
  context.setLineDash(center.length === 3 ? [4, 3] : []);
  context.stroke();
  if (center.length === 3) {
    // Only the part that the slice cuts is filled.
    const depth = distance(center, fromPlane(plane, toPlane(plane, center)));
    const cut = Math.sqrt(Math.max(0, 1 - (depth / radius) ** 2));
    context.beginPath();
    context.ellipse(x, y, cut * across, cut * up, 0, 0, 2 * Math.PI);
  }
  context.fill();
  if (!label) return;
  const isBelow = center.length > 1 && y < box.top + box.height / 2;
  context.fillStyle = color;
  context.fillText(label, x, y + (isBelow ? tall + 11 : -tall - 9));
}

function paintDomain(
  context: CanvasRenderingContext2D,
  view: FunctionView | DistanceView,
  size: Pair,
  palette: Palette,
): void {
  const { plane, loops, vertices, cells, columns, rows } = view.mesh;
  const viewport = viewportOf(plane, size);
  const { box, toPixel } = viewport;
  const outline = new Path2D(
    loops.map((loop) => `M${loop.map((vertex) => toPixel(pointAt(vertices, vertex))).join("L")}Z`).join(""),
  );
  if (rows === 1) outline.rect(box.left, box.top + box.height / 2, box.width, 0);
  if (view.kind !== "distances") {
    context.save();
    context.clip(outline, "evenodd");
    const raster = rasterOf([columns, rows], (i, j) => view.values[cells[i + (rows - 1 - j) * columns]], scaleOf(view));
    context.drawImage(raster, box.left, box.top, box.width, box.height);
    context.restore();
  }
  Object.assign(context, {
    strokeStyle: palette.ink,
    fillStyle: palette.ink,
    font: "12px Inter Variable, sans-serif",
    textAlign: "center",
    textBaseline: "middle",
  });
  context.stroke(outline);
  [plane.min, plane.max].forEach(([across, up], end) => {
    context.fillText(compact(across, 3), box.left + end * box.width, box.top + box.height + 14);
    if (rows > 1) context.fillText(compact(up, 3), box.left - 22, box.top + (1 - end) * box.height);
  });

  const isInSlice = (node: Point): boolean =>
    node.every((value, axis) => plane.axes.includes(axis) || Math.abs(value - plane.origin[axis]) < view.spacing / 2);
  const radius = Math.min(3, Math.max(0.7, (0.09 * box.width * view.spacing) / (plane.max[0] - plane.min[0])));
  const dots = new Path2D();
  for (const [x, y] of toList(view.nodes).filter(isInSlice).map(toPixel)) {
    dots.moveTo(x + radius, y);
    dots.arc(x, y, radius, 0, 2 * Math.PI);
  }
  context.fillStyle = { distances: palette.ink, cardinal: "#1a1b1e", power: "#ffffff", lebesgue: "#ffffff" }[view.kind];
  context.fill(dots);

  context.font = "italic 700 15px Inter Variable, sans-serif";
  if (view.kind === "distances") {
    paintBall(context, viewport, view.emptiest, view.fillDistance, palette.accent, "h");
    for (const node of view.closest) paintBall(context, viewport, node, view.separationDistance, palette.contrast, "");
    const [x, y] = toPixel(between(...view.closest, 0.5));
    const reach = rows === 1 ? 14 : (2 * view.separationDistance * box.height) / (plane.max[1] - plane.min[1]);
    context.fillStyle = palette.contrast;
    context.fillText("q", x, y + (rows === 1 || y < box.top + box.height / 2 ? 1 : -1) * (reach + 10));
  } else if (view.node) paintBall(context, viewport, view.node, view.spacing / 4, "#f0e442", "");
}

export function paint(canvas: HTMLCanvasElement, view: Painted, size: Pair, palette: Palette): void {
  [canvas.width, canvas.height] = size.map((length) => Math.round(length * devicePixelRatio));
  const context = canvas.getContext("2d", { willReadFrequently: true })!;
  context.scale(devicePixelRatio, devicePixelRatio);
  if (view.kind === "matrix") paintMatrix(context, view, size, palette);
  else paintDomain(context, view, size, palette);
}
