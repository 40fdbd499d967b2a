import "../styles/greedy.css";
import { ActionIcon, SegmentedControl } from "@mantine/core";
import { IconPlayerPause, IconPlayerPlay, IconPlayerSkipBack, IconPlayerSkipForward } from "@tabler/icons-react";
import type { ReactNode } from "react";
import type { DriverName } from "../../../workers/jobs/greedy/recording.ts";
import { plural } from "../../core/words.ts";
import { sentence } from "../labels.ts";
import {
  driverOf,
  lastPlace,
  type Moment,
  momentOf,
  pause,
  placeOf,
  play,
  seek,
  stepBy,
  usePlayback,
} from "./playback.ts";

const toggle = (): void => (usePlayback.getState().isPlaying ? pause : play)();

function storyOf({ reel, frame, pictured }: Moment): string {
  if (!frame) return reel.end!.stop.message;
  if (pictured === frame) return frame.reason;
  return `${frame.reason} To save memory, the map and surface are those of K = ${pictured!.columns}.`;
}

export function Timeline(): ReactNode {
  const playback = usePlayback();
  const moment = momentOf(playback);
  if (!moment) return null;
  const { reel, frame, columns } = moment;
  const { isPlaying } = playback;
  const place = placeOf(playback);
  const where = frame ? `Step ${place + 1} of ${reel.frames.length}${reel.end ? "" : " so far"}` : "Result";
  const offered = frame?.offered.columns ?? reel.columnSites.count;
  const drivers = Object.keys(reel.frames[0]?.detail?.maps ?? {});
  const buttons = [
    { label: "Previous step", Icon: IconPlayerSkipBack, onClick: () => stepBy(-1) },
    { label: isPlaying ? "Pause" : "Play", Icon: isPlaying ? IconPlayerPause : IconPlayerPlay, onClick: toggle },
    { label: "Next step", Icon: IconPlayerSkipForward, onClick: () => stepBy(1) },
  ];
  return (
    <section className="timeline" aria-label="Greedy selection">
      <div className="timeline-controls">
        <ActionIcon.Group>
          {buttons.map(({ label, Icon, onClick }, k) => (
            <ActionIcon
              key={k}
              size={30}
              variant={k === 1 ? "filled" : "default"}
              aria-label={label}
              title={label}
              onClick={onClick}
            >
              <Icon size={18} />
            </ActionIcon>
          ))}
        </ActionIcon.Group>
        <input
          type="range"
          className="slider"
          aria-label="Timeline"
          aria-valuetext={`${where}, ${plural(columns.length, "centre")}`}
          min={0}
          max={lastPlace(reel)}
          value={place}
          onChange={({ target }) => seek(target.valueAsNumber)}
          onKeyDown={(event) => {
            if (event.key !== " ") return;
            event.preventDefault();
            toggle();
          }}
        />
        <span className="timeline-place" data-testid="place">
          {where} · <b>K = {columns.length.toLocaleString("en-GB")}</b> of {offered.toLocaleString("en-GB")}
        </span>
        {drivers.length > 1 && (
          <SegmentedControl
            size="xs"
            aria-label="Map of what drove the choice"
            data={drivers.map((value) => ({ value, label: sentence(value) }))}
            value={driverOf(playback)}
            onChange={(name) => usePlayback.setState({ driver: name as DriverName })}
            onClick={() => !frame && seek(reel.frames.length - 1)}
          />
        )}
      </div>
      <p className="timeline-story" data-testid="story" aria-live={isPlaying || !reel.end ? "off" : "polite"}>
        {storyOf(moment)}
      </p>
    </section>
  );
}
