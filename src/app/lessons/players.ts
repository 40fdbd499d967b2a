import { play, usePlayback } from "../greedy/playback.ts";
import { useRun } from "../state/run-store.ts";
import { useView } from "../state/view-store.ts";
import { usePlayer } from "../time/player-store.ts";

// A timeline shows a greedy selection, a refinement or a run in time, each with a player of its own.

const timePlayer = () => import("../time/player.ts");

export function playRun(): void {
  if (usePlayer.getState().film) void timePlayer().then((player) => player.play());
  else if (useRun.getState().drawing?.picture.refinement) useView.setState({ step: 0 });
  else play();
}

/** A run in time starts by itself, and so counts as watched only when it stops. Returns the function that stops listening. */
export function onPlaying(listener: () => void): () => void {
  const stops = [
    usePlayback.subscribe(({ at }) => at !== undefined && listener()),
    useView.subscribe(({ step }) => step !== undefined && listener()),
    usePlayer.subscribe(({ film, isPlaying }, before) => film && before.isPlaying && !isPlaying && listener()),
  ];
  return () => stops.forEach((stop) => stop());
}

/** A task is judged by a whole run, so its change must start one afresh and not act on the film in mid-course. */
export function skipToEnd(): void {
  if (!usePlayer.getState().film) return;
  usePlayer.setState({ isPlaying: false });
  void timePlayer().then(({ seek }) => seek(Infinity));
}
