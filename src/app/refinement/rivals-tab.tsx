import { SegmentedControl } from "@mantine/core";
import { type ReactNode, useMemo, useState } from "react";
import type { Extra } from "../../../workers/jobs/extras.ts";
import type { Against, Rivals } from "../../../workers/jobs/layers/rivals.ts";
import { type Palette, partColor } from "../colors.ts";
import { axis, baseLayout, type Figure } from "../plots/figure.ts";
import { useRun } from "../state/run-store.ts";
import { CaptionedPlot } from "../study/captioned-plot.tsx";
import { useExtra } from "../study/use-extra.ts";

const views = [
  { value: "x", label: "Along x" },
  { value: "terms", label: "Against terms" },
];

function rivalsFigure({ against, lines }: Rivals, palette: Palette): Figure {
  const colors = [palette.accent, palette.contrast, partColor(2), palette.ink];
  return {
    data: lines.map(({ name, along, errors }, k) => ({
      name,
      x: along,
      y: errors.map((error) => Math.max(1e-17, error)),
      mode: against === "x" ? "lines" : "lines+markers",
      line: { color: colors[k], width: 2 },
      marker: { symbol: ["circle", "square", "diamond", "triangle-up"][k] },
    })),
    layout: {
      ...baseLayout(palette),
      showlegend: true,
      xaxis: axis(against === "x" ? "x" : "points, order, terms or stencil size", palette),
      yaxis: axis(against === "x" ? "error" : "max error", palette, { type: "log" }),
    },
  };
}

function describeRivals({ hasExact }: Rivals): string {
  const fairness = "Not like for like: only the three inversions are given the slope at the left end.";
  return hasExact ? fairness : `${fairness} With no exact solution, errors below 1e-5 are those of the reference.`;
}

export function RivalsTab(): ReactNode {
  const [against, setAgainst] = useState<Against>("x");
  useExtra(useMemo((): Extra => ({ kind: "rivals", against }), [against]));
  const rivals = useRun(({ drawing }) => drawing?.picture.extras.rivals);
  return (
    <>
      <div className="study-tools">
        <SegmentedControl
          size="xs"
          aria-label="What to show"
          data={views}
          value={against}
          onChange={(value) => setAgainst(value as Against)}
        />
      </div>
      <CaptionedPlot
        label="Plot of the four methods"
        shown={rivals}
        figureOf={rivalsFigure}
        captionOf={describeRivals}
      />
    </>
  );
}
