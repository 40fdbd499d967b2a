import { NativeSelect } from "@mantine/core";
import type { ReactNode } from "react";
import type { MethodSpec } from "../../core/scene/schema.ts";
import { NumberField } from "../controls/number-field.tsx";
import { ValueSlider } from "../controls/value-slider.tsx";
import { compact } from "../labels.ts";
import { useRun } from "../state/run-store.ts";
import { setKeys, useScene } from "../state/scene-store.ts";

function modeOf(smoothing: MethodSpec["smoothing"]): string {
  if (smoothing === undefined) return "None";
  if (typeof smoothing === "number") return "Fixed";
  if (Array.isArray(smoothing)) return "For each node";
  return smoothing !== "auto" && smoothing.rule === "likelihood" ? "Likelihood" : "Leave-one-out";
}

export function SmoothingControl(): ReactNode {
  const smoothing = useScene(({ scene }) => scene.method?.smoothing);
  const found = useRun(({ result }) => result?.method.smoothing);
  const used = typeof smoothing === "number" ? smoothing : typeof found === "number" ? found : 0;
  const settings: Record<string, MethodSpec["smoothing"]> = {
    None: undefined,
    Fixed: Number(used.toPrecision(3)) || 1e-4,
    "Leave-one-out": "auto",
    Likelihood: { rule: "likelihood" },
    ...(Array.isArray(smoothing) && { "For each node": smoothing }),
  };
  return (
    <>
      <NativeSelect
        className="row labeled"
        label="Smoothing"
        data={Object.keys(settings)}
        value={modeOf(smoothing)}
        onChange={({ target }) => setKeys({ "method.smoothing": settings[target.value] })}
      />
      {smoothing !== undefined && !Array.isArray(smoothing) && (
        <div className="row">
          <ValueSlider
            label="Amount of smoothing"
            isLogarithmic
            min={1e-12}
            max={100}
            value={Math.max(1e-12, used)}
            onChange={(value, step) => setKeys({ "method.smoothing": value }, step)}
          />
          <NumberField
            w={90}
            aria-label="Value of smoothing"
            sceneKey="method.smoothing"
            placeholder={compact(used, 3)}
            adjust={(scene) => ({ ...scene, method: { smoothing: 0, ...scene.method } })}
          />
        </div>
      )}
    </>
  );
}
