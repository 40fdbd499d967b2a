import { SegmentedControl } from "@mantine/core";
import { type ReactNode, useMemo, useState } from "react";
import { Card } from "../controls/card.tsx";
import { usePalette } from "../controls/use-palette.ts";
import { compact, sentence } from "../labels.ts";
import { useView } from "../state/view-store.ts";
import { errorFigure } from "./error-figure.ts";
import { hullFigure } from "./hull-figure.ts";
import { Plot } from "./plot.tsx";
import { useShown } from "./shown.ts";
import { useFlat } from "./webgl.ts";

const meanings = {
  error: "Distance from the exact values",
  residual: "What the equation misses by",
  misfit: "Distance from each data value",
};

const measures = [
  { value: "error", label: "Error" },
  { value: "residual", label: "Residual" },
];

export function ErrorCard(): ReactNode {
  const drawing = useShown();
  const measure = useView((view) => view.measure);
  const palette = usePalette();
  const [place, setPlace] = useState("Boundary");
  const moment = drawing?.moment;
  const hasHull = !useFlat() && moment?.reel.hull !== undefined;
  const onHull = hasHull && place === "Boundary" ? moment : undefined;
  const figure = useMemo(
    () => drawing && (() => (onHull ? hullFigure(drawing, onHull, palette) : errorFigure(drawing, palette))),
    [drawing, onHull, palette],
  );
  const kind = drawing?.picture.deviation.kind ?? "error";
  const hasBoth =
    drawing?.scene.equations && drawing.scene.exact?.[drawing.picture.fields[drawing.picture.field]] !== undefined;
  const hint = drawing?.picture.layout.bounds.min.length === 3 && kind !== "misfit" ? "In the slice" : meanings[kind];
  const controls = (
    <>
      {hasHull ? (
        <SegmentedControl
          size="xs"
          aria-label="Where it is shown"
          data={["Boundary", "Slice"]}
          value={place}
          onChange={setPlace}
        />
      ) : (
        <span className="hint">{moment?.frame ? `At most ${compact(moment.still.max)} at this step` : hint}</span>
      )}
      {hasBoth && (
        <SegmentedControl
          size="xs"
          aria-label="Measure shown"
          data={measures}
          value={measure}
          onChange={(value) => useView.setState({ measure: value as typeof measure })}
        />
      )}
    </>
  );
  return (
    <Card title={sentence(kind)} controls={controls}>
      <Plot label={`Plot of the ${kind}`} figure={figure} isLive={moment && !moment.reel.end} />
    </Card>
  );
}
