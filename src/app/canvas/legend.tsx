import type { ReactNode } from "react";
import { partColor } from "../colors.ts";
import { usePalette } from "../controls/use-palette.ts";
import { compact } from "../labels.ts";
import { useRun } from "../state/run-store.ts";
import { backdropOf, gradientOf } from "./color-map.ts";

function Entry({ color, children }: { color: string; children: string }): ReactNode {
  return (
    <li title={children}>
      <span className="swatch" style={{ background: color }} />
      <span className="clipped">{children}</span>
    </li>
  );
}

export function Legend(): ReactNode {
  const picture = useRun(({ drawing }) => drawing?.picture);
  const placed = useRun((run) => run.placed);
  const palette = usePalette();
  const backdrop = picture && backdropOf(picture, palette.isDark);
  const parts = [...new Set(placed?.layout.parts)].filter((part) => part !== -1).sort((a, b) => a - b);
  return (
    <ul className="legend" aria-label="Legend">
      {backdrop && (
        <li>
          {backdrop.name} {compact(backdrop.low, 3)}
          <span className="ramp" style={{ background: gradientOf(backdrop.ramp) }} />
          <span className="ramp-end">{compact(backdrop.high, backdrop.low === 0 ? 2 : 3)}</span>
        </li>
      )}
      {parts.map((part) => (
        <Entry key={part} color={part < 0 ? palette.paper : partColor(part)}>
          {placed?.scene.boundary?.[part]?.conditions.join(", ") || "no condition"}
        </Entry>
      ))}
      {placed?.layout.centers && (
        <li>
          <span className="swatch" style={{ borderColor: palette.contrast }} />
          centres
        </li>
      )}
    </ul>
  );
}
