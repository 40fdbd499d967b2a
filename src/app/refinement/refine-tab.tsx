import { SegmentedControl } from "@mantine/core";
import type { Data, Shape } from "plotly.js";
import { type ReactNode, useState } from "react";
import type { RefinementPicture } from "../../../workers/jobs/layers/refinement.ts";
import { plural } from "../../core/words.ts";
import type { Palette } from "../colors.ts";
import { compact } from "../labels.ts";
import { axis, baseLayout, type Figure } from "../plots/figure.ts";
import { useRun } from "../state/run-store.ts";
import { CaptionedPlot } from "../study/captioned-plot.tsx";

const isOutside = ({ indicator: { band }, isStretched }: RefinementPicture, value: number): boolean =>
  value >= band[1] || (isStretched && value <= band[0]);

/** Along the interval, or in the plane from the largest down. */
function indicatorFigure(refinement: RefinementPicture, palette: Palette): Figure {
  const { indicator, isStretched, added } = refinement;
  const { name, sites, band } = indicator;
  const isLine = sites.axes.length === 1;
  const values = isLine ? indicator.values : indicator.values.toSorted().toReversed();
  const along = isLine ? sites.axes[0] : values.map((_, k) => k + 1);
  const data = [false, true].map((outside): Data => {
    const isShown = (_: number, i: number): boolean => isOutside(refinement, values[i]) === outside;
    const color = outside ? palette.contrast : palette.accent;
    return {
      x: along.filter(isShown),
      y: values.filter(isShown),
      name: outside ? "refined" : "left",
      mode: isLine ? "markers" : "lines",
      marker: { color, size: 5 },
      line: { color, width: 3 },
    };
  });
  if (added && isLine) {
    const [x] = added.sites.axes;
    data.push({
      x,
      y: x.map(() => 0),
      yaxis: "y2",
      name: "new nodes",
      mode: "markers",
      marker: { symbol: "line-ns-open", color: palette.ink, size: 9 },
    });
  }
  const across = { xref: "paper", x0: 0, x1: 1, line: { color: palette.ink, width: 1, dash: "dash" } } as const;
  const shapes = band
    .slice(isStretched ? 0 : 1)
    .map((level): Partial<Shape> => ({ ...across, type: "line", y0: level, y1: level }));
  const top = Math.log10(values.reduce((a, b) => Math.max(a, b), 1e-300));
  return {
    data,
    layout: {
      ...baseLayout(palette),
      shapes,
      xaxis: isLine
        ? axis(isStretched ? "stretched coordinate s" : "x", palette)
        : axis("cells, from the worst", palette, { type: "log", dtick: 1 }),
      yaxis: axis(
        isStretched ? "indicator" : name,
        palette,
        isStretched ? { exponentformat: "e" } : { type: "log", range: [top - 5, top + 0.3], dtick: 1 },
      ),
      yaxis2: { overlaying: "y", visible: false, range: [-0.04, 1] },
    },
  };
}

function describeIndicator(refinement: RefinementPicture): string {
  const { indicator, isStretched, step, kept } = refinement;
  const count = indicator.values.filter((value) => isOutside(refinement, value)).length;
  const level = isStretched ? "outside the dashed band" : `above the threshold of ${compact(indicator.band[1])}`;
  return `After solve ${(step ?? kept) + 1}, the ${indicator.name} is ${level} in ${count} of ${plural(indicator.values.length, isStretched ? "interval" : "cell")}.`;
}

function historyFigure({ counts, scores, step, kept }: RefinementPicture, palette: Palette): Figure {
  const at = step ?? kept;
  return {
    data: [
      { x: counts, y: scores, name: "solves", mode: "lines+markers", line: { color: palette.accent, width: 2 } },
      {
        x: [counts[at]],
        y: [scores[at]],
        name: "on show",
        mode: "markers",
        marker: { color: palette.contrast, size: 13, symbol: "circle-open", line: { width: 3 } },
      },
    ],
    layout: {
      ...baseLayout(palette),
      xaxis: axis("nodes N", palette),
      yaxis: axis("estimate", palette, { type: "log", dtick: 1 }),
    },
  };
}

function describeHistory(): string {
  return "The estimated error of each solve, as a share of the solution's size. The ring is the one on show.";
}

export function RefineTab(): ReactNode {
  const refinement = useRun(({ drawing }) => drawing?.picture.refinement);
  const [view, setView] = useState("Indicator");
  const isHistory = view === "History";
  return (
    <>
      <div className="study-tools">
        <SegmentedControl
          size="xs"
          aria-label="What to show"
          data={["Indicator", "History"]}
          value={view}
          onChange={setView}
        />
        <span className="hint">Step through the timeline</span>
      </div>
      <CaptionedPlot
        label="Plot of the refinement"
        shown={refinement}
        figureOf={isHistory ? historyFigure : indicatorFigure}
        captionOf={isHistory ? describeHistory : describeIndicator}
      />
    </>
  );
}
