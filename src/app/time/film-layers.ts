import type { Still } from "../../../workers/jobs/time/stills.ts";
import { toList } from "../../core/geometry/points.ts";
import type { Layer } from "../canvas/frame.ts";
import { dots } from "../canvas/marks.ts";
import type { Viewport } from "../canvas/viewport.ts";
import { compact } from "../labels.ts";

/** The values at the bottom and top of the room for the curve, and those pixels. */
export function curveScale({ low, high }: Still, { box }: Viewport): Record<"low" | "high" | "bottom" | "top", number> {
  const spare = high - low > 1e-9 * Math.abs(high) ? 0 : Math.abs(high) || 1;
  return { low: low - spare, high: high + spare, bottom: box.top - 14, top: 14 };
}

/** On an interval, the values as a curve above the band of nodes. */
export const curve: Layer = (context, { film, viewport, palette, isOutdated }) => {
  if (!film || film.mesh.rows > 1) return;
  const { still, mesh } = film;
  const { box } = viewport.frame;
  const { low, high, bottom, top } = curveScale(still, viewport);
  const heightOf = (value: number): number => bottom - ((bottom - top) * (value - low)) / (high - low);
  context.font = '12px "Inter Variable", sans-serif';
  context.textAlign = "right";
  for (const level of new Set([low, high, ...(Math.min(-low, high) > 0.08 * (high - low) ? [0] : [])])) {
    context.fillStyle = palette.faint;
    context.fillRect(box.left, heightOf(level), box.width, 1);
    context.fillStyle = palette.ink;
    const isZero = Math.abs(level) < 1e-3 * (high - low);
    context.fillText(isZero ? "0" : compact(level, 3), box.left - 5, heightOf(level) + 4, box.left - 6);
  }
  const trace = (values: Float64Array, color: string, width: number): void => {
    context.beginPath();
    mesh.cells.forEach((vertex, k) => {
      if (vertex < 0) return;
      const [x] = viewport.toPixel([mesh.vertices.axes[0][vertex]]);
      context[mesh.cells[k - 1] >= 0 ? "lineTo" : "moveTo"](x, heightOf(values[vertex]));
    });
    Object.assign(context, { strokeStyle: color, lineWidth: width, lineJoin: "round" }).stroke();
  };
  context.globalAlpha = isOutdated ? 0.35 : 1;
  trace(still.values, palette.accent, 3);
  context.setLineDash([7, 6]);
  if (still.exact) trace(still.exact, palette.contrast, 1.5);
};

/** A large run takes a moment to take up the brush, whose track shows meanwhile. */
export const wetPaint: Layer = (context, { film, strokes, viewport, palette }) => {
  if (!film || film.mesh.rows === 1 || strokes.length === 0) return;
  const { box, plane } = viewport;
  const track = new Path2D();
  for (const { points, radius } of strokes) {
    const reach = (radius * box.width) / (plane.max[0] - plane.min[0]);
    for (const [x, y] of points.map(viewport.toPixel)) {
      track.moveTo(x + reach, y);
      track.arc(x, y, reach, 0, 2 * Math.PI);
    }
  }
  Object.assign(context, { fillStyle: palette.contrast, globalAlpha: 0.5 }).fill(track);
};

/** The centers that a greedy solver keeps at this time, and the points whose history is plotted. */
export const filmMarks: Layer = (context, { film, probes = [], viewport, isVisible, palette }) => {
  if (!film) return;
  const { centers } = film.still;
  context.lineWidth = 2;
  if (centers) dots(context, toList(centers).filter(isVisible).map(viewport.toPixel), 6, undefined, palette.contrast);
  dots(context, probes.filter(isVisible).map(viewport.toPixel), 5.5, palette.contrast, "#ffffff");
};
