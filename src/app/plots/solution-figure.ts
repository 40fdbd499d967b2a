import type { Data, Layout, LayoutAxis } from "plotly.js";
import { type Bounds, extentsOf } from "../../core/geometry/points.ts";
import type { Palette } from "../colors.ts";
import { axisName, quantityName } from "../labels.ts";
import { boundsWith } from "../../../workers/plane.ts";
import { rangeOf } from "../../../workers/range.ts";
import { alongLine, axis, baseLayout, type Figure, plain } from "./figure.ts";
import { magnified } from "./magnified.ts";
import { planeFigure, rasterOf } from "./plane-figure.ts";
import { chosenCenters, chosenOnSurface, cornersOf, type Shown } from "./shown.ts";
import { uprightAxis } from "./upright-axis.ts";

const mostMarkers = 5000;

/** Coordinates and then heights: of the data, of the points that a greedy solver chose, or else of the nodes. */
function markersOf({ scene, picture, moment }: Shown): Float64Array[] {
  if (moment && !scene.data) return chosenOnSurface(picture, moment);
  return [...picture.layout.nodes.axes, picture.nodeValues].map((column) => column.slice(0, mostMarkers));
}

function curveFigure(shown: Shown, palette: Palette): Figure {
  const { scene, picture, moment } = shown;
  const { layout, values, exact } = picture;
  const [markerX, markerY] = markersOf(shown);
  const { vertices, cells } = layout.mesh;
  const [x] = vertices.axes;
  const data: Data[] = [
    { x, y: alongLine(cells, values), name: "computed", mode: "lines", line: { color: palette.accent, width: 3 } },
    {
      x: markerX,
      y: markerY,
      name: scene.data ? "data" : moment ? "chosen" : "nodes",
      mode: "markers",
      marker: { color: palette.ink, size: markerX.length > 60 ? 4 : 7 },
    },
  ];
  if (exact)
    data.push({
      x,
      y: alongLine(cells, exact),
      name: "exact",
      mode: "lines",
      line: { color: palette.contrast, dash: "dash" },
    });
  const axes = { xaxis: axis(axisName(scene, 0), palette), yaxis: axis(quantityName(scene, picture), palette) };
  return { data, layout: { ...baseLayout(palette), ...axes, showlegend: true } };
}

/** The data may lie beyond the surface. A level one is left to Plotly. */
function heightAxis({ values, nodeValues }: Shown["picture"]): Partial<LayoutAxis> {
  const [low, high] = rangeOf([...rangeOf(values), ...rangeOf(nodeValues)]);
  const span = high - low;
  return span > 0 ? uprightAxis([low - 0.18 * span, high + 0.04 * span]) : {};
}

export function spatialLayout({ scene, picture, moment }: Shown, palette: Palette, zoom = 1): Partial<Layout> {
  const { layout } = picture;
  const isSolid = layout.bounds.min.length === 3;
  const { min, max } = isSolid && moment ? boundsWith(layout.bounds, layout.centers) : layout.bounds;
  const name = quantityName(scene, picture);
  const extents = max.map((high, index) => high - min[index]);
  const [width, depth, height = 0.65] = extents.map((extent) => Math.max(0.25, extent / Math.max(...extents)));
  const sceneAxis = (index: number): object => ({
    ...axis(index < min.length ? axisName(scene, index) : name, palette, { nticks: 5, exponentformat: "e" }),
    tickfont: { size: 11 },
    showspikes: false,
    ...(isSolid && { range: [min[index], max[index]] }),
  });
  const distance = (isSolid ? 1.25 : 1) / zoom;
  const camera = {
    eye: { x: 1.15 * distance, y: -1.35 * distance, z: 0.75 * distance },
    center: { x: 0, y: 0, z: -0.16 },
  };
  const space: Partial<Layout["scene"]> = {
    xaxis: sceneAxis(0),
    yaxis: sceneAxis(1),
    zaxis: { ...sceneAxis(2), ...(isSolid ? uprightAxis([min[2], max[2]]) : heightAxis(picture)) },
    aspectmode: "manual",
    aspectratio: { x: width, y: depth, z: height },
    camera,
  };
  const margin = { l: 0, r: 0, t: 0, b: 0 };
  return { ...baseLayout(palette), margin, scene: space, uirevision: min.length };
}

/** Small enough that the surface shows between the markers, however narrow the domain. */
function markerSize(count: number, bounds: Bounds): number {
  const extents = extentsOf(bounds);
  const room = extents.length === 3 ? 0.5 : Math.min(...extents) / Math.max(...extents);
  return Math.min(2.5, Math.max(1, 30 * Math.sqrt(room / count)));
}

/** A surface over a plane domain, or a colored slice standing in a solid. */
function spatialFigure(shown: Shown, palette: Palette): Figure {
  const { scene, picture, moment } = shown;
  const { layout, values } = picture;
  const { vertices, triangles } = layout.mesh;
  const isSolid = layout.bounds.min.length === 3;
  const name = quantityName(scene, picture);
  const [x, y, z = values] = vertices.axes;
  const surface = {
    type: "mesh3d",
    x,
    y,
    z,
    ...cornersOf(layout.mesh),
    intensity: values,
    colorscale: "Viridis",
    showscale: isSolid,
    colorbar: { thickness: 12, len: 0.8, outlinewidth: 0, title: { text: plain(name) } },
    lighting: { ambient: 0.85, diffuse: 0.3, specular: 0.05, vertexnormalsepsilon: 0, facenormalsepsilon: 0 },
    hovertemplate: "(%{x:.4g}, %{y:.4g})<br>%{intensity:.6g}<extra></extra>",
  } as Data;
  const cloud = isSolid && moment ? chosenCenters(moment) : undefined;
  const [nodeX, nodeY, nodeZ] = cloud?.axes ?? markersOf(shown);
  const marker = { size: markerSize(nodeX.length, layout.bounds), color: cloud?.colors ?? palette.ink };
  const nodes: Data = { type: "scatter3d", mode: "markers", x: nodeX, y: nodeY, z: nodeZ, marker, hoverinfo: "skip" };

  return { data: triangles.length > 0 ? [surface, nodes] : [nodes], layout: spatialLayout(shown, palette) };
}

/** The plane domain or the slice, seen from above. It needs no WebGL. */
function flatFigure({ scene, picture }: Shown, palette: Palette): Figure {
  const { mesh } = picture.layout;
  const title = { text: plain(quantityName(scene, picture)), side: "right" };
  const map = {
    z: rasterOf(mesh, picture.values),
    colorscale: "Viridis",
    colorbar: { thickness: 12, outlinewidth: 0, exponentformat: "e", title },
    hovertemplate: "(%{x:.4g}, %{y:.4g})<br>%{z:.6g}<extra></extra>",
  };
  return planeFigure(scene, mesh, map, palette);
}

export function solutionFigure(shown: Shown, palette: Palette, isFlat: boolean): Figure {
  const drawing = { ...shown, picture: magnified(shown) };
  if (drawing.picture.layout.bounds.min.length === 1) return curveFigure(drawing, palette);
  return (isFlat ? flatFigure : spatialFigure)(drawing, palette);
}
