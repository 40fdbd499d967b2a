import "./time.css";
import { ActionIcon, NativeSelect } from "@mantine/core";
import { IconRestore } from "@tabler/icons-react";
import { memo, type ReactNode, useEffect } from "react";
import { Transport } from "../controls/transport.tsx";
import { type Film, registerFilm } from "../files/film.ts";
import { compact, timeLabel } from "../labels.ts";
import { usePlayer } from "./player-store.ts";
import { pause, play, restart, seek } from "./player.ts";
import { useFilm } from "./use-film.ts";

/** So many that only a key or a button moves by one, which then means one frame. */
const notches = 100_000;
const filmFrames = 60;

const speeds = [0.1, 0.25, 0.5, 1, 2, 4].map((speed) => ({ value: String(speed), label: `${speed}×` }));

function runFilm(): Film | undefined {
  const { film } = usePlayer.getState();
  if (!film) return undefined;
  const { status, still } = film;
  return {
    count: Math.min(filmFrames, status.isSpaceTime ? Infinity : status.steps + 1),
    show(frame) {
      return seek((status.reached * frame) / (this.count - 1));
    },
    caption: () => `t = ${timeLabel(usePlayer.getState().film!.still.time)}`,
    restore: () => void seek(still.time),
  };
}

const Pace = memo(function Pace(): ReactNode {
  const speed = usePlayer((player) => player.speed);
  return (
    <>
      <NativeSelect
        size="xs"
        aria-label="Speed"
        data={speeds}
        value={String(speed)}
        onChange={({ target }) => usePlayer.setState({ speed: Number(target.value) })}
      />
      <ActionIcon size={30} variant="default" aria-label="Start again" title="Start again" onClick={restart}>
        <IconRestore size={18} />
      </ActionIcon>
    </>
  );
});

export function RunTimeline(): ReactNode {
  const film = useFilm();
  const isPlaying = usePlayer((player) => player.isPlaying);
  useEffect(() => registerFilm(runFilm), []);
  if (!film) return null;
  const { status, still } = film;
  const place = Math.round((notches * still.time) / status.end);
  const moveTo = (wanted: number): void => {
    const by = wanted - place;
    void (by === 1 || by === -1
      ? seek(still.time, by)
      : seek(wanted < notches ? (status.end * wanted) / notches : Infinity));
  };
  const time = `t = ${timeLabel(still.time)}`;
  const facts = [
    ...Object.entries(still.scalars).map(([name, value]) => `${name} = ${compact(value, 4)}`),
    ...(status.isSpaceTime ? [] : [`step ${still.index.toLocaleString("en-GB")}`]),
  ].join(" · ");
  return (
    <section className="timeline run-timeline" aria-label="Run">
      <div className="timeline-controls">
        <Transport
          place={place}
          last={notches}
          valueText={time}
          isPlaying={isPlaying}
          onSeek={moveTo}
          onToggle={isPlaying ? pause : play}
        />
        <span
          className="timeline-place"
          data-testid="place"
          data-time={still.time}
          data-step={still.index}
          title={facts}
        >
          <b>{time}</b> of {timeLabel(status.end)}
          {facts && ` · ${facts}`}
        </span>
        <Pace />
      </div>
    </section>
  );
}
