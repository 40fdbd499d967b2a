import { SegmentedControl } from "@mantine/core";
import { type ReactNode, useMemo, useState } from "react";
import type { Extra } from "../../../workers/jobs/extras.ts";
import type { Sparsity, StencilPicture } from "../../../workers/jobs/stencil.ts";
import { plural } from "../../core/words.ts";
import { usePalette } from "../controls/use-palette.ts";
import { compact, placeLabel } from "../labels.ts";
import { Plot } from "../plots/plot.tsx";
import { useRun } from "../state/run-store.ts";
import { usePicked } from "../state/view-store.ts";
import { useExtra } from "../study/use-extra.ts";
import { sparsityFigure, stencilFigure } from "./stencil-figure.ts";

const views = [
  { value: "stencil", label: "One node" },
  { value: "sparsity", label: "Whole matrix" },
];

function describeStencil({ center, members, role, region }: StencilPicture): string {
  const tested =
    role === "boundary" ? "its boundary condition" : region ? "the equation, over the dashed region" : "the equation";
  return `The node at ${placeLabel(center)} draws on ${plural(members.length, "node")} for ${tested}. Area is weight; hollow is negative.`;
}

function describeSparsity({ size, entries }: Sparsity): string {
  return `${plural(size, "unknown")}, sorted by position, with ${compact(entries / size, 3)} entries a row: ${compact((100 * entries) / size ** 2, 2)} % of the matrix.`;
}

export function StencilTab(): ReactNode {
  const [view, setView] = useState("stencil");
  const node = usePicked(({ pickedNode }) => pickedNode);
  useExtra(useMemo((): Extra => (view === "stencil" ? { kind: "stencil", node } : { kind: "sparsity" }), [view, node]));
  const drawing = useRun((run) => run.drawing);
  const palette = usePalette();
  const { stencil, sparsity } = drawing?.picture.extras ?? {};
  const figure = useMemo(() => {
    if (sparsity) return () => sparsityFigure(sparsity, palette);
    return (
      drawing && stencil && (() => stencilFigure(drawing.scene, stencil, drawing.picture.layout.mesh.plane, palette))
    );
  }, [drawing, stencil, sparsity, palette]);
  return (
    <>
      <div className="study-tools">
        <SegmentedControl size="xs" aria-label="What to show" data={views} value={view} onChange={setView} />
        {view === "stencil" && <span className="hint">Click any node</span>}
      </div>
      <div className="study-picture">
        <Plot label="Plot of the stencil" figure={figure} />
      </div>
      <p className="study-caption">{sparsity ? describeSparsity(sparsity) : stencil && describeStencil(stencil)}</p>
    </>
  );
}
