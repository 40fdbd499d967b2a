import { pointAt, type Points } from "../../core/geometry/points.ts";
import { indexRange } from "../../core/linalg/vector.ts";
import { driverRamp } from "../canvas/color-map.ts";
import type { Layer } from "../canvas/frame.ts";
import { dots, radiusFor } from "../canvas/marks.ts";
import type { Pair } from "../../../workers/plane.ts";
import { driversOf } from "./driver-map.ts";
import { shapeScaleOf } from "./shape-colors.ts";

/** Candidates as specks, chosen points as dots, chosen centers as rings, and a glow round the newest of both. */
export const selection: Layer = (context, { moment, viewport, isVisible, palette, nodes, centers }) => {
  if (!moment) return;
  const { reel, frame, rows, columns, before } = moment;
  const { rowSites, columnSites } = reel;
  const isShown = (sites: Points) => (i: number) => !Number.isNaN(sites.axes[0][i]) && isVisible(pointAt(sites, i));
  const pixelsOf = (sites: Points, indices: Int32Array): Pair[] =>
    Array.from(indices.filter(isShown(sites)), (i) => viewport.toPixel(pointAt(sites, i)));

  // The scene's own points move with a drag at once; pools that grow are known only to the reel.
  const grows = reel.layout.given < reel.layout.nodes.count;
  const candidates = grows
    ? pixelsOf(rowSites, indexRange(frame?.offered.rows ?? rowSites.count))
    : nodes.filter(isVisible).map(viewport.toPixel);
  context.globalAlpha = candidates.length > 3000 ? 0.2 : 0.45;
  dots(context, candidates, Math.min(1.6, 0.4 * radiusFor(viewport.box, candidates.length)) + 0.2, palette.ink);
  context.globalAlpha = 0.55;
  dots(context, centers.filter(isVisible).map(viewport.toPixel), 2.5, undefined, palette.contrast);
  context.globalAlpha = 1;

  const drivers = driversOf(moment);
  if (drivers && !reel.fills) {
    const ramp = driverRamp(palette.isDark);
    const { levels, sites } = drivers;
    for (const i of indexRange(levels.length)
      .filter((k) => levels[k] > 12)
      .sort((a, b) => levels[a] - levels[b]))
      dots(context, pixelsOf(sites, Int32Array.of(i)), 2.5 + levels[i] / 50, ramp(levels[i] / 255));
  }

  const chosen = pixelsOf(rowSites, rows);
  const radius = Math.max(1.5, 0.8 * radiusFor(viewport.box, Math.max(chosen.length, 1)));
  const newest = [
    ...pixelsOf(columnSites, columns.subarray(before.columns)),
    ...pixelsOf(rowSites, rows.subarray(before.rows)),
  ];
  if (newest.length > 8) dots(context, newest, radius + (newest.length > 100 ? 3.25 : 4), glowColor);
  else {
    // Hollow, to leave the peak that drew the choice in view.
    for (const [width, color] of [
      [6, palette.ink],
      [4, glowColor],
    ] as const) {
      context.lineWidth = width;
      dots(context, newest, radius + 10, undefined, color);
    }
  }

  const scale = shapeScaleOf(columnSites.epsilon);
  context.lineWidth = scale ? 1 : 1.75;
  if (!scale) dots(context, pixelsOf(columnSites, columns), radius + 2.5, undefined, palette.contrast);
  else
    for (const column of columns)
      dots(
        context,
        pixelsOf(columnSites, Int32Array.of(column)),
        radius + 2,
        scale.colorOf(columnSites.epsilon[column] || 1),
        palette.paper,
      );
  dots(context, chosen, scale ? Math.min(radius, 1.6) : radius, palette.ink);
};

export const glowColor = "#f0e442";
