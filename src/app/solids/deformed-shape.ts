import { interpolateViridis } from "d3-scale-chromatic";
import type { Picture } from "../../../workers/jobs/picture.ts";
import { maxAbs } from "../../core/linalg/vector.ts";
import type { Palette } from "../colors.ts";
import { rangeOf } from "../../../workers/range.ts";

const shades = 64;
const padding = 12;

/** The magnification at which the largest displacement is a tenth of the body's size. */
export function naturalScale({ layout }: Picture, displacement: Float64Array[]): number {
  return (0.1 * layout.diameter) / (Math.max(...displacement.map(maxAbs)) || 1);
}

/** The body moved by `scale` times its displacement and colored by the plotted quantity, over its outline at rest. */
export function paintDeformed(
  context: CanvasRenderingContext2D,
  size: [number, number],
  picture: Picture,
  displacement: Float64Array[],
  scale: number,
  palette: Palette,
): void {
  const { vertices, triangles, loops } = picture.layout.mesh;
  const moved = vertices.axes.map((axis, k) => axis.map((value, i) => value + scale * displacement[k][i]));
  const [xs, ys] = [0, 1].map((k) => rangeOf([...rangeOf(vertices.axes[k]), ...rangeOf(moved[k])]));
  const zoom = Math.min((size[0] - 2 * padding) / (xs[1] - xs[0]), (size[1] - 2 * padding) / (ys[1] - ys[0]));
  const trace = (path: Path2D, [x, y]: readonly Float64Array[], corners: Iterable<number>): Path2D => {
    let isFirst = true;
    for (const i of corners) {
      path[isFirst ? "moveTo" : "lineTo"](
        size[0] / 2 + zoom * (x[i] - (xs[0] + xs[1]) / 2),
        size[1] / 2 - zoom * (y[i] - (ys[0] + ys[1]) / 2),
      );
      isFirst = false;
    }
    return path;
  };

  // One path a shade keeps the number of fills small. Stroking it too closes the seams between shades.
  const [low, high] = rangeOf(picture.values);
  const paths = Array.from({ length: shades }, () => new Path2D());
  for (let t = 0; t < triangles.length; t += 3) {
    const corners = triangles.subarray(t, t + 3);
    const mean = corners.reduce((sum, i) => sum + picture.values[i], 0) / 3;
    trace(paths[Math.round(((shades - 1) * (mean - low)) / (high - low)) || 0] ?? paths[0], moved, corners);
  }
  context.lineJoin = "bevel";
  paths.forEach((path, shade) => {
    context.fillStyle = context.strokeStyle = interpolateViridis(shade / (shades - 1));
    context.fill(path);
    context.stroke(path);
  });
  context.strokeStyle = palette.ink;
  for (const loop of loops) context.stroke(trace(new Path2D(), moved, [...loop, loop[0]]));
  context.setLineDash([5, 4]);
  for (const loop of loops) context.stroke(trace(new Path2D(), vertices.axes, [...loop, loop[0]]));
}
