import type { Data, Shape } from "plotly.js";
import type { Sparsity, StencilPicture } from "../../../workers/jobs/stencil.ts";
import type { Scene } from "../../core/scene/schema.ts";
import type { Palette } from "../colors.ts";
import { axisName, compact } from "../labels.ts";
import { type Plane, toPlane } from "../../../workers/plane.ts";
import { axis, baseLayout, type Figure } from "../plots/figure.ts";

const margin = { l: 56, r: 8, t: 8, b: 42 };

/** Discs whose area shows the weight, filled for positive and hollow for negative, so that color is not needed. */
function memberTrace({ members }: StencilPicture, x: number[], y: number[], palette: Palette): Data {
  const largest = Math.max(...members.map(({ weight }) => Math.abs(weight))) || 1;
  return {
    type: "scatter",
    mode: "markers",
    x,
    y,
    text: members.map(({ weight, isGhost }) => `${isGhost ? "ghost node, " : ""}weight ${compact(weight, 4)}`),
    hovertemplate: "%{text}<extra></extra>",
    marker: {
      size: members.map(({ weight }) => 5 + 17 * Math.sqrt(Math.abs(weight) / largest)),
      symbol: members.map(({ isGhost }) => (isGhost ? "diamond" : "circle")),
      color: members.map(({ weight }) => (weight > 0 ? palette.ink : palette.paper)),
      line: { color: palette.ink, width: 1.5 },
      opacity: 1,
    },
  };
}

function outlinesOf({ region, triangles }: StencilPicture, palette: Palette): Partial<Shape>[] {
  const cells = triangles.map((corners): Partial<Shape> => ({
    type: "path",
    path: `M${corners.map((corner) => corner.join()).join("L")}Z`,
    line: { color: palette.ink, width: 1 },
    opacity: 0.5,
  }));
  if (!region) return cells;
  const { shape, center, radii } = region;
  const [x0, x1] = [center[0] - radii[0], center[0] + radii[0]];
  const height =
    center.length === 1
      ? { y0: 0, y1: 1, yref: "paper" as const }
      : { y0: center[1] - radii[1], y1: center[1] + radii[1] };
  return [
    ...cells,
    {
      type: shape === "disc" ? "circle" : "rect",
      x0,
      x1,
      ...height,
      line: { color: palette.ink, width: 2, dash: "dash" },
    },
  ];
}

export function stencilFigure(scene: Scene, stencil: StencilPicture, plane: Plane, palette: Palette): Figure {
  const { across, up, values } = stencil.shape;
  const [x, y] = [0, 1].map((k) => stencil.members.map(({ point }) => toPlane(plane, point)[k]));
  const xaxis = axis(axisName(scene, plane.axes[0]), palette);
  if (up.length === 1) {
    const curve: Data = {
      x: across,
      y: values,
      mode: "lines",
      line: { color: palette.accent, width: 3 },
      hoverinfo: "y",
    };
    const shapes = outlinesOf({ ...stencil, triangles: [] }, palette);
    return {
      data: [curve, memberTrace(stencil, x, y, palette)],
      layout: { ...baseLayout(palette), margin, shapes, xaxis, yaxis: axis("shape function", palette) },
    };
  }
  const map = {
    type: "heatmap",
    x: across,
    y: up,
    z: Array.from(up, (_, j) => Array.from(values.subarray(j * across.length, (j + 1) * across.length))),
    zmid: 0,
    zsmooth: "fast",
    colorscale: [
      [0, palette.contrast],
      [0.5, palette.paper],
      [1, palette.accent],
    ],
    colorbar: { thickness: 12, outlinewidth: 0, title: { text: "shape function", side: "right" } },
    hovertemplate: "%{z:.3g}<extra></extra>",
  } as Data;
  const yaxis = axis(axisName(scene, plane.axes[1]), palette, { scaleanchor: "x", constrain: "domain" });
  return {
    data: [map, memberTrace(stencil, x, y, palette)],
    layout: {
      ...baseLayout(palette),
      margin,
      shapes: outlinesOf(stencil, palette),
      xaxis: { ...xaxis, constrain: "domain" },
      yaxis,
    },
  };
}

export function sparsityFigure({ size, cells, counts }: Sparsity, palette: Palette): Figure {
  const step = size / cells;
  const pattern = {
    type: "heatmap",
    x0: step / 2,
    dx: step,
    y0: step / 2,
    dy: step,
    z: Array.from({ length: cells }, (_, row) =>
      Array.from(counts.subarray(row * cells, (row + 1) * cells), (count) => Math.min(1, count)),
    ),
    colorscale: [
      [0, palette.paper],
      [1, palette.accent],
    ],
    showscale: false,
    hoverinfo: "skip",
  } as Data;
  const frame = {
    constrain: "domain",
    showline: true,
    mirror: true,
    linecolor: palette.faint,
    showgrid: false,
    exponentformat: "SI",
  } as const;
  return {
    data: [pattern],
    layout: {
      ...baseLayout(palette),
      margin,
      xaxis: axis("column", palette, frame),
      yaxis: axis("row", palette, { ...frame, scaleanchor: "x", autorange: "reversed" }),
    },
  };
}
