import type { ReactNode } from "react";
import { useRun } from "../state/run-store.ts";
import { timeLabel } from "./player-store.ts";

/** The time that the plots show, which lags behind the film's while it plays. */
export function FrameTime(): ReactNode {
  const time = useRun(({ drawing }) => drawing?.picture.time);
  return time !== undefined && <span className="hint">At t = {timeLabel(time)}</span>;
}
