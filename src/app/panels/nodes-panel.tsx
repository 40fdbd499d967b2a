import { Checkbox, NativeSelect } from "@mantine/core";
import type { ReactNode } from "react";
import { useShallow } from "zustand/react/shallow";
import type { NodesSpec } from "../../core/scene/schema.ts";
import { ExpressionInput } from "../controls/expression-input.tsx";
import { NumberField } from "../controls/number-field.tsx";
import { ValueSlider } from "../controls/value-slider.tsx";
import { useRun } from "../state/run-store.ts";
import { currentScene, setKeys, useScene } from "../state/scene-store.ts";

const patterns = [
  { value: "poisson-disk", label: "Poisson disk" },
  { value: "halton", label: "Halton" },
  { value: "grid", label: "Grid" },
  { value: "chebyshev", label: "Chebyshev" },
  { value: "random", label: "Random" },
];

function countOf(spec?: NodesSpec): number | undefined {
  if (spec?.type === "list") return spec.points.length;
  return spec && "counts" in spec && spec.counts ? spec.counts.reduce((a, b) => a * b) : spec?.count;
}

function PointsEditor({ sceneKey: key }: { sceneKey: "nodes" | "centers" }): ReactNode {
  const noun = key === "nodes" ? "nodes" : "centres";
  const { type, given, hasCounts } = useScene(
    useShallow(({ scene: { [key]: spec } }) => ({
      type: spec?.type,
      given: countOf(spec),
      hasCounts: !!spec && "counts" in spec,
    })),
  );
  const placed = useRun((run) => (given === undefined ? run.placed?.layout.nodes.count : undefined));
  const isLocal = useRun(({ drawing }) => drawing?.picture.isLocal);
  const count = given ?? placed ?? 400;
  const isGenerated = type !== undefined && type !== "list";
  function generate(pattern: string, total: number, step?: string): void {
    const {
      counts: _counts,
      points: _points,
      boundary,
      ...kept
    } = (currentScene()[key] ?? {}) as Record<string, unknown>;
    // A set number of boundary nodes follows the spacing of the others.
    const dimension = useRun.getState().placed?.layout.bounds.min.length ?? 2;
    const rim = typeof boundary === "number" && {
      boundary: Math.min(total, Math.round(boundary * (total / count) ** (1 - 1 / dimension))),
    };
    const isGrid = pattern === "grid" || pattern === "chebyshev";
    setKeys(
      {
        [key]: { ...kept, ...rim, type: pattern, count: total },
        [`${key}.triangles`]: undefined,
        ...(isGrid && { [`${key}.density`]: undefined }),
      },
      step,
    );
  }
  return (
    <>
      <div className="row fields">
        <NativeSelect
          flex={1.6}
          label={key === "nodes" ? "Pattern" : "Pattern of centres"}
          data={isGenerated ? patterns : [{ value: "", label: type ? "Placed by hand" : "Default" }, ...patterns]}
          value={isGenerated ? type : ""}
          onChange={({ target }) => generate(target.value, count)}
        />
        {isGenerated && (
          <NumberField
            flex={1}
            label={hasCounts ? "Counts" : "Count"}
            sceneKey={`${key}.${hasCounts ? "counts" : "count"}`}
            depth={hasCounts ? 1 : 0}
          />
        )}
        {isGenerated && (
          <NumberField
            flex={1}
            label="Boundary"
            data-term="boundary count"
            placeholder="auto"
            sceneKey={`${key}.boundary`}
          />
        )}
      </div>
      {isGenerated && (
        <ValueSlider
          label={`Number of ${noun}`}
          isLogarithmic
          min={5}
          max={isLocal ? 100_000 : 2000}
          value={count}
          onChange={(total, step) => generate(type, total > count ? Math.ceil(total) : Math.floor(total), step)}
        />
      )}
    </>
  );
}

export function NodesPanel(): ReactNode {
  const hasData = useScene(({ scene }) => scene.data !== undefined);
  const hasCenters = useScene(({ scene }) => scene.centers !== undefined);
  const isGenerated = useScene(({ scene }) => scene.nodes !== undefined && scene.nodes.type !== "list");
  const takesDensity = useScene(({ scene }) => ["halton", "random", "poisson-disk"].includes(scene.nodes?.type ?? ""));
  function separate(isApart: boolean): void {
    const count = Math.ceil((useRun.getState().placed?.layout.nodes.count ?? 100) / 2);
    setKeys({ centers: isApart ? { type: "halton", count } : undefined });
  }
  return (
    <>
      {hasData ? <p className="note">The data points are the nodes.</p> : <PointsEditor sceneKey="nodes" />}
      <details className="more" open={hasCenters || undefined}>
        <summary>More about nodes</summary>
        <div className="stack">
          {isGenerated && (
            <div className="row fields">
              <NumberField flex={1} label="Jitter (0 to 1)" placeholder="0" sceneKey="nodes.jitter" />
              <NumberField flex={1} label="Random seed" placeholder="1" sceneKey="nodes.seed" />
            </div>
          )}
          {takesDensity && (
            <ExpressionInput
              sceneKey="nodes.density"
              label="Density of nodes"
              placeholder="even, or a formula such as 1 + 4*x"
              isOptional
            />
          )}
          <Checkbox
            label="Centres apart from the nodes"
            checked={hasCenters}
            onChange={({ target }) => separate(target.checked)}
          />
          {hasCenters && <PointsEditor sceneKey="centers" />}
        </div>
      </details>
    </>
  );
}
