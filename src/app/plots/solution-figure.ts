import type { Data, Layout } from "plotly.js";
import type { Palette } from "../colors.ts";
import { axisName, fieldName } from "../labels.ts";
import type { Drawing } from "../state/run-store.ts";
import { alongLine, axis, baseLayout, type Figure, plain } from "./figure.ts";

const mostMarkers = 5000;

function curveFigure({ scene, picture }: Drawing, palette: Palette): Figure {
  const { layout, values, exact, nodeValues } = picture;
  const { vertices, cells } = layout.mesh;
  const [x] = vertices.axes;
  const data: Data[] = [
    { x, y: alongLine(cells, values), name: "computed", mode: "lines", line: { color: palette.accent, width: 3 } },
    {
      x: layout.nodes.axes[0].slice(0, mostMarkers),
      y: nodeValues,
      name: scene.data ? "data" : "nodes",
      mode: "markers",
      marker: { color: palette.ink, size: 7 },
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
  const axes = { xaxis: axis(axisName(scene, 0), palette), yaxis: axis(fieldName(scene, picture.field), palette) };
  return { data, layout: { ...baseLayout(palette), ...axes, showlegend: true } };
}

/** A surface over a plane domain, or a colored slice standing in a solid. */
function spatialFigure({ scene, picture }: Drawing, palette: Palette): Figure {
  const { layout, values, nodeValues } = picture;
  const { vertices, triangles } = layout.mesh;
  const { min, max } = layout.bounds;
  const isSolid = min.length === 3;
  const name = fieldName(scene, picture.field);
  const [i, j, k] = [0, 1, 2].map((corner) =>
    new Uint32Array(triangles.length / 3).map((_, t) => triangles[3 * t + corner]),
  );
  const [x, y, z = values] = vertices.axes;
  const surface = {
    type: "mesh3d",
    x,
    y,
    z,
    i,
    j,
    k,
    intensity: values,
    colorscale: "Viridis",
    showscale: isSolid,
    colorbar: { thickness: 12, len: 0.8, outlinewidth: 0, title: { text: plain(name) } },
    lighting: { ambient: 0.85, diffuse: 0.3, specular: 0.05, vertexnormalsepsilon: 0, facenormalsepsilon: 0 },
    hovertemplate: "(%{x:.4g}, %{y:.4g})<br>%{intensity:.6g}<extra></extra>",
  } as Data;
  const [nodeX, nodeY, nodeZ] = [...layout.nodes.axes, nodeValues].map((column) => column.slice(0, mostMarkers));
  const marker = { size: isSolid || layout.nodes.count > 600 ? 1.5 : 2.5, color: palette.ink };
  const nodes: Data = { type: "scatter3d", mode: "markers", x: nodeX, y: nodeY, z: nodeZ, marker, hoverinfo: "skip" };

  const extents = max.map((high, index) => high - min[index]);
  const [width, depth, height = 0.65] = extents.map((extent) => Math.max(0.25, extent / Math.max(...extents)));
  const sceneAxis = (index: number): object => ({
    ...axis(index < min.length ? axisName(scene, index) : name, palette, { nticks: 5, exponentformat: "e" }),
    tickfont: { size: 11 },
    showspikes: false,
    ...(isSolid && { range: [min[index], max[index]] }),
  });
  const distance = isSolid ? 1.25 : 1;
  const camera = {
    eye: { x: 1.15 * distance, y: -1.35 * distance, z: 0.75 * distance },
    center: { x: 0, y: 0, z: -0.16 },
  };
  const space: Partial<Layout["scene"]> = {
    xaxis: sceneAxis(0),
    yaxis: sceneAxis(1),
    zaxis: sceneAxis(2),
    aspectmode: "manual",
    aspectratio: { x: width, y: depth, z: height },
    camera,
  };
  const margin = { l: 0, r: 0, t: 0, b: 0 };
  return {
    data: triangles.length > 0 ? [surface, nodes] : [nodes],
    layout: { ...baseLayout(palette), margin, scene: space, uirevision: min.length },
  };
}

export function solutionFigure(drawing: Drawing, palette: Palette): Figure {
  return (drawing.picture.layout.bounds.min.length === 1 ? curveFigure : spatialFigure)(drawing, palette);
}
