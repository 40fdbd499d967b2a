import { plural } from "../../core/words.ts";
import { lastPlace, seek, usePlayback } from "../greedy/playback.ts";
import type { Film } from "./film.ts";

/** The steps of a finished greedy or refinement run, and then its result. */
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
