import { NativeSelect } from "@mantine/core";
import { useElementSize } from "@mantine/hooks";
import { type ReactNode, useEffect, useMemo } from "react";
import { create } from "zustand";
import type { Inside, InsideRequest } from "../../../../workers/jobs/inside.ts";
import { between, pointAt } from "../../../core/geometry/points.ts";
import { gradientOf } from "../../canvas/color-map.ts";
import { usePalette } from "../../controls/use-palette.ts";
import { compact, sentence } from "../../labels.ts";
import { Plot } from "../../plots/plot.tsx";
import { useRun } from "../../state/run-store.ts";
import { usePicked, useView } from "../../state/view-store.ts";
import { reasonOf } from "../workers.ts";
import { captionOf, viewNames } from "./captions.ts";
import { lineFigure, listFigure } from "./figures.ts";
import { paint, type Painted, scaleOf } from "./paint.ts";
import { ask, useInside } from "./requests.ts";

const useChoice = create<{ kind: Inside["kind"] }>(() => ({ kind: "power" }));

/** Each point costs the square of the node count. */
const resolutionFor = (nodes: number, isResting: boolean): number => (isResting ? 110 : 40) / (nodes > 1000 ? 2 : 1);

function useRequest(kind: Inside["kind"]): InsideRequest | undefined {
  const drawing = useRun((run) => run.drawing);
  const isResting = useRun(({ phase }) => phase !== "solving" && phase !== "checking");
  const slice = useView((view) => view.slice);
  const picked = usePicked(({ pickedNode }) => pickedNode);
  return useMemo(() => {
    if (!drawing) return undefined;
    const { epsilon, layout } = drawing.picture;
    const { bounds, nodes, mesh } = layout;
    const middle = between(bounds.min, bounds.max, 0.5).map((value, axis) =>
      mesh.plane.axes.includes(axis) ? value : mesh.plane.origin[axis],
    );
    const near = picked !== undefined && picked < nodes.count ? pointAt(nodes, picked) : middle;
    return { kind, scene: drawing.scene, epsilon, slice, near, resolution: resolutionFor(nodes.count, isResting) };
  }, [kind, drawing, isResting, slice, picked]);
}

function isPainted(view: Inside): view is Painted {
  return view.kind === "matrix" || view.kind === "distances" || ("mesh" in view && view.mesh.rows > 1);
}

function Painting({ view }: { view: Painted }): ReactNode {
  const { ref, width, height } = useElementSize<HTMLDivElement>();
  const palette = usePalette();
  const draw = (canvas: HTMLCanvasElement | null): void => {
    if (canvas && width > 80 && height > 50) paint(canvas, view, [width, height], palette);
  };
  return (
    <div ref={ref} className="plot">
      <canvas ref={draw} className="plot" role="img" aria-label={viewNames[view.kind]} />
    </div>
  );
}

function Chart({ view }: { view: Inside }): ReactNode {
  const palette = usePalette();
  const figure = useMemo(() => {
    if (!("values" in view)) return undefined;
    return () => ("mesh" in view ? lineFigure(view, viewNames[view.kind], palette) : listFigure(view, palette));
  }, [view, palette]);
  return <Plot label={viewNames[view.kind]} figure={figure} />;
}

function Ramp({ view }: { view: Painted }): ReactNode {
  const scale = useMemo(() => view.kind !== "distances" && scaleOf(view), [view]);
  if (!scale) return null;
  return (
    <span className="row study-ramp">
      {scale.isLog && "≤ "}
      {compact(scale.low)}
      <span className="ramp" style={{ background: gradientOf(scale.ramp) }} />
      {compact(scale.high)} {scale.isLog && "(log)"}
    </span>
  );
}

export function InsideTab(): ReactNode {
  const { kind } = useChoice();
  const wanted = useRequest(kind);
  useEffect(() => ask(wanted), [wanted]);
  useEffect(() => () => ask(undefined), []);
  const { request, answer: latest } = useInside();
  const answer = request?.kind === kind ? latest : undefined;
  const view = answer && !("failure" in answer) ? answer : undefined;
  const excuse = !answer ? "Working…" : "failure" in answer && sentence(reasonOf(answer));
  return (
    <>
      <div className="study-tools">
        <NativeSelect
          aria-label="What to look at"
          data={Object.entries(viewNames).map(([value, label]) => ({ value, label }))}
          value={kind}
          onChange={({ target }) => useChoice.setState({ kind: target.value as Inside["kind"] })}
        />
        {view && isPainted(view) && <Ramp view={view} />}
      </div>
      <div
        className="study-picture"
        data-state={request === wanted ? "done" : "running"}
        data-lagging={request?.scene !== wanted?.scene}
      >
        {view && (isPainted(view) ? <Painting view={view} /> : <Chart view={view} />)}
        {excuse && <p className="study-excuse">{excuse}</p>}
      </div>
      <p className="study-caption two-lines">{view && captionOf(view, request!.scene)}</p>
    </>
  );
}
