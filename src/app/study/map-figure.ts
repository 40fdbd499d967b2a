import type { Data, LayoutAxis } from "plotly.js";
import type { Palette } from "../colors.ts";
import { compact } from "../labels.ts";
import { axis, baseLayout, type Figure, plain } from "../plots/figure.ts";
import { logColors, roundTicks } from "../plots/log-scales.ts";
import { describeSample } from "./curve-figure.ts";
import { measureOf, runOf } from "./curves.ts";
import { type Line, samplesOf } from "./sweep-plan.ts";
import type { Variable } from "./variables.ts";

/** The borders of the cells round increasing values. */
function edgesOf(values: number[], { log }: Variable): number[] {
  const places = values.map(log ? Math.log : Number);
  const half = (places.at(-1)! - places[0]) / (2 * places.length - 2) || 0.5;
  const edges = [
    places[0] - half,
    ...places.slice(1).map((place, i) => (place + places[i]) / 2),
    places.at(-1)! + half,
  ];
  return edges.map(log ? Math.exp : Number);
}

/** The error over two numbers, with a dot where rounding rules, a cross for a failed run and a ring at the scene. */
export function mapFigure(lines: Line[], across: Variable, up: Variable, palette: Palette): Figure {
  const cells = lines.flatMap((line, row) => samplesOf(line).map((sample) => ({ ...sample, y: line.y!, row })));
  const measure = measureOf(cells);
  const xs = lines[0].points.map(({ x }) => x);
  const z = lines.map(() => xs.map((): number | null => null));
  for (const cell of cells) {
    const run = runOf(cell);
    const value = run && measure.of(run);
    if (value !== undefined && Number.isFinite(value))
      z[cell.row][xs.indexOf(cell.x)] = Math.log10(Math.max(1e-17, value));
  }
  const powers = z.flat().filter((power) => power !== null);
  const [zmin, zmax] =
    powers.length > 0 ? [Math.floor(Math.min(...powers)), Math.floor(Math.max(...powers)) + 1] : [-1, 0];
  const step = Math.ceil((zmax - zmin) / 5);
  const powersMarked = Array.from({ length: 6 }, (_, k) => zmax - k * step);
  const edges = [
    edgesOf(xs, across),
    edgesOf(
      lines.map(({ y }) => y!),
      up,
    ),
  ];
  const scale = (variable: Variable, borders: number[]): Partial<LayoutAxis> =>
    axis(variable.label, palette, {
      type: variable.log ? "log" : "linear",
      range: [borders[0], borders.at(-1)!].map(variable.log ? Math.log10 : Number),
      showgrid: false,
      ...(variable.log && roundTicks(borders[0], borders.at(-1)!)),
    });
  const colors = logColors(powersMarked, measure.name);
  const data = [
    { type: "heatmap", x: edges[0], y: edges[1], z, zmin, zmax, ...colors, hoverinfo: "skip" },
    {
      x: cells.map(({ x }) => x),
      y: cells.map(({ y }) => y),
      customdata: cells.map(({ row }) => row),
      text: cells.map(
        (cell) =>
          `${plain(across.label)} = ${compact(cell.x, 4)}, ${plain(up.label)} = ${compact(cell.y, 4)}<br>${describeSample(cell, measure)}`,
      ),
      hoverinfo: "text",
      mode: "markers",
      marker: {
        symbol: cells.map((cell) => (runOf(cell) ? "circle" : "x")),
        size: cells.map((cell) => (runOf(cell) ? 4 : 8)),
        opacity: cells.map((cell) => Number(runOf(cell)?.isRuledByRounding ?? true)),
        color: "#ffffff",
        line: { color: "#000000", width: 0.7 },
      },
    },
    {
      x: [across.value],
      y: [up.value],
      hoverinfo: "skip",
      mode: "markers",
      marker: { symbol: "circle-open", size: 14, color: "#00c2d1", line: { width: 3 } },
    },
  ] as Data[];
  const [xaxis, yaxis] = [scale(across, edges[0]), scale(up, edges[1])];
  return {
    data,
    layout: {
      ...baseLayout(palette),
      margin: { l: 64, r: 16, t: 8, b: 40 },
      hovermode: "closest",
      hoverdistance: 60,
      dragmode: false,
      xaxis,
      yaxis,
    },
  };
}
