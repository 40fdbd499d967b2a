import { toList } from "../../core/geometry/points.ts";
import { partColor } from "../colors.ts";
import { cellsOf, driversOf, type Raster } from "../greedy/driver-map.ts";
import { selection } from "../greedy/selection-layer.ts";
import { shapeScaleOf } from "../greedy/shape-colors.ts";
import { axisName } from "../labels.ts";
import { localOverlay } from "../local/overlay.ts";
import type { Pair } from "../../../workers/plane.ts";
import { addedNodes } from "../refinement/added-nodes.ts";
import { useDisplay } from "../state/view-store.ts";
import { curve, filmMarks, wetPaint } from "../time/film-layers.ts";
import { outlineOf } from "./board.ts";
import { type Backdrop, backdropOf, backdropOfStill, driverRamp, pixelTable } from "./color-map.ts";
import { crowd, isCrowd, isTooDenseToPick } from "./crowd.ts";
import type { Frame, Layer } from "./frame.ts";
import { dots, radiusFor } from "./marks.ts";
import { brushRadius, centerUnder, nodeUnder } from "./node-tools.ts";
import { overlay } from "./overlay.ts";
import { handlesOf } from "./shape-tools.ts";

function pathThrough(loops: Pair[][], isClosed = true): Path2D {
  const path = new Path2D();
  for (const loop of loops) {
    loop.forEach(([x, y], i) => (i === 0 ? path.moveTo(x, y) : path.lineTo(x, y)));
    if (isClosed) path.closePath();
  }
  return path;
}

let raster: CanvasRenderingContext2D | undefined;

/** The film of a run, what drove the greedy step on show, or else the picture's own backdrop. */
function groundOf({ picture, film, moment, viewport, palette }: Frame): (Raster & Omit<Backdrop, "name">) | undefined {
  if (film) return { ...film.mesh, ...backdropOfStill(film.still) };
  const drivers = moment && driversOf(moment);
  if (!drivers) return picture && { ...picture.layout.mesh, ...backdropOf(picture, palette.isDark) };
  if (!moment.reel.fills) return undefined;
  const { sites, levels } = drivers;
  return {
    ...cellsOf(viewport.plane, sites, levels.length),
    values: levels,
    low: 0,
    high: 255,
    ramp: driverRamp(palette.isDark),
  };
}

const map: Layer = (context, frame) => {
  const { viewport } = frame;
  const ground = groundOf(frame);
  if (!ground) return;
  const { plane, loops } = frame.layout.mesh;
  const { cells, columns, rows, values, low, high, ramp } = ground;
  const table = pixelTable(ramp);
  const image = new ImageData(columns, rows);
  const pixels = new Uint32Array(image.data.buffer);
  cells.forEach(
    (vertex, cell) => (pixels[cell] = table[Math.round((255 * (values[vertex] - low)) / (high - low || 1))]),
  );
  raster ??= document.createElement("canvas").getContext("2d", { willReadFrequently: true })!;
  if (raster.canvas.width !== columns || raster.canvas.height !== rows)
    Object.assign(raster.canvas, { width: columns, height: rows });
  raster.putImageData(image, 0, 0);

  if (loops.length > 0) context.clip(pathThrough(outlineOf(frame)), "evenodd");
  const { box } = viewport;
  const [[left, bottom], [right, top]] =
    rows === 1
      ? [
          [box.left, box.top + box.height],
          [box.left + box.width, box.top],
        ]
      : [plane.min, plane.max].map((corner) =>
          viewport.toPixel(plane.origin.map((_, axis) => corner[plane.axes.indexOf(axis)])),
        );
  context.globalAlpha = frame.isOutdated ? 0.35 : 1;
  context.transform(1, 0, 0, -1, left, bottom);
  context.drawImage(raster.canvas, 0, 0, right - left, bottom - top);
};

const outline: Layer = (context, frame) => {
  const { viewport, layout, palette } = frame;
  context.strokeStyle = palette.ink;
  context.lineWidth = 1.25;
  if (layout.mesh.rows > 1) return context.stroke(pathThrough(outlineOf(frame)));
  const ends = toList(layout.mesh.rim)
    .sort(([a], [b]) => a - b)
    .map(viewport.toPixel);
  context.stroke(
    pathThrough(
      ends.flatMap((end, i) => (i % 2 === 1 ? [[ends[i - 1], end]] : [])),
      false,
    ),
  );
};

export const scales: Layer = (context, { viewport: { frame, plane }, scene, palette }) => {
  const { box, min, max } = frame;
  const label = (k: number, value: number): string =>
    String(Number(value.toFixed(Math.min(20, Math.max(0, 2 - Math.floor(Math.log10(max[k] - min[k])))))));
  context.fillStyle = palette.ink;
  context.globalAlpha = 0.8;
  context.font = `${useDisplay.getState().isPresenting ? 17 : 12}px "Inter Variable", sans-serif`;
  const [bottom, right] = [box.top + box.height, box.left + box.width];
  context.textAlign = "left";
  context.fillText(label(0, min[0]), box.left - 3, bottom + 19);
  context.textAlign = "center";
  context.fillText(axisName(scene, plane.axes[0]), box.left + box.width / 2, bottom + 19, box.width / 3);
  context.textAlign = "right";
  context.fillText(label(0, max[0]), right + 3, bottom + 19);
  if (plane.origin.length === 1) return;
  const texts = [label(1, min[1]), axisName(scene, plane.axes[1]), label(1, max[1])];
  texts.forEach((text, k) =>
    context.fillText(text, box.left - 9, bottom + 3 - (k * (box.height - 4)) / 2, box.left - 10),
  );
};

const mostOverFilm = 500;

const nodes: Layer = (context, frame) => {
  const { nodes: points, centers, picture, moment, layout, viewport, isVisible, palette } = frame;
  if (moment) return;
  const { film, editor } = frame;
  if (film?.still.nodes) return dots(context, toList(film.still.nodes).map(viewport.toPixel), 2, "#ffffff");
  // Nodes would hide a pattern, so they are small or absent unless the tool works on them.
  const isWatched = film !== undefined && film.mesh.rows > 1 && ["paint", "probe", "line"].includes(editor.tool);
  if (isWatched && points.length > mostOverFilm) return;
  if (isCrowd(frame)) return crowd(context, frame);
  const byPart = new Map<number, Pair[]>();
  points.forEach((point, i) => {
    if (!isVisible(point)) return;
    const part = layout.parts.length === points.length ? layout.parts[i] : partAt(point);
    if (!byPart.get(part)?.push(viewport.toPixel(point))) byPart.set(part, [viewport.toPixel(point)]);
  });
  // While nodes come and go, the layout's indices lag behind the scene's.
  function partAt(point: number[]): number {
    if (points.length > 2000) return -1;
    return (
      layout.parts.find((part, i) => part !== -1 && layout.nodes.axes.every((axis, k) => axis[i] === point[k])) ?? -1
    );
  }
  const shown = [...byPart.values()].reduce((sum, pixels) => sum + pixels.length, 0);
  const radius = radiusFor(viewport.box, shown);
  context.lineWidth = 1.75;
  dots(context, centers.filter(isVisible).map(viewport.toPixel), radius + 2, undefined, palette.contrast);
  context.lineWidth = 1;
  for (const [part, pixels] of byPart) {
    if (isWatched) dots(context, pixels, part < 0 ? 1.2 : 2.5, part < 0 ? "#ffffffa0" : partColor(part));
    else if (part === -1) dots(context, pixels, radius, palette.ink, palette.paper);
    else dots(context, pixels, radius + 1, part >= 0 ? partColor(part) : palette.paper, palette.ink);
  }
  const { shapes } = picture ?? {};
  const scale = shapeScaleOf(shapes?.epsilon);
  if (!shapes || !scale) return;
  toList(shapes.centers).forEach((center, i) => {
    if (isVisible(center)) dots(context, [viewport.toPixel(center)], radius + 0.75, scale.colorOf(shapes.epsilon[i]));
  });
};

const pickedRing: Layer = (context, { nodes: points, pickedNode = -1, viewport, isVisible, palette }) => {
  const point = points[pickedNode];
  if (!point || !isVisible(point)) return;
  context.lineWidth = 5;
  dots(context, [viewport.toPixel(point)], 10, undefined, palette.paper);
  context.lineWidth = 2.5;
  dots(context, [viewport.toPixel(point)], 10, undefined, palette.ink);
};

const shapeHandles: Layer = (context, { scene, viewport, editor, palette }) => {
  context.lineWidth = 2;
  context.strokeStyle = palette.contrast;
  if (editor.tool === "draw") {
    const corners = editor.sketch.map(viewport.toPixel);
    context.stroke(pathThrough([editor.cursor ? [...corners, editor.cursor] : corners], false));
    dots(context, corners, 6, palette.paper, palette.contrast);
  }
  if (editor.tool !== "reshape") return;
  for (const { point, isMinor } of handlesOf(scene.domain))
    dots(
      context,
      [viewport.toPixel(point)],
      isMinor ? 6 : 8,
      isMinor ? palette.paper : palette.contrast,
      isMinor ? palette.contrast : palette.paper,
    );
};

const cursor: Layer = (context, frame) => {
  const { editor, palette, viewport } = frame;
  if (!editor.cursor || (isTooDenseToPick(frame) && !editor.byKeyboard && editor.tool !== "paint")) return;
  const [x, y] = editor.cursor;
  context.lineWidth = 2;
  if (editor.tool === "brush" || editor.tool === "paint")
    dots(context, [editor.cursor], brushRadius, undefined, palette.contrast);
  const picked = editor.tool === "move" || editor.tool === "erase" ? nodeUnder(frame, editor.cursor, 14) : -1;
  const center = editor.tool === "move" ? centerUnder(frame, editor.cursor, 14) : -1;
  const point = frame.centers[center] ?? frame.nodes[picked];
  if (point) dots(context, [viewport.toPixel(point)], 9, undefined, palette.contrast);
  if (!editor.byKeyboard) return;
  context.fillStyle = palette.contrast;
  context.fillRect(x - 14, y - 1, 28, 2);
  context.fillRect(x - 1, y - 14, 2, 28);
};

/** From the bottom up. */
export const layers: Layer[] = [
  map,
  overlay,
  curve,
  wetPaint,
  outline,
  scales,
  nodes,
  filmMarks,
  selection,
  addedNodes,
  localOverlay,
  pickedRing,
  shapeHandles,
  cursor,
];
