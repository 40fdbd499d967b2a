import type { Data, Layout } from "plotly.js";
import { type ReactNode, useMemo } from "react";
import type { Frame, Reel } from "../../../workers/jobs/greedy/reel.ts";
import type { Palette } from "../colors.ts";
import { usePalette } from "../controls/use-palette.ts";
import { compact } from "../labels.ts";
import { axis, baseLayout, type Figure } from "../plots/figure.ts";
import { Plot } from "../plots/plot.tsx";
import { placeOf, usePlayback } from "./playback.ts";

const powerColor = "#009e73";

/** The line that the run stopped at, on the axis of the quantity that reached it. */
function stoppingLine({ end, frames }: Reel, palette: Palette): Partial<Layout> {
  if (!end?.stop.threshold) return {};
  const { cause, threshold } = end.stop;
  const y = cause === "power" ? threshold * (frames[0]?.power ?? 1) : threshold;
  const yref = cause === "condition" ? "y2" : "y";
  const color = cause === "condition" ? palette.accent : cause === "power" ? powerColor : palette.ink;
  const label = {
    text: `stop: ${compact(y)}\u2003`,
    textposition: cause === "condition" ? "end" : "middle",
    yanchor: "bottom",
    font: { color, size: 12 },
  } as const;
  return {
    shapes: [
      {
        type: "line",
        xref: "paper",
        x0: 0,
        x1: 1,
        yref,
        y0: y,
        y1: y,
        line: { color, dash: "dash", width: 1.5 },
        label,
      },
    ],
  };
}

function historyFigure(reel: Reel, place: number, palette: Palette): Figure {
  const { frames, end, kind } = reel;
  const curve = (
    name: string,
    color: string,
    read: (frame: Frame) => number | undefined,
    more: object = {},
  ): Data[] => {
    const known = frames.filter((frame) => read(frame) !== undefined);
    const [x, y] = [known.map(({ columns }) => columns), known.map((frame) => read(frame)!)];
    const mode = frames.length > 40 ? "lines" : "lines+markers";
    return known.length > 0 ? [{ name, x, y, mode, line: { color }, hoverinfo: "x+y+name", ...more }] : [];
  };
  const data = [
    ...curve("residual", palette.ink, ({ residual }) => residual, { line: { color: palette.ink, width: 3.5 } }),
    ...(kind === "error" ? curve("error", palette.contrast, ({ detail }) => detail?.still.max) : []),
    ...curve("power", powerColor, ({ power }) => power),
    ...curve("condition", palette.accent, ({ condition }) => condition, {
      yaxis: "y2",
      line: { color: palette.accent, dash: "dot" },
      marker: { symbol: "diamond" },
    }),
  ];
  if (end && kind === "error") {
    const marker = { symbol: "star", size: 13, color: palette.contrast };
    data.push({
      name: "result",
      x: [reel.columns.length],
      y: [end.still.max],
      mode: "markers",
      marker,
      hoverinfo: "x+y+name",
    });
  }
  const { shapes = [] } = stoppingLine(reel, palette);
  const now = frames[place]?.columns;
  if (now)
    shapes.push({
      type: "line",
      x0: now,
      x1: now,
      yref: "paper",
      y0: 0,
      y1: 1,
      opacity: 0.3,
      line: { color: palette.ink, width: 4 },
    });
  const highest = Math.max(
    10,
    frames.at(-1)?.condition ?? 1,
    end?.stop.cause === "condition" ? end.stop.threshold! : 1,
  );
  // Blocks double, so their steps are evenly spaced only on a logarithmic axis.
  const doubles = reel.columns.length > 2 * frames.length;
  const ticks = doubles
    ? ({ type: "log", tickvals: frames.slice(0, -1).map(({ columns }) => columns), exponentformat: "none" } as const)
    : {};
  return {
    data,
    layout: {
      ...baseLayout(palette),
      margin: { l: 52, r: 62, t: 6, b: 40 },
      xaxis: axis("centres kept, K", palette, ticks),
      yaxis: axis("", palette, { type: "log", nticks: 6 }),
      yaxis2: axis("condition", palette, {
        type: "log",
        range: [-0.3, 1.22 * Math.log10(highest)],
        nticks: 6,
        color: palette.accent,
        overlaying: "y",
        side: "right",
        showgrid: false,
      }),
      shapes,
    } as Partial<Layout>,
  };
}

export function GreedyTab(): ReactNode {
  const reel = usePlayback((playback) => playback.reel);
  const place = usePlayback(placeOf);
  const palette = usePalette();
  const figure = useMemo(() => reel && (() => historyFigure(reel, place, palette)), [reel, place, palette]);
  const hasError = reel?.kind === "error";
  const keys = [
    { mark: "━", color: palette.ink, name: "residual", isShown: true },
    { mark: "━", color: palette.contrast, name: "error", isShown: hasError },
    { mark: "★", color: palette.contrast, name: "result", isShown: hasError },
    { mark: "━", color: powerColor, name: "power", isShown: reel?.frames[0]?.power !== undefined },
    { mark: "┅", color: palette.accent, name: "condition", isShown: true },
  ];
  return (
    <>
      <ul className="legend curve-keys" aria-label="Curves">
        {keys
          .filter(({ isShown }) => isShown)
          .map(({ mark, color, name }) => (
            <li key={name}>
              <span aria-hidden style={{ color }}>
                {mark}
              </span>
              {name}
            </li>
          ))}
      </ul>
      <div className="study-picture">
        <Plot
          label="Plot of error, residual and condition against the centres kept"
          figure={figure}
          isLive={reel && !reel.end}
        />
      </div>
    </>
  );
}
