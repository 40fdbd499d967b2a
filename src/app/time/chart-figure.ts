import type { Data, LayoutAxis, Shape } from "plotly.js";
import type { Chart, ChartAxis, Curve } from "../../../workers/jobs/time/chart.ts";
import type { Palette } from "../colors.ts";
import { axis, baseLayout, type Figure, plain } from "../plots/figure.ts";
import { powerScale } from "../plots/log-scales.ts";

function axisOf({ title, isLog, range }: ChartAxis, values: Curve["x"][], palette: Palette): Partial<LayoutAxis> {
  if (!isLog) return axis(title, palette, { type: "linear", range: range && [...range] });
  return axis(title, palette, powerScale(values.flatMap((own) => [...own])));
}

function mapOf({ name, x, y, rows }: NonNullable<Chart["map"]>): Data {
  return {
    type: "heatmap",
    z: rows,
    x0: x[0],
    dx: (x[1] - x[0]) / (rows[0].length - 1),
    y0: y[0],
    dy: (y[1] - y[0]) / (rows.length - 1),
    zsmooth: "fast",
    colorscale: "Viridis",
    colorbar: { thickness: 12, outlinewidth: 0, exponentformat: "e", title: { text: plain(name), side: "right" } },
    hovertemplate: "(%{x:.4g}, %{y:.4g})<br>%{z:.6g}<extra></extra>",
  } as Data;
}

/** `time` is marked on whichever axis is t. */
export function chartFigure({ x, y, curves, map }: Chart, palette: Palette, time?: number): Figure {
  const { accent, contrast, ink } = palette;
  const colors = [accent, contrast, "#009e73", "#cc79a7", "#8c8c8c"];
  const looks: Record<NonNullable<Curve["style"]>, object> = {
    exact: { line: { color: ink, width: 1.25, dash: "dash" } },
    faint: { line: { color: map ? "#ffffff90" : "#8c8c8c90", width: 1 }, hoverinfo: "skip" },
    ink: { line: { color: ink, width: 2 } },
    dots: { mode: "markers", marker: { color: accent, size: 6 } },
    alarm: { mode: "markers", marker: { color: contrast, size: 9 } },
    nodes: {
      mode: "markers",
      marker: map ? { color: "#000", size: 5, line: { color: "#fff", width: 1 } } : { color: ink, size: 2.5 },
    },
  };
  const plainCurves = curves.filter(({ style }) => !style);
  const traces = curves.map((curve) => {
    const { name, style } = curve;
    const look = style
      ? looks[style]
      : { line: { color: colors[plainCurves.indexOf(curve) % colors.length], width: 2.5 } };
    return {
      x: curve.x,
      y: curve.y,
      name: plain(name ?? ""),
      showlegend: name !== undefined,
      mode: curve.isMarked ? "lines+markers" : "lines",
      ...look,
    } as Data;
  });
  const line = { color: contrast, width: 1.5, dash: "dot" as const };
  const cursors: Partial<Shape>[] = [];
  if (time && x.title === "t") cursors.push({ type: "line", yref: "paper", x0: time, x1: time, y0: 0, y1: 1, line });
  if (time && y.title === "t") cursors.push({ type: "line", xref: "paper", x0: 0, x1: 1, y0: time, y1: time, line });
  const layout = baseLayout(palette);
  return {
    data: map ? [mapOf(map), ...traces] : traces,
    layout: {
      ...layout,
      // The time axis ends on a tick, whose label needs room.
      margin: { ...layout.margin, r: 24 },
      showlegend: curves.filter(({ name }) => name).length > 1,
      xaxis: axisOf(
        x,
        curves.map((curve) => curve.x),
        palette,
      ),
      yaxis: axisOf(
        y,
        curves.map((curve) => curve.y),
        palette,
      ),
      shapes: cursors,
    },
  };
}
