import { create } from "zustand";
import type { DriverName } from "../../../workers/jobs/greedy/recording.ts";
import type { Frame, Reel, Still } from "../../../workers/jobs/greedy/reel.ts";
import type { Scene } from "../../core/scene/schema.ts";
import { useDragging } from "../state/dragging.ts";

/** The latest greedy run, and the place in it that is on show. */
export interface Playback {
  reel?: Reel;
  scene?: Scene;
  /** A step counted from 0. If absent, the newest step while the run lasts and then its result. */
  at?: number;
  isPlaying: boolean;
  /** Each solver offers two of the three. If absent or not on offer, the one that the solver goes by. */
  driver?: DriverName;
}

export const usePlayback = create<Playback>(() => ({ isPlaying: false }));

export const driverLabels: Record<DriverName, string> = {
  primal: "primal residual",
  dual: "dual residual",
  power: "power function",
};

/** The last place on the timeline: the result, one past the steps, or the newest step until there is a result. */
export function lastPlace({ frames, end }: Reel): number {
  return frames.length - (end ? 0 : 1);
}

export function placeOf({ reel, at = Infinity }: Playback): number {
  return reel ? Math.min(at, lastPlace(reel)) : 0;
}

export function driverOf({ reel, scene, driver }: Playback): DriverName {
  if (driver && reel?.frames[0]?.detail?.maps[driver]) return driver;
  return scene?.method?.solver === "p-greedy" ? "power" : "primal";
}

/** What is on show. The result has no frame. */
export interface Moment {
  reel: Reel;
  frame?: Frame;
  /** This frame, or the latest before it that kept its detail. */
  pictured?: Frame;
  still: Still;
  driver?: DriverName;
  rows: Int32Array;
  columns: Int32Array;
  /** How many of the rows and columns were chosen before this step. */
  before: { rows: number; columns: number };
}

export function momentOf(playback: Playback): Moment | undefined {
  const { reel } = playback;
  if (!reel) return undefined;
  const place = placeOf(playback);
  const frame: Frame | undefined = reel.frames[place];
  const [rows, columns] = [reel.rows.subarray(0, frame?.rows), reel.columns.subarray(0, frame?.columns)];
  if (!frame)
    return { reel, rows, columns, still: reel.end!.still, before: { rows: rows.length, columns: columns.length } };
  const pictured = reel.frames.findLast(({ detail }, k) => k <= place && detail)!;
  const { still } = pictured.detail!;
  const driver = driverOf(playback);
  return {
    reel,
    frame,
    pictured,
    still,
    driver,
    rows,
    columns,
    before: reel.frames[place - 1] ?? { rows: 0, columns: 0 },
  };
}

/** Takes a whole reel, the next part of one, or none for a run that was not greedy. */
export function receiveReel(scene: Scene, part?: Reel): void {
  const known = usePlayback.getState();
  if (!part && !known.reel) return;
  const reel = part?.first ? { ...part, first: 0, frames: [...known.reel!.frames, ...part.frames] } : part;
  // A drag keeps its place, to show how that step answers to the change.
  if (!reel || (scene !== known.scene && !useDragging.getState().isDragging)) seek(undefined);
  usePlayback.setState({ reel, scene });
}

let timer: ReturnType<typeof setInterval> | undefined;

export function pause(): void {
  clearInterval(timer);
  usePlayback.setState({ isPlaying: false });
}

export function seek(place: number | undefined): void {
  pause();
  const { reel } = usePlayback.getState();
  usePlayback.setState({ at: reel && place !== undefined && place < lastPlace(reel) ? Math.max(0, place) : undefined });
}

/** A few blocks get a second each; hundreds of single steps pass in about twenty seconds. */
const pace = { wholeMs: 20_000, slowestMs: 1100, fastestMs: 50 };

export function play(): void {
  const { reel, at = 0 } = usePlayback.getState();
  if (!reel) return;
  const stepMs = Math.min(pace.slowestMs, pace.wholeMs / reel.frames.length);
  const stride = Math.ceil(pace.fastestMs / stepMs);
  clearInterval(timer);
  usePlayback.setState({ at, isPlaying: true });
  timer = setInterval(() => {
    const playback = usePlayback.getState();
    const next = placeOf(playback) + stride;
    if (next < playback.reel!.frames.length) usePlayback.setState({ at: next });
    else seek(undefined);
  }, stride * stepMs);
}
