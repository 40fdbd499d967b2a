import { type ReactNode, useMemo } from "react";
import type { Palette } from "../colors.ts";
import { usePalette } from "../controls/use-palette.ts";
import type { Figure } from "../plots/figure.ts";
import { Plot } from "../plots/plot.tsx";

interface Props<Shown> {
  label: string;
  shown?: Shown;
  /** Must keep its identity. */
  figureOf(shown: Shown, palette: Palette): Figure;
  captionOf(shown: Shown): string;
}

/** The picture of a study tab, and the line under it. */
export function CaptionedPlot<Shown>({ label, shown, figureOf, captionOf }: Props<Shown>): ReactNode {
  const palette = usePalette();
  const figure = useMemo(() => shown && (() => figureOf(shown, palette)), [shown, figureOf, palette]);
  return (
    <>
      <div className="study-picture">
        <Plot label={label} figure={figure || undefined} />
      </div>
      <p className="study-caption">{shown && captionOf(shown)}</p>
    </>
  );
}
