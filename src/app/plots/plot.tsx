import { useElementSize } from "@mantine/hooks";
import type { Config } from "plotly.js";
import { type ReactNode, useEffect, useRef } from "react";
import { notifyFailure } from "../state/notices.ts";
import { isOutdated, useRun } from "../state/run-store.ts";
import type { Figure } from "./figure.ts";
import { enqueue } from "./queue.ts";

const config: Partial<Config> = {
  displaylogo: false,
  typesetMath: false,
  showTips: false,
  plotGlPixelRatio: Math.min(2, Math.max(1, devicePixelRatio)),
  modeBarButtons: [["toImage"]],
};

const reportFailure = (error: unknown): void => notifyFailure("A plot could not be drawn", error);

interface Props {
  label: string;
  figure?: () => Figure;
  /** It shows the run in progress, so it is not dimmed as out of date. */
  isLive?: boolean;
}

/** `figure` is called only when the plot's turn comes, and must keep its identity while its inputs do. */
export function Plot({ label, figure, isLive }: Props): ReactNode {
  const { ref: frame, width, height } = useElementSize();
  const target = useRef<HTMLDivElement>(null);
  const isDimmed = useRun(isOutdated) && !isLive;
  useEffect(() => {
    const element = target.current;
    if (!element || !figure || width < 10 || height < 10) return;
    enqueue(
      element,
      (plotly) => {
        const { data, layout } = figure();
        return plotly.react(element, data, { ...layout, width, height }, config);
      },
      reportFailure,
    );
  }, [figure, width, height]);
  return (
    <figure ref={frame} className="plot" data-dimmed={isDimmed} aria-label={label}>
      <div ref={target} />
    </figure>
  );
}
