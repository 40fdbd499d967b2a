import type { Data, Layout, Shape } from "plotly.js";
import type { Mesh } from "../../../workers/jobs/mesh.ts";
import type { Scene } from "../../core/scene/schema.ts";
import type { Palette } from "../colors.ts";
import { axisName } from "../labels.ts";
import { axis, baseLayout, type Figure } from "./figure.ts";

const cellOf = ({ plane, columns, rows }: Mesh): number[] =>
  [columns, rows].map((count, k) => (plane.max[k] - plane.min[k]) / count);

/** The outline of the domain and its holes, as a path for a shape. */
export function outlineOf({ plane: { axes }, loops, vertices }: Mesh): string {
  return loops.map((loop) => `M${loop.map((vertex) => axes.map((k) => vertices.axes[k][vertex])).join("L")}Z`).join("");
}

/** Covers what lies outside the domain, which leaves its edge smooth. */
function mask(mesh: Mesh, palette: Palette): Partial<Shape> & { fillrule: string } {
  const { min, max } = mesh.plane;
  const [dx, dy] = [max[0] - min[0], max[1] - min[1]];
  const frame = `M${min[0] - dx},${min[1] - dy}H${max[0] + dx}V${max[1] + dy}H${min[0] - dx}Z`;
  const path = frame + outlineOf(mesh);
  return { type: "path", path, fillrule: "evenodd", fillcolor: palette.paper, line: { width: 0 } };
}

/** Axes round the mesh's plane, to scale unless it is very narrow. */
export function planeLayout(scene: Scene, mesh: Mesh, palette: Palette): Partial<Layout> {
  const { min, max, axes } = mesh.plane;
  const [xaxis, yaxis] = cellOf(mesh).map((cell, k) =>
    axis(axisName(scene, axes[k]), palette, {
      // A cell to spare, or the rim of a heat map would show beside the mask.
      range: [min[k] - cell, max[k] + cell],
      showgrid: false,
      constrain: "domain",
    }),
  );
  const ratio = (max[0] - min[0]) / (max[1] - min[1]);
  if (ratio < 8 && ratio > 1 / 8) yaxis.scaleanchor = "x";
  return { ...baseLayout(palette), xaxis, yaxis };
}

/** Values at the vertices as the rows of a heat map. */
export function rasterOf({ cells, columns, rows }: Mesh, values: Float64Array): number[][] {
  return Array.from({ length: rows }, (_, row) =>
    Array.from(cells.subarray(row * columns, (row + 1) * columns), (vertex) => values[vertex]),
  );
}

/** A heat map cut to the domain. `trace` gives its `z` and its colors. */
export function planeFigure(scene: Scene, mesh: Mesh, trace: object, palette: Palette): Figure {
  const [[left, bottom], [dx, dy]] = [mesh.plane.min, cellOf(mesh)];
  const map = { type: "heatmap", x0: left + dx / 2, y0: bottom + dy / 2, dx, dy, zsmooth: "fast", ...trace } as Data;
  return { data: [map], layout: { ...planeLayout(scene, mesh, palette), shapes: [mask(mesh, palette)] } };
}
