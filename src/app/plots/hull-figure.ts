import type { Data } from "plotly.js";
import { extentsOf } from "../../core/geometry/points.ts";
import type { Palette } from "../colors.ts";
import type { Moment } from "../greedy/playback.ts";
import { decades, errorColors } from "./error-figure.ts";
import type { Figure } from "./figure.ts";
import { chosenCenters, cornersOf, type Shown } from "./shown.ts";
import { spatialLayout } from "./solution-figure.ts";

/** The error painted on the boundary of a solid, with the chosen centers that lie on it or outside. */
export function hullFigure(shown: Shown, moment: Moment, palette: Palette): Figure {
  const { still, reel } = moment;
  const top = Math.log10(still.max || 1e-16);
  const [x, y, z] = reel.hull!.vertices.axes;
  const skin = {
    type: "mesh3d",
    x,
    y,
    z,
    ...cornersOf(reel.hull!),
    ...errorColors(top),
    intensity: still.onHull!.map((size) => Math.max(Math.log10(size || 0), top - decades)),
    cmin: top - decades,
    cmax: top,
    lighting: { ambient: 0.8, diffuse: 0.35, specular: 0.05 },
    hoverinfo: "skip",
  } as Data;
  const { axes, colors = palette.accent } = chosenCenters(moment);
  const marker = { size: axes[0].length > 300 ? 1.5 : 3, color: colors };
  const cloud: Data = {
    type: "scatter3d",
    mode: "markers",
    x: axes[0],
    y: axes[1],
    z: axes[2],
    marker,
    hoverinfo: "skip",
  };
  // A flat solid leaves room above and below.
  const [width, depth, height] = extentsOf(reel.layout.bounds);
  const zoom = 1.75 - 0.75 * (height / Math.max(width, depth, height));
  return { data: [skin, cloud], layout: spatialLayout(shown, palette, zoom) };
}
