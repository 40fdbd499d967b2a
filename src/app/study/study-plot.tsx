import { Button } from "@mantine/core";
import type { PlotlyHTMLElement } from "plotly.js";
import type { PointerEvent, ReactNode } from "react";
import type { Figure } from "../plots/figure.ts";
import { Plot } from "../plots/plot.tsx";
import type { StudyProgress } from "./use-jobs.ts";

interface Props {
  label: string;
  /** Without one the last figure stays, dimmed. */
  figure?: () => Figure;
  progress: StudyProgress;
  /** `line` is the `customdata` of the point. */
  onPick(x: number, line: number): void;
}

export function StudyPlot({ label, figure, progress, onPick }: Props): ReactNode {
  // Plotly makes its element an emitter at a time of its own, but surely before a point can be pressed.
  function listen({ currentTarget }: PointerEvent<HTMLElement>): void {
    const plot = currentTarget.querySelector<PlotlyHTMLElement>(".js-plotly-plot");
    plot?.removeAllListeners("plotly_click");
    plot?.on(
      "plotly_click",
      ({ points: [{ x, customdata }] }) => Number(customdata) >= 0 && onPick(Number(x), Number(customdata)),
    );
  }
  const { state, finished, total, start } = progress;
  return (
    <div className="study-picture" data-state={state} data-stale={!figure} onPointerDownCapture={listen}>
      <Plot label={label} figure={figure} />
      {state === "running" && <div className="study-progress" style={{ width: `${(100 * finished) / total}%` }} />}
      {state === "waiting" && !figure && (
        <Button className="study-start" onClick={start}>
          Run {total - finished} solves
        </Button>
      )}
    </div>
  );
}
