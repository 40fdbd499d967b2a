import { SegmentedControl } from "@mantine/core";
import { type ReactNode, useMemo } from "react";
import { Card } from "../controls/card.tsx";
import { usePalette } from "../controls/use-palette.ts";
import { sentence } from "../labels.ts";
import { useRun } from "../state/run-store.ts";
import { useView } from "../state/view-store.ts";
import { errorFigure } from "./error-figure.ts";
import { Plot } from "./plot.tsx";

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
  const drawing = useRun((run) => run.drawing);
  const measure = useView((view) => view.measure);
  const palette = usePalette();
  const figure = useMemo(() => drawing && (() => errorFigure(drawing, palette)), [drawing, palette]);
  const kind = drawing?.picture.deviation.kind ?? "error";
  const hasBoth =
    drawing?.scene.equations && drawing.scene.exact?.[drawing.picture.fields[drawing.picture.field]] !== undefined;
  const controls = (
    <>
      <span className="hint">
        {drawing?.picture.layout.bounds.min.length === 3 && kind !== "misfit" ? "In the slice" : meanings[kind]}
      </span>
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
      <Plot label={`Plot of the ${kind}`} figure={figure} />
    </Card>
  );
}
