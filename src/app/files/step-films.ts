import { plural } from "../../core/words.ts";
import { lastPlace, seek, usePlayback } from "../greedy/playback.ts";
import { useRun } from "../state/run-store.ts";
import { useView } from "../state/view-store.ts";
import type { Film } from "./film.ts";

/** The steps of a finished greedy run, and then its result. */
export function greedyFilm(): Film | undefined {
  const { reel, at } = usePlayback.getState();
  if (!reel?.end) return undefined;
  const { frames, columns } = reel;
  return {
    count: lastPlace(reel) + 1,
    show: async (place) => seek(place),
    caption(place) {
      const where = frames[place] ? `Step ${place + 1} of ${frames.length}` : "Result";
      return `${where}, with ${plural(frames[place]?.columns ?? columns.length, "centre")}`;
    },
    restore: () => seek(at),
  };
}

/** Settles when the worker has sent the fine picture of the view, or never will. */
function settled(): Promise<void> {
  return new Promise((resolve) => {
    const stop = useRun.subscribe(({ phase }) => {
      if (phase === "solving" || phase === "checking") return;
      stop();
      resolve();
    });
  });
}

/** The solves of a refinement, and then its result. */
export function refinementFilm(): Film | undefined {
  const refinement = useRun.getState().drawing?.picture.refinement;
  if (!refinement) return undefined;
  const { counts, kept } = refinement;
  const { step } = useView.getState();
  return {
    count: counts.length + 1,
    async show(place) {
      useView.setState({ step: place < counts.length ? place : undefined });
      await settled();
      if (useRun.getState().phase !== "done") throw new Error("A step could not be drawn.");
    },
    caption(place) {
      const where = place < counts.length ? `Solve ${place + 1} of ${counts.length}` : "Result";
      return `${where}, with ${plural(counts[place] ?? counts[kept], "node")}`;
    },
    restore: () => useView.setState({ step }),
  };
}
