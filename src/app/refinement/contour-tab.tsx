import type { Data } from "plotly.js";
import { type ReactNode, useMemo, useState } from "react";
import type { Extra } from "../../../workers/jobs/extras.ts";
import type { ContourPicture } from "../../../workers/jobs/layers/contour.ts";
import { plural } from "../../core/words.ts";
import type { Palette } from "../colors.ts";
import { ValueSlider } from "../controls/value-slider.tsx";
import { compact } from "../labels.ts";
import { axis, baseLayout, type Figure } from "../plots/figure.ts";
import { useRun } from "../state/run-store.ts";
import { CaptionedPlot } from "../study/captioned-plot.tsx";
import { useExtra } from "../study/use-extra.ts";

type Pairs = ContourPicture["poles"];

/** Weeks' points run off to infinity, and the pole of a thin layer lies far to the left. Neither may dwarf the rest. */
function inView({ samples, poles, cancelled }: ContourPicture): (point: Pairs[number]) => boolean {
  const reach = 4 * samples.map((point) => Math.hypot(...point)).toSorted((a, b) => a - b)[samples.length >> 1];
  return (point) => Math.hypot(...point) <= (poles.includes(point) || cancelled.includes(point) ? 2 : 1) * reach;
}

function contourFigure(contour: ContourPicture, palette: Palette): Figure {
  const isShown = inView(contour);
  const trace = (name: string, points: Pairs, style: Partial<Data>): Data =>
    ({
      name,
      x: points.filter(isShown).map(([re]) => re),
      y: points.filter(isShown).map(([, im]) => im),
      mode: "markers",
      ...style,
    }) as Data;
  const axes = { zeroline: true, zerolinecolor: palette.ink };
  return {
    data: [
      trace("sample points", contour.samples, {
        mode: "lines+markers",
        line: { color: palette.accent, width: 1 },
        marker: { size: 5 },
      }),
      trace("poles", contour.poles, { marker: { symbol: "x", size: 11, color: palette.contrast } }),
      trace("cancelled poles", contour.cancelled, {
        marker: { symbol: "circle-open", size: 10, color: palette.contrast },
      }),
    ],
    layout: {
      ...baseLayout(palette),
      showlegend: true,
      xaxis: axis("Re s", palette, axes),
      yaxis: axis("Im s", palette, axes),
    },
  };
}

function describeContour(contour: ContourPicture): string {
  const { error, poles, slope } = contour;
  const isShown = inView(contour);
  const far = poles.filter((pole) => !isShown(pole));
  return [
    error !== undefined && `The error at this x is ${compact(error)}.`,
    far.length > 0 &&
      `Out of view: ${plural(far.length, "pole")}, as far as ${compact(Math.max(...far.map((pole) => Math.hypot(...pole))))}.`,
    `The slope ${compact(slope, 4)} at the left end is an extra input.`,
  ]
    .filter(Boolean)
    .join(" ");
}

export function ContourTab(): ReactNode {
  const [share, setShare] = useState(1);
  useExtra(useMemo((): Extra => ({ kind: "contour", share }), [share]));
  const contour = useRun(({ drawing }) => drawing?.picture.extras.contour);
  return (
    <>
      <div className="study-tools">
        <span className="slider-label">x = {contour && compact(contour.x, 3)}</span>
        <ValueSlider label="Place along the interval" value={share} min={0.02} max={1} onChange={setShare} />
      </div>
      <CaptionedPlot
        label="Plot of the complex plane"
        shown={contour}
        figureOf={contourFigure}
        captionOf={describeContour}
      />
    </>
  );
}
