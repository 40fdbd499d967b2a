import { NativeSelect } from "@mantine/core";
import { type ReactNode, useMemo, useState } from "react";
import { usePalette } from "../controls/use-palette.ts";
import { Plot } from "../plots/plot.tsx";
import { useRun } from "../state/run-store.ts";
import { currentScene } from "../state/scene-store.ts";
import { chartFigure } from "./chart-figure.ts";
import { iterationCharts } from "./iteration-charts.ts";

export function IterationsTab(): ReactNode {
  const streamed = useRun(({ phase, progress }) => (phase === "solving" ? progress?.iterations : undefined));
  const drawing = useRun((run) => run.drawing);
  const [wanted, setWanted] = useState("");
  const palette = usePalette();
  const charts = useMemo(() => {
    if (streamed) return iterationCharts({ steps: streamed }, currentScene());
    return drawing?.picture.iterations ? iterationCharts(drawing.picture.iterations, drawing.scene) : {};
  }, [streamed, drawing]);
  const labels = Object.keys(charts);
  const label = labels.includes(wanted) ? wanted : labels[0];
  const chart = label ? charts[label] : undefined;
  const figure = useMemo(() => chart && (() => chartFigure(chart, palette)), [chart, palette]);
  return (
    <>
      <div className="study-tools">
        <NativeSelect
          size="xs"
          aria-label="Chart of the iteration"
          data={labels}
          value={label}
          onChange={({ target }) => setWanted(target.value)}
        />
      </div>
      <div className="study-picture">
        <Plot label="Plot of the iteration" figure={figure} isLive={streamed !== undefined} />
      </div>
      <p className="study-caption">{chart?.caption}</p>
    </>
  );
}
