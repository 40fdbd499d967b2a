import { play, usePlayback } from "../greedy/playback.ts";

export function playRun(): void {
  play();
}

/** Calls the listener when the timeline leaves the end of the run. Returns the function that stops listening. */
export function onPlaying(listener: () => void): () => void {
  return usePlayback.subscribe(({ at }) => at !== undefined && listener());
}
