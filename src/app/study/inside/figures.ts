import type { Data } from "plotly.js";
import type { FunctionView, ListView } from "../../../../workers/jobs/inside.ts";
import type { Palette } from "../../colors.ts";
import { alongLine, axis, baseLayout, type Figure } from "../../plots/figure.ts";
import { powerScale } from "../../plots/log-scales.ts";

const margin = { l: 66, r: 16, t: 12, b: 40 };

/** A function on an interval, with its known values at the nodes. */
export function lineFigure({ kind, mesh, values, nodes, node }: FunctionView, name: string, palette: Palette): Figure {
  const [x] = nodes.axes;
  const y = x.map((place) => Number(kind === "lebesgue" || place === node?.[0]));
  const data: Data[] = [
    { x: mesh.vertices.axes[0], y: alongLine(mesh.cells, values), mode: "lines", line: { color: palette.accent } },
    { x, y, mode: "markers", hoverinfo: "x", marker: { color: palette.ink, size: 5 } },
  ];
  return { data, layout: { ...baseLayout(palette), margin, xaxis: axis("x", palette), yaxis: axis(name, palette) } };
}

export function listFigure({ kind, values }: ListView, palette: Palette): Figure {
  const isSingular = kind === "singular";
  const stride = Math.ceil(values.length / 2000);
  const y = values.filter((_, i) => i % stride === 0);
  const noise = values[0] * Number.EPSILON;
  const data = [
    { y, x0: 1, dx: stride, mode: "markers", marker: { color: palette.accent, size: y.length > 200 ? 3 : 5 } },
  ] as Data[];
  const band = {
    type: "rect",
    xref: "paper",
    x0: 0,
    x1: 1,
    y0: 1e-30 * noise,
    y1: noise,
    fillcolor: "rgba(128,128,128,0.17)",
    line: { width: 0 },
  } as const;
  return {
    data,
    layout: {
      ...baseLayout(palette),
      margin,
      shapes: isSingular && noise > 0 ? [band] : [],
      xaxis: axis(isSingular ? "index" : "basis function", palette),
      yaxis: axis(isSingular ? "singular value" : "|coefficient|", palette, powerScale([...y])),
    },
  };
}
