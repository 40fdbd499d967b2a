import "../styles/greedy.css";
import { ActionIcon } from "@mantine/core";
import { IconPlayerPause, IconPlayerPlay, IconPlayerSkipBack, IconPlayerSkipForward } from "@tabler/icons-react";
import type { ReactNode } from "react";

interface Props {
  place: number;
  last: number;
  /** The place in words, for a screen reader. */
  valueText: string;
  isPlaying: boolean;
  onSeek(place: number): void;
  onToggle(): void;
}

/** The buttons and slider of a timeline. */
export function Transport({ place, last, valueText, isPlaying, onSeek, onToggle }: Props): ReactNode {
  const buttons = [
    { label: "Previous step", Icon: IconPlayerSkipBack, onClick: () => onSeek(place - 1) },
    { label: isPlaying ? "Pause" : "Play", Icon: isPlaying ? IconPlayerPause : IconPlayerPlay, onClick: onToggle },
    { label: "Next step", Icon: IconPlayerSkipForward, onClick: () => onSeek(place + 1) },
  ];
  return (
    <>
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
        aria-valuetext={valueText}
        min={0}
        max={last}
        value={place}
        onChange={({ target }) => onSeek(target.valueAsNumber)}
        onKeyDown={(event) => {
          if (event.key !== " ") return;
          event.preventDefault();
          onToggle();
        }}
      />
    </>
  );
}
