import type { Data, LayoutAxis } from "plotly.js";
import { type ReactNode, useMemo } from "react";
import type { Palette } from "../colors.ts";
import { usePalette } from "../controls/use-palette.ts";
import { compact } from "../labels.ts";
import { useRun } from "../state/run-store.ts";
import { useTrail, type Visit } from "../state/trail.ts";
import { axis, baseLayout, type Figure } from "../plots/figure.ts";
import { Plot } from "../plots/plot.tsx";

/** A log axis at least `margin` powers of ten wider than the values, with whole powers as ticks. */
function logScale(values: number[], margin: number): Partial<LayoutAxis> {
  const powers = values.map(Math.log10).filter(Number.isFinite);
  const range = powers.length > 0 ? [Math.min(...powers) - margin, Math.max(...powers) + margin] : [-16, 0];
  return { type: "log", range, dtick: Math.ceil((range[1] - range[0]) / 5) };
}

const tickvals = Array.from({ length: 25 }, (_, k) => [1, 2, 5].map((digit) => Number(`${digit}e${k - 12}`))).flat();
const roundTicks = { tickmode: "array", tickvals, ticktext: tickvals.map((value) => compact(value, 1)) } as const;

function trailFigure(visits: Visit[], kind: string, current: number, palette: Palette): Figure {
  const x = visits.map(({ epsilon }) => epsilon);
  const size = x.map((epsilon) => (epsilon === current ? 13 : 5));
  const [deviations, conditions] = [visits.map(({ deviation }) => deviation), visits.map(({ condition }) => condition)];
  const shared = { x, mode: "lines+markers", hoverinfo: "x+y" } as const;
  const data: Data[] = [
    { ...shared, y: deviations, marker: { size, opacity: 1 }, line: { color: palette.contrast } },
    {
      ...shared,
      y: conditions,
      yaxis: "y2",
      marker: { size: size.map((width) => 1.4 * width), opacity: 1, symbol: "diamond-open" },
      line: { color: palette.accent, dash: "dot" },
    },
  ];
  return {
    data,
    layout: {
      ...baseLayout(palette),
      margin: { l: 72, r: 72, t: 12, b: 46 },
      xaxis: axis("shape parameter ε", palette, { ...logScale(x, 0.35), ...roundTicks }),
      yaxis: axis(`● max ${kind}`, palette, { ...logScale(deviations, 1), color: palette.contrast }),
      yaxis2: axis("◇ condition", palette, {
        ...logScale(conditions, 1),
        color: palette.accent,
        overlaying: "y",
        side: "right",
        showgrid: false,
      }),
    },
  };
}

export function TrailTab(): ReactNode {
  const { visits, kind } = useTrail();
  const epsilon = useRun(({ drawing }) => drawing?.picture.epsilon);
  const palette = usePalette();
  const figure = useMemo(
    () => (kind && epsilon ? () => trailFigure(visits, kind, epsilon, palette) : undefined),
    [visits, kind, epsilon, palette],
  );
  return <Plot label="Plot of error and condition number against epsilon" figure={figure} />;
}
