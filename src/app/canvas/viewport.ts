import type { Bounds, Point } from "../../core/geometry/points.ts";
import { fromPlane, type Pair, type Plane, toPlane } from "../../../workers/plane.ts";
import type { Camera } from "./camera.ts";

/** Converts between points of the domain and CSS pixels of the canvas. */
export interface Viewport {
  plane: Plane;
  size: Pair;
  /** The plane's box on the canvas. */
  box: { left: number; top: number; width: number; height: number };
  /** All that is in view, in pixels and in the plane's coordinates. */
  frame: { box: Viewport["box"]; min: number[]; max: number[] };
  toPixel(point: Point): Pair;
  toPoint(pixel: Pair): number[];
}

/** Beyond this ratio of width to height, true proportions would leave a sliver. */
const mostOblong = 8;
const margins = { left: 44, right: 16, top: 10, bottom: 24 };

/**
 * `zoom` below 1 leaves room round the domain. `reach` is what must be in view, if more than the plane's box.
 * An interval that `hasCurve` lies at the bottom, to leave room for it.
 */
export function viewportOf(
  plane: Plane,
  size: Pair,
  zoom = 1,
  reach?: Bounds,
  camera?: Camera,
  hasCurve = false,
): Viewport {
  const room = [size[0] - margins.left - margins.right, size[1] - margins.top - margins.bottom];
  const extents = [0, 1].map((k) => plane.max[k] - plane.min[k]);
  const [low, high] = (["min", "max"] as const).map((end) =>
    plane.axes.map((axis, k) => reach?.[end][axis] ?? plane[end][k]),
  );
  const spans = [0, 1].map((k) => high[k] - low[k]);
  const ratio = spans[0] / spans[1];
  let [width, height] = room.map((length) => Math.max(1, zoom * length));
  if (plane.origin.length === 1) height = Math.min(height, hasCurve ? 30 : 90);
  else if (ratio < mostOblong && ratio > 1 / mostOblong)
    [width, height] = [Math.min(width, height * ratio), Math.min(height, width / ratio)];
  const box = {
    left: margins.left + (room[0] - width) / 2,
    top: margins.top + (room[1] - height) / (hasCurve ? 1 : 2),
    width,
    height,
  };
  const { scale = 1, shift = [0, 0] } = camera ?? {};
  const left = scale * (box.left + (width * (plane.min[0] - low[0])) / spans[0]) + shift[0];
  const top = hasCurve ? box.top : scale * (box.top + (height * (high[1] - plane.max[1])) / spans[1]) + shift[1];
  width = (scale * width * extents[0]) / spans[0];
  if (!hasCurve) height = (scale * height * extents[1]) / spans[1];
  const inPlane = (x: number, y: number): Pair => [
    plane.min[0] + (extents[0] * (x - left)) / width,
    plane.max[1] - (extents[1] * (y - top)) / height,
  ];
  const window = { left: margins.left, top: margins.top, width: room[0], height: room[1] };
  const magnified = {
    box: window,
    min: inPlane(window.left, window.top + room[1]),
    max: inPlane(window.left + room[0], window.top),
  };
  return {
    plane,
    size,
    box: { left, top, width, height },
    frame: camera ? magnified : { box, min: low, max: high },
    toPixel(point) {
      const [across, up] = toPlane(plane, point);
      return [left + (width * (across - plane.min[0])) / extents[0], top + (height * (plane.max[1] - up)) / extents[1]];
    },
    toPoint([x, y]) {
      // No more digits than a tenth of a pixel warrants, which keeps links and files short.
      const tidy = (value: number, perPixel: number): number =>
        Number(value.toFixed(Math.min(100, Math.max(0, Math.ceil(1 - Math.log10(perPixel))))));
      const [across, up] = inPlane(x, y);
      return fromPlane(plane, [tidy(across, extents[0] / width), tidy(up, extents[1] / height)]);
    },
  };
}

export function pixelsApart(a: Pair, b: Pair): number {
  return Math.hypot(a[0] - b[0], a[1] - b[1]);
}

/** The index of the point nearest to a pixel, or -1 if none that passes the test is within reach. */
export function nearestTo(
  viewport: Viewport,
  points: readonly Point[],
  pixel: Pair,
  reach: number,
  test: (point: Point) => boolean = () => true,
): number {
  let nearest = -1;
  points.forEach((point, i) => {
    const apart = pixelsApart(viewport.toPixel(point), pixel);
    if (apart < reach && test(point)) [nearest, reach] = [i, apart];
  });
  return nearest;
}
