import type { Data } from "plotly.js";
import type { ReactNode } from "react";
import type { Extra } from "../../../workers/jobs/extras.ts";
import type { StretchPicture } from "../../../workers/jobs/layers/stretch.ts";
import { plural } from "../../core/words.ts";
import type { Palette } from "../colors.ts";
import { fieldName } from "../labels.ts";
import { axis, baseLayout, type Figure } from "../plots/figure.ts";
import { useRun } from "../state/run-store.ts";
import { closeStep, currentScene, setKeys, useScene } from "../state/scene-store.ts";
import { CaptionedPlot } from "../study/captioned-plot.tsx";
import { useExtra } from "../study/use-extra.ts";

const extra: Extra = { kind: "stretch" };

function stretchFigure({ curve, nodes }: StretchPicture, palette: Palette): Figure {
  const panel = (along: "x" | "s", xaxis: string): Data[] => [
    {
      x: curve[along],
      y: curve.values,
      xaxis,
      name: "computed",
      mode: "lines",
      line: { color: palette.accent, width: 3 },
    },
    {
      x: curve[along],
      y: curve.exact ?? [],
      xaxis,
      name: "exact",
      mode: "lines",
      line: { color: palette.contrast, width: 1.5, dash: "dash" },
    },
    {
      x: nodes[along],
      y: nodes.values,
      xaxis,
      name: "nodes",
      mode: "markers",
      marker: { color: palette.ink, size: 3 },
    },
  ];
  return {
    data: [...panel("s", "x2"), ...panel("x", "x")],
    layout: {
      ...baseLayout(palette),
      xaxis: axis("physical x", palette, { domain: [0, 0.48] }),
      xaxis2: axis("stretched s", palette, { domain: [0.52, 1] }),
      yaxis: axis(fieldName(currentScene(), 0), palette),
    },
  };
}

function describeStretch({ maps, hasFocus }: StretchPicture): string {
  if (maps === 0 && !hasFocus) return "Without maps the two coordinates differ only in scale.";
  const used = [maps > 0 && plural(maps, "sine map"), hasFocus && "a sinh map at the inner layer"]
    .filter(Boolean)
    .join(" and ");
  return `The same solution and nodes, before and after ${used}. The equation is solved in s.`;
}

export function StretchTab(): ReactNode {
  useExtra(extra);
  const stretch = useRun(({ drawing }) => drawing?.picture.extras.stretch);
  const maps = useScene(({ scene }) => scene.method?.maps) ?? stretch?.maps ?? 0;
  return (
    <>
      <div className="study-tools">
        <span className="slider-label">{plural(maps, "map")}</span>
        <input
          type="range"
          className="slider"
          aria-label="Number of sine maps"
          min={0}
          max={8}
          value={maps}
          onChange={({ target }) => setKeys({ "method.maps": target.valueAsNumber }, "maps")}
          onPointerDown={closeStep}
          onBlur={closeStep}
        />
      </div>
      <CaptionedPlot
        label="Plot against both coordinates"
        shown={stretch}
        figureOf={stretchFigure}
        captionOf={describeStretch}
      />
    </>
  );
}
