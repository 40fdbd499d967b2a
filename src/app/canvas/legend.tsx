import type { ReactNode } from "react";
import { partColor } from "../colors.ts";
import { usePalette } from "../controls/use-palette.ts";
import { driversOf } from "../greedy/driver-map.ts";
import { driverLabels, momentOf, usePlayback } from "../greedy/playback.ts";
import { glowColor } from "../greedy/selection-layer.ts";
import { shapeRamp, shapeScaleOf } from "../greedy/shape-colors.ts";
import { compact } from "../labels.ts";
import { useRun } from "../state/run-store.ts";
import { usePlayer } from "../time/player-store.ts";
import { useFilm } from "../time/use-film.ts";
import { type Backdrop, backdropOf, backdropOfStill, driverRamp, gradientOf } from "./color-map.ts";

function Entry({ color, children }: { color: string; children: string }): ReactNode {
  return (
    <li title={children}>
      <span className="swatch" style={{ background: color }} />
      <span className="clipped">{children}</span>
    </li>
  );
}

function Ramp({ name, low, high, ramp }: Omit<Backdrop, "values">): ReactNode {
  return (
    <li>
      {name} {compact(low, 3)}
      <span className="ramp" style={{ background: gradientOf(ramp) }} />
      <span className="ramp-end">{compact(high, low === 0 ? 2 : 3)}</span>
    </li>
  );
}

/** Apart from the rest, since it changes with every frame. */
function FilmRamp(): ReactNode {
  const still = useFilm()?.still;
  if (!still) return null;
  const { name, low, high, ramp } = backdropOfStill(still);
  const tidy = (end: number): number => (Math.abs(end) < 1e-3 * (high - low) ? 0 : end);
  return <Ramp name={name} low={tidy(low)} high={tidy(high)} ramp={ramp} />;
}

export function Legend(): ReactNode {
  const picture = useRun(({ drawing }) => drawing?.picture);
  const placed = useRun((run) => run.placed);
  const moment = momentOf(usePlayback());
  const palette = usePalette();
  const hasFilm = usePlayer(({ film }) => film !== undefined);
  const drivers = moment && driversOf(moment);
  const backdrop = drivers
    ? { name: driverLabels[moment.driver!], low: 0, high: drivers.max, ramp: driverRamp(palette.isDark) }
    : picture && backdropOf(picture, palette.isDark);
  const shapes = shapeScaleOf(moment?.reel.columnSites.epsilon ?? picture?.shapes?.epsilon);
  const parts = moment ? [] : [...new Set(placed?.layout.parts)].filter((part) => part !== -1).sort((a, b) => a - b);
  const centers = placed?.scene.method?.name === "mfs" ? "sources" : "centres";
  return (
    <ul className="legend" aria-label="Legend" data-greedy={moment !== undefined}>
      {hasFilm ? <FilmRamp /> : backdrop && <Ramp {...backdrop} />}
      {parts.map((part) => (
        <Entry key={part} color={part < 0 ? palette.paper : partColor(part)}>
          {placed?.scene.boundary?.[part]?.conditions.join(", ") || "no condition"}
        </Entry>
      ))}
      {shapes && <Ramp name="ε" {...shapes} ramp={shapeRamp} />}
      {!shapes && (moment || placed?.layout.centers) && (
        <li>
          <span className="swatch" style={{ borderColor: palette.contrast }} />
          {centers}
        </li>
      )}
      {moment && <Entry color={palette.ink}>points</Entry>}
      {(moment?.frame ?? picture?.refinement?.added) && <Entry color={glowColor}>new</Entry>}
    </ul>
  );
}
