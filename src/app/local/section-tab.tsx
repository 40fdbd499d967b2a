import type { Data } from "plotly.js";
import { type ReactNode, useEffect, useMemo } from "react";
import type { Extra } from "../../../workers/jobs/extras.ts";
import type { Section } from "../../../workers/jobs/quantity.ts";
import { useEditor } from "../canvas/board.ts";
import type { Palette } from "../colors.ts";
import { usePalette } from "../controls/use-palette.ts";
import { placeLabel } from "../labels.ts";
import { axis, baseLayout, type Figure } from "../plots/figure.ts";
import { Plot } from "../plots/plot.tsx";
import { useRun } from "../state/run-store.ts";
import { ToolButton } from "../study/tool-button.tsx";
import { useExtra } from "../study/use-extra.ts";

function sectionFigure({ distances: x, computed, exact }: Section, name: string, palette: Palette): Figure {
  const data: Data[] = [{ x, y: computed, name: "computed", mode: "lines", line: { color: palette.accent, width: 3 } }];
  if (exact) data.push({ x, y: exact, name: "exact", mode: "lines", line: { color: palette.contrast, dash: "dash" } });
  return {
    data,
    layout: {
      ...baseLayout(palette),
      showlegend: true,
      xaxis: axis("distance along the line", palette),
      yaxis: axis(name, palette),
    },
  };
}

export function SectionTab(): ReactNode {
  const ends = useEditor((editor) => editor.line);
  useExtra(useMemo((): Extra => ({ kind: "section", ends }), [ends]));
  useEffect(() => {
    useEditor.setState({ tool: "line" });
    return () => useEditor.setState({ line: undefined });
  }, []);
  const picture = useRun((run) => run.drawing?.picture);
  const palette = usePalette();
  const section = picture?.extras.section;
  const figure = useMemo(
    () => picture && section && (() => sectionFigure(section, picture.quantity, palette)),
    [picture, section, palette],
  );
  const [from, to] = section?.ends.map(placeLabel) ?? [];
  return (
    <>
      <div className="study-tools">
        <ToolButton tool="line" otherwise="move">
          Draw a line
        </ToolButton>
        <span className="hint">{from && `From ${from} to ${to}`}</span>
      </div>
      <div className="study-picture">
        <Plot label="Plot of the values along the line" figure={figure} />
      </div>
    </>
  );
}
