import { useEffect, useState } from "react";
import { type Player, usePlayer } from "./player-store.ts";

const everyMs = 90;

/** The film for text and sliders. While it plays they follow only some frames, since each costs the page a layout. */
export function useFilm(): Player["film"] {
  const [film, setFilm] = useState(usePlayer.getState().film);
  useEffect(() => {
    let due = 0;
    const update = (player: Player): void => {
      if (player.isPlaying && performance.now() < due) return;
      if (player.film) due = performance.now() + everyMs;
      setFilm(player.film);
    };
    update(usePlayer.getState());
    return usePlayer.subscribe(update);
  }, []);
  return film;
}
