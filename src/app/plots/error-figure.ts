import type { Data } from "plotly.js";
import type { Palette } from "../colors.ts";
import { axisName } from "../labels.ts";
import { alongLine, axis, baseLayout, type Figure } from "./figure.ts";
import { logColors } from "./log-scales.ts";
import { planeFigure, rasterOf } from "./plane-figure.ts";
import type { Shown } from "./shown.ts";

/** The error passes through zero between nodes, so the scale needs a floor. */
export const decades = 4;
/** For logarithms up to `top`. */
export function errorColors(top: number): object {
  return logColors(Array.from({ length: decades }, (_, k) => Math.floor(top) - k));
}

function mapFigure({ scene, picture: { layout, deviation } }: Shown, palette: Palette): Figure {
  const top = Math.log10(deviation.max || 1e-16);
  const sizes = rasterOf(layout.mesh, deviation.values);
  const map = {
    z: sizes.map((row) => row.map((size) => Math.max(Math.log10(size), top - decades))),
    customdata: sizes,
    zmin: top - decades,
    zmax: top,
    ...errorColors(top),
    hovertemplate: "(%{x:.4g}, %{y:.4g})<br>%{customdata:.2e}<extra></extra>",
  };
  return planeFigure(scene, layout.mesh, map, palette);
}

export function errorFigure(drawing: Shown, palette: Palette): Figure {
  const { scene, picture } = drawing;
  const { deviation, layout } = picture;
  const yaxis = axis(deviation.kind, palette, { type: "log" });
  if (deviation.kind === "misfit") {
    const points: Data = {
      y: deviation.values.slice(0, 5000),
      x0: 1,
      mode: "markers",
      marker: { color: palette.contrast },
    } as Data;
    return {
      data: [points],
      layout: { ...baseLayout(palette), xaxis: axis("data point", palette), yaxis: { ...yaxis, dtick: 1 } },
    };
  }
  if (layout.bounds.min.length > 1) return mapFigure(drawing, palette);
  const top = Math.log10(deviation.max || 1e-16);
  const y = alongLine(layout.mesh.cells, deviation.values);
  return {
    data: [{ x: layout.mesh.vertices.axes[0], y, mode: "lines", line: { color: palette.contrast } }],
    layout: {
      ...baseLayout(palette),
      xaxis: axis(axisName(scene, 0), palette),
      yaxis: { ...yaxis, range: [top - 6, top + 0.3] },
    },
  };
}
