import { SegmentedControl } from "@mantine/core";
import type { ReactNode } from "react";
import type { DriverName } from "../../../workers/jobs/greedy/recording.ts";
import { plural } from "../../core/words.ts";
import { Transport } from "../controls/transport.tsx";
import { sentence } from "../labels.ts";
import { driverOf, lastPlace, type Moment, momentOf, pause, placeOf, play, seek, usePlayback } from "./playback.ts";

const toggle = (): void => (usePlayback.getState().isPlaying ? pause : play)();

function storyOf({ reel, frame, pictured }: Moment): string {
  if (!frame) return reel.end!.stop.message;
  if (pictured === frame) return frame.reason;
  return `${frame.reason} To save memory, the map and surface are those of K = ${pictured!.columns}.`;
}

export function GreedyTimeline(): ReactNode {
  const playback = usePlayback();
  const moment = momentOf(playback);
  if (!moment) return null;
  const { reel, frame, columns } = moment;
  const { isPlaying } = playback;
  const place = placeOf(playback);
  const where = frame ? `Step ${place + 1} of ${reel.frames.length}${reel.end ? "" : " so far"}` : "Result";
  const offered = frame?.offered.columns ?? reel.columnSites.count;
  const drivers = Object.keys(reel.frames[0]?.detail?.maps ?? {});
  return (
    <section className="timeline" aria-label="Greedy selection">
      <div className="timeline-controls">
        <Transport
          place={place}
          last={lastPlace(reel)}
          valueText={`${where}, ${plural(columns.length, "centre")}`}
          isPlaying={isPlaying}
          onSeek={seek}
          onToggle={toggle}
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
