import { interpolateMagma } from "d3-scale-chromatic";
import type { Data, Shape } from "plotly.js";
import type { Mesh } from "../../../workers/jobs/mesh.ts";
import type { Palette } from "../colors.ts";
import type { Shown } from "../greedy/shown.ts";
import { axisName } from "../labels.ts";
import { alongLine, axis, baseLayout, type Figure } from "./figure.ts";

/** The error passes through zero between nodes, so the scale needs a floor. */
export const decades = 4;
const magma = Array.from({ length: 11 }, (_, k): [number, string] => [k / 10, interpolateMagma(0.05 + 0.093 * k)]);

/** The scale and its bar, for logarithms up to `top`. */
export function logColors(top: number): object {
  const tickvals = Array.from({ length: decades }, (_, k) => Math.floor(top) - k);
  const ticktext = tickvals.map((power) => `10<sup>${power}</sup>`);
  return { colorscale: magma, colorbar: { thickness: 12, outlinewidth: 0, tickvals, ticktext } };
}

/** Covers what lies outside the domain, which leaves its edge smooth. */
function mask(
  { plane: { min, max, axes }, loops, vertices }: Mesh,
  palette: Palette,
): Partial<Shape> & { fillrule: string } {
  const [dx, dy] = [max[0] - min[0], max[1] - min[1]];
  const frame = `M${min[0] - dx},${min[1] - dy}H${max[0] + dx}V${max[1] + dy}H${min[0] - dx}Z`;
  const holes = loops.map((loop) => `M${loop.map((vertex) => axes.map((k) => vertices.axes[k][vertex])).join("L")}Z`);
  return {
    type: "path",
    path: frame + holes.join(""),
    fillrule: "evenodd",
    fillcolor: palette.paper,
    line: { width: 0 },
  };
}

function mapFigure({ scene, picture: { layout, deviation } }: Shown, palette: Palette): Figure {
  const { plane, cells, columns, rows } = layout.mesh;
  const top = Math.log10(deviation.max || 1e-16);
  const sizes = Array.from({ length: rows }, (_, row) =>
    Array.from(cells.subarray(row * columns, (row + 1) * columns), (vertex) => deviation.values[vertex]),
  );
  const [dx, dy] = [columns, rows].map((count, k) => (plane.max[k] - plane.min[k]) / count);
  const map = {
    type: "heatmap",
    z: sizes.map((row) => row.map((size) => Math.max(Math.log10(size), top - decades))),
    customdata: sizes,
    x0: plane.min[0] + dx / 2,
    y0: plane.min[1] + dy / 2,
    dx,
    dy,
    zmin: top - decades,
    zmax: top,
    zsmooth: "fast",
    ...logColors(top),
    hovertemplate: "(%{x:.4g}, %{y:.4g})<br>%{customdata:.2e}<extra></extra>",
  } as Data;
  const [xaxis, yaxis] = [0, 1].map((k) =>
    axis(axisName(scene, plane.axes[k]), palette, {
      // A cell to spare, or the rim of the heat map would show beside the mask.
      range: [plane.min[k] - [dx, dy][k], plane.max[k] + [dx, dy][k]],
      showgrid: false,
      constrain: "domain",
    }),
  );
  const ratio = (dx * columns) / (dy * rows);
  if (ratio < 8 && ratio > 1 / 8) yaxis.scaleanchor = "x";
  return { data: [map], layout: { ...baseLayout(palette), xaxis, yaxis, shapes: [mask(layout.mesh, palette)] } };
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
