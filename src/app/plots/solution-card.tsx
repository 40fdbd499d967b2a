import { NativeSelect, SegmentedControl } from "@mantine/core";
import { type ReactNode, useCallback, useMemo, useState } from "react";
import { plural } from "../../core/words.ts";
import { Card } from "../controls/card.tsx";
import { usePalette } from "../controls/use-palette.ts";
import { ValueSlider } from "../controls/value-slider.tsx";
import { compact, timeLabel } from "../labels.ts";
import { useRun } from "../state/run-store.ts";
import { useDisplay, useView } from "../state/view-store.ts";
import { Plot } from "./plot.tsx";
import { type Shown, useShown } from "./shown.ts";
import { solutionFigure } from "./solution-figure.ts";
import { hasWebgl, useFlat } from "./webgl.ts";

function SliceControl({ origin }: { origin: readonly number[] }): ReactNode {
  const slice = useView((view) => view.slice);
  return (
    <div className="slice-control">
      Slice
      <SegmentedControl
        size="xs"
        flex="none"
        aria-label="Slice across"
        data={["x", "y", "z"]}
        value={"xyz"[slice.axis]}
        onChange={(name) => useView.setState({ slice: { ...slice, axis: "xyz".indexOf(name) } })}
      />
      <ValueSlider
        label="Slice position"
        min={0}
        max={1}
        value={slice.fraction}
        onChange={(fraction) => useView.setState({ slice: { ...slice, fraction } })}
      />
      <span className="ramp-end">{compact(origin[slice.axis], 3)}</span>
    </div>
  );
}

/** How far a greedy selection or a run in time has come. */
function stageOf({ moment, picture: { time } }: Shown): string | undefined {
  if (moment?.frame) return `With ${plural(moment.frame.columns, "centre")}`;
  return time === undefined ? undefined : `At t = ${timeLabel(time)}`;
}

export function SolutionCard(): ReactNode {
  const drawing = useShown();
  const palette = usePalette();
  const isFlat = useFlat();
  const figure = useMemo(() => drawing && (() => solutionFigure(drawing, palette, isFlat)), [drawing, palette, isFlat]);
  // The plot waits its turn to be drawn, and its label waits with it.
  const [stage, setStage] = useState<string>();
  const onDrawn = useCallback(() => setStage(drawing && stageOf(drawing)), [drawing]);
  const { fields = [], quantity, layout } = drawing?.picture ?? {};
  const origin = layout?.mesh.plane.origin;
  const definitions = useRun((run) => run.drawing?.picture.definitions) ?? [];
  const names = [...fields, ...definitions];
  const choose = (name: string): void =>
    useView.setState(
      fields.includes(name) ? { field: fields.indexOf(name), definition: undefined } : { definition: name },
    );
  const choice =
    names.length > 1 &&
    (names.length > 3 ? (
      <NativeSelect
        size="xs"
        aria-label="Field shown"
        data={names}
        value={quantity}
        onChange={({ target }) => choose(target.value)}
      />
    ) : (
      <SegmentedControl size="xs" aria-label="Field shown" data={names} value={quantity} onChange={choose} />
    ));
  const controls = (
    <>
      {stage && <span className="hint">{stage}</span>}
      {choice}
      {origin && origin.length > 1 && hasWebgl() && (
        <SegmentedControl
          size="xs"
          aria-label="Kind of plot"
          data={["Surface", "Map"]}
          value={isFlat ? "Map" : "Surface"}
          onChange={(kind) => useDisplay.setState({ isFlat: kind === "Map" })}
        />
      )}
    </>
  );
  return (
    <Card title="Solution" controls={controls} footer={origin?.length === 3 && <SliceControl origin={origin} />}>
      <Plot
        label="Plot of the solution"
        figure={figure}
        onDrawn={onDrawn}
        isLive={drawing?.moment && !drawing.moment.reel.end}
      />
    </Card>
  );
}
