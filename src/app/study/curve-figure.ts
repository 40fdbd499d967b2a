import type { Annotations, Data, Shape } from "plotly.js";
import type { Run } from "../../core/study/run.ts";
import type { Palette } from "../colors.ts";
import { compact } from "../labels.ts";
import { axis, baseLayout, type Figure, plain } from "../plots/figure.ts";
import { powerScale, roundTicks } from "../plots/log-scales.ts";
import { measureOf, runOf, type Sample } from "./curves.ts";
import { reasonOf } from "./workers.ts";

export interface PlottedCurve {
  name: string;
  color: string;
  samples: Sample[];
  /** Its place among the lines that a click can move the scene to. A pin has none. */
  line?: number;
  /** Curves that may coincide get thinner in turn, so that each still shows. */
  weight?: number;
}

export interface Abscissa {
  title: string;
  from: number;
  to: number;
  log?: boolean;
}

export interface CurvePlot {
  across: Abscissa;
  curves: PlottedCurve[];
  /** Leave-one-out and condition go with the first curve. */
  hasCompanions: boolean;
  current?: number;
  marks?: Record<string, number | undefined>;
  extra?: Data[];
}

/** An error of exactly 0 has no place on a log scale. */
const floor = 1e-17;

export const leaveOneOutColor = ({ isDark }: Palette): string => (isDark ? "#adb5bd" : "#687078");

export function curveColor(index: number, palette: Palette): string {
  const colors = [palette.contrast, "#009e73", "#cc79a7", palette.ink, "#8a63d2", "#a68a00", "#56b4e9"];
  return colors[index % colors.length];
}

export function describeSample(sample: Sample, measure: ReturnType<typeof measureOf>): string {
  if ("failure" in sample.outcome)
    return plain(reasonOf(sample.outcome).replaceAll(/(.{36,}?) /g, "$1\n")).replaceAll("\n", "<br>");
  const { run } = sample.outcome;
  const rounding = run.isRuledByRounding ? "<br>ruled by rounding" : "";
  return `${measure.name} ${compact(measure.of(run) ?? NaN)}<br>condition ${compact(run.condition)}${rounding}`;
}

function heights(samples: Sample[], of: (run: Run) => number | undefined): (number | null)[] {
  return samples.map((sample) => {
    const run = runOf(sample);
    const value = run && of(run);
    return value !== undefined && Number.isFinite(value) ? Math.max(floor, value) : null;
  });
}

/** The curve, hollow where rounding rules it, and a cross on the axis for each failed run. */
function tracesOf({ name, color, samples, line, weight = 1 }: PlottedCurve, title: string, palette: Palette): Data[] {
  const measure = measureOf(samples);
  const common = (some: Sample[]) => ({
    x: some.map(({ x }) => x),
    customdata: some.map(() => line ?? -1),
    text: some.map(
      (sample) =>
        `<b>${plain(name)}</b><br>${plain(title)} = ${compact(sample.x, 4)}<br>${describeSample(sample, measure)}`,
    ),
    hoverinfo: "text" as const,
  });
  const fills = samples.map((sample) => (runOf(sample)?.isRuledByRounding ? palette.paper : color));
  const failed = samples.filter((sample) => !runOf(sample));
  return [
    {
      ...common(samples),
      name: plain(name),
      y: heights(samples, measure.of),
      mode: "lines+markers",
      line: { color, width: line === undefined ? 1.5 : 2 * weight },
      marker: { size: line === undefined ? 4 : 5.5 * weight, color: fills, line: { color, width: 1.2 } },
    },
    {
      ...common(failed),
      y: failed.map(() => 0.03),
      yaxis: "y3",
      mode: "markers",
      marker: { symbol: "x-thin", size: 6, line: { color, width: 1.5 } },
    },
  ];
}

/** Each stretch of runs that rounding rules, reaching halfway to their neighbors. */
function roundingBands(samples: Sample[], { log }: Abscissa): [number, number][] {
  const edge = (i: number): number => {
    const [a, b] = [samples[Math.max(0, i - 1)].x, samples[Math.min(i, samples.length - 1)].x];
    return log ? Math.sqrt(a * b) : (a + b) / 2;
  };
  const isRuled = (i: number): boolean => Boolean(samples[i] && runOf(samples[i])?.isRuledByRounding);
  const bands: [number, number][] = [];
  samples.forEach((_, i) => {
    if (!isRuled(i)) return;
    if (isRuled(i - 1)) bands.at(-1)![1] = edge(i + 1);
    else bands.push([edge(i), edge(i + 1)]);
  });
  return bands;
}

export function curveFigure(
  { across, curves, hasCompanions, current, marks = {}, extra = [] }: CurvePlot,
  palette: Palette,
): Figure {
  const [{ samples }] = curves;
  const place = across.log ? Math.log10 : Number;
  const pinned = curves.flatMap((curve) => (curve.line === undefined ? curve.samples.map(({ x }) => x) : []));
  const isNear = current !== undefined && across.log && current > across.from / 10 && current < across.to * 10;
  const reach = [across.from, across.to, ...pinned, ...(isNear ? [current] : [])].filter((x) =>
    Number.isFinite(place(x)),
  );
  const [low, high] = [Math.min(...reach), Math.max(...reach)];
  const width = place(high) - place(low) || 1;
  const isWithin = (x?: number): x is number => x !== undefined && x >= low && x <= high;

  const x = samples.map((sample) => sample.x);
  const measures = [
    ...new Set(curves.filter((curve) => curve.samples.some(runOf)).map((curve) => measureOf(curve.samples).name)),
  ];
  const leftOut = heights(samples, (run) => (hasCompanions && run.error ? run.leaveOneOut : undefined));
  const conditions = heights(samples, (run) => (hasCompanions ? run.condition : undefined));
  const errors = curves.flatMap((curve) => heights(curve.samples, measureOf(curve.samples).of));
  const companions: Data[] = [
    {
      x,
      y: leftOut,
      name: leftOut.some(Boolean) ? "leave-one-out" : undefined,
      mode: "lines",
      hoverinfo: "skip",
      line: { color: leaveOneOutColor(palette), width: 1.5, dash: "dash" },
    },
    {
      x,
      y: conditions,
      name: hasCompanions ? "condition" : undefined,
      yaxis: "y2",
      mode: "lines",
      hoverinfo: "skip",
      line: { color: palette.accent, width: 1.5, dash: "dot" },
    },
  ];

  const tall = { yref: "paper", y0: 0, y1: 1 } as const;
  const bands = roundingBands(samples, across);
  const shapes: Partial<Shape>[] = bands.map(([x0, x1]) => ({
    ...tall,
    type: "rect",
    x0,
    x1,
    layer: "below",
    fillcolor: "rgba(128,128,128,0.17)",
    line: { width: 0 },
  }));
  const note = (at: number, text: string, more: Partial<Annotations>): Partial<Annotations> => ({
    x: place(at),
    text,
    y: 1,
    yref: "paper",
    yanchor: "bottom",
    showarrow: false,
    borderpad: 0,
    font: { size: 11 },
    ...more,
  });
  const annotations = bands
    .filter(([x0, x1]) => place(x1) - place(x0) > width / 4)
    .map(([x0]) => note(x0, "rounding rules", { xanchor: "left" }));
  // Marks that are close take turns above and below the top of the plot, and lean apart.
  const marked = Object.entries(marks)
    .filter((mark): mark is [string, number] => isWithin(mark[1]))
    .sort((a, b) => a[1] - b[1]);
  marked.forEach(([name, at], i) => {
    shapes.push({
      ...tall,
      type: "line",
      x0: at,
      x1: at,
      layer: "below",
      line: { color: leaveOneOutColor(palette), width: 1, dash: "dot" },
    });
    annotations.push(
      note(at, name, { xanchor: (["right", "center", "left"] as const)[i], yanchor: i === 1 ? "bottom" : "top" }),
    );
  });
  if (isWithin(current))
    shapes.push({ ...tall, type: "line", x0: current, x1: current, line: { color: palette.ink, width: 1.5 } });

  const fixed = { overlaying: "y", showgrid: false, fixedrange: true } as const;
  return {
    data: [...curves.flatMap((curve) => tracesOf(curve, across.title, palette)), ...companions, ...extra],
    layout: {
      ...baseLayout(palette),
      margin: { l: 64, r: hasCompanions ? 62 : 16, t: 18, b: 40 },
      hovermode: "closest",
      dragmode: false,
      shapes,
      annotations,
      xaxis: axis(across.title, palette, {
        type: across.log ? "log" : "linear",
        range: [place(low) - 0.02 * width, place(high) + 0.02 * width],
        ...(across.log && roundTicks(low, high)),
      }),
      yaxis: axis(measures.join(", "), palette, powerScale([...errors, ...leftOut])),
      yaxis2: axis("condition", palette, {
        ...powerScale(conditions),
        ...fixed,
        side: "right",
        color: palette.accent,
        visible: hasCompanions,
      }),
      yaxis3: { ...fixed, range: [0, 1], visible: false },
    },
  };
}
