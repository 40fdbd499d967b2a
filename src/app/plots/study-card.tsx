import type { Data } from "plotly.js";
import { type ReactNode, useMemo } from "react";
import type { Palette } from "../colors.ts";
import { Card } from "../controls/card.tsx";
import { usePalette } from "../controls/use-palette.ts";
import { useRun } from "../state/run-store.ts";
import { useTrail, type Visit } from "../state/trail.ts";
import { axis, baseLayout, type Figure } from "./figure.ts";
import { Plot } from "./plot.tsx";

/** In powers of ten: wide enough that a single value sits on a readable scale. */
function logRange(values: number[], margin: number): number[] {
  const powers = values.map(Math.log10).filter(Number.isFinite);
  return powers.length > 0 ? [Math.min(...powers) - margin, Math.max(...powers) + margin] : [-16, 0];
}

function trailFigure(visits: Visit[], kind: string, current: number, palette: Palette): Figure {
  const x = visits.map(({ epsilon }) => epsilon);
  const size = x.map((epsilon) => (epsilon === current ? 13 : 5));
  const [deviations, conditions] = [visits.map(({ deviation }) => deviation), visits.map(({ condition }) => condition)];
  const data: Data[] = [
    {
      x,
      y: deviations,
      name: `largest ${kind}`,
      mode: "lines+markers",
      marker: { size, opacity: 1 },
      line: { color: palette.contrast },
    },
    {
      x,
      y: conditions,
      name: "condition number",
      yaxis: "y2",
      mode: "lines+markers",
      marker: { size, opacity: 1, symbol: "diamond-open" },
      line: { color: palette.accent, dash: "dot" },
    },
  ];
  const logAxis = (title: string, values: number[], color: string): object =>
    axis(title, palette, { type: "log", range: logRange(values, 1.1), color, dtick: undefined, nticks: 5 });
  return {
    data,
    layout: {
      ...baseLayout(palette),
      margin: { l: 64, r: 64, t: 30, b: 42 },
      showlegend: true,
      xaxis: axis("shape parameter ε", palette, {
        type: "log",
        range: logRange(x, 0.35),
        dtick: "D2",
        exponentformat: "none",
      }),
      yaxis: {
        ...logAxis(kind, deviations, palette.contrast),
        range: logRange(deviations, 1.1).map((end, k) => end + k * (visits.length === 1 ? 1 : 0)),
      },
      yaxis2: { ...logAxis("condition", conditions, palette.accent), overlaying: "y", side: "right", showgrid: false },
    },
  };
}

export function StudyCard(): ReactNode {
  const { visits, kind } = useTrail();
  const epsilon = useRun(({ drawing }) => drawing?.picture.epsilon);
  const hasShape = useRun(({ drawing }) => drawing?.picture.kernel.hasShape ?? true);
  const palette = usePalette();
  const figure = useMemo(
    () => (kind && epsilon ? () => trailFigure(visits, kind, epsilon, palette) : undefined),
    [visits, kind, epsilon, palette],
  );
  const hint = visits.length > 1 ? "Every ε you have tried" : "Drag the ε slider to trace these curves";
  return (
    <Card title="Study" controls={<span className="hint">{hasShape ? hint : "This kernel has no shape to tune"}</span>}>
      <Plot label="Plot of error and condition number against epsilon" figure={figure} />
    </Card>
  );
}
