import { NativeSelect } from "@mantine/core";
import { type ReactNode, useEffect, useMemo } from "react";
import { usePalette } from "../controls/use-palette.ts";
import { sentence } from "../labels.ts";
import { Plot } from "../plots/plot.tsx";
import { ToolButton } from "../study/tool-button.tsx";
import { chartFigure } from "./chart-figure.ts";
import { usePlayer } from "./player-store.ts";

export function TimeTab(): ReactNode {
  useEffect(() => {
    usePlayer.setState({ wantsChart: true });
    return () => usePlayer.setState({ wantsChart: false, charts: undefined });
  }, []);
  const charts = usePlayer((player) => player.charts);
  const wanted = usePlayer((player) => player.chartLabel);
  const palette = usePalette();
  const { labels = [], label, chart, excuse, time } = charts ?? {};
  const figure = useMemo(() => chart && (() => chartFigure(chart, palette, time)), [chart, palette, time]);
  return (
    <>
      <div className="study-tools">
        <NativeSelect
          size="xs"
          aria-label="Chart of the run"
          data={labels}
          value={labels.includes(wanted) ? wanted : label}
          onChange={({ target }) => usePlayer.setState({ chartLabel: target.value })}
        />
        {chart?.probes && (
          <ToolButton tool="probe" otherwise="paint">
            Place the probe
          </ToolButton>
        )}
      </div>
      <div className="study-picture">
        {excuse ? <p className="study-excuse">{sentence(excuse)}</p> : <Plot label="Plot of the run" figure={figure} />}
      </div>
      <p className="study-caption">{chart?.caption}</p>
    </>
  );
}
