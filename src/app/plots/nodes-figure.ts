import type { Data } from "plotly.js";
import type { Layout } from "../../../workers/jobs/picture.ts";
import type { Scene } from "../../core/scene/schema.ts";
import { type Palette, partColor } from "../colors.ts";
import { type Figure, plain } from "./figure.ts";
import { outlineOf, planeLayout } from "./plane-figure.ts";

/** A plane domain with its nodes and centers, in lines and dots alone, for print. */
export function nodesFigure(scene: Scene, { mesh, nodes, parts, centers }: Layout, palette: Palette): Figure {
  const size = Math.max(1.5, Math.min(6, 120 / Math.sqrt(nodes.count)));
  const groups = [...new Set(parts)].sort((a, b) => a - b);
  const data = groups.map((part): Data => {
    const [x, y] = nodes.axes.map((values) => values.filter((_, i) => parts[i] === part));
    const name = plain(scene.boundary?.[part]?.conditions.join(", ") || (part === -1 ? "nodes" : "no condition"));
    return { x, y, name, mode: "markers", marker: { size, color: part < 0 ? palette.ink : partColor(part) } };
  });
  if (centers) {
    const marker = { size: 1.5 * size, symbol: "circle-open", color: palette.contrast };
    data.push({ x: centers.axes[0], y: centers.axes[1], name: "centres", mode: "markers", marker });
  }
  const { xaxis, yaxis, ...layout } = planeLayout(scene, mesh, palette);
  const whole = { range: undefined, autorange: true };
  return {
    data,
    layout: {
      ...layout,
      xaxis: { ...xaxis, ...whole },
      yaxis: { ...yaxis, ...whole },
      showlegend: data.length > 1,
      shapes: [{ type: "path", path: outlineOf(mesh), layer: "below", line: { color: palette.ink, width: 1 } }],
    },
  };
}
