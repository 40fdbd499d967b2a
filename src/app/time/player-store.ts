import { create } from "zustand";
import type { Mesh } from "../../../workers/jobs/mesh.ts";
import type { Charts } from "../../../workers/jobs/time/charts.ts";
import type { RunStatus, Stroke } from "../../../workers/jobs/time/session.ts";
import type { Still } from "../../../workers/jobs/time/stills.ts";
import type { Point } from "../../core/geometry/points.ts";

/** The run in time that is on show. `player.ts` drives it. */
export interface Player {
  /** Absent while the scene is steady. */
  film?: { status: RunStatus; still: Still; mesh: Mesh };
  isPlaying: boolean;
  /** At 1 a run takes a few seconds, unless computing it takes longer. */
  speed: number;
  /** What the brush paints, if not the largest value so far. */
  brush?: number;
  /** Painted, and not yet taken up by the run. */
  strokes: Stroke[];
  /** A point picked on the canvas, whose history is plotted in place of the scene's probes. */
  probe?: Point;
  /** While the Time tab is open, the chart of this name comes with every picture. */
  wantsChart: boolean;
  chartLabel: string;
  charts?: Charts;
}

export const usePlayer = create<Player>(() => ({
  isPlaying: false,
  speed: 1,
  strokes: [],
  wantsChart: false,
  chartLabel: "",
}));

/** A field that is flat so far is raised by one. */
export function brushValue({ brush, film }: Player): number {
  const { low = 0, high = 0 } = film?.still ?? {};
  const isFlat = high - low <= 1e-9 * Math.abs(high);
  return brush ?? Number((isFlat ? high + 1 : high).toPrecision(2));
}

/** A scene holds its equations and their start, and nothing that was done to its run. */
export function touchedCaution({ film }: Player): string | undefined {
  return film?.status.isTouched
    ? "It runs the scene afresh: painting and changes on the way are not replayed."
    : undefined;
}
