import { Button } from "@mantine/core";
import type { ReactNode } from "react";
import { NumberField } from "../controls/number-field.tsx";
import { Tex } from "../controls/tex.tsx";
import { ValueSlider } from "../controls/value-slider.tsx";
import { compact } from "../labels.ts";
import { useRun } from "../state/run-store.ts";
import { setKeys, useScene } from "../state/scene-store.ts";
import { RuleFields, RuleMenu } from "./epsilon-rules.tsx";
import { isBeyondDouble } from "./method-options.ts";

/** The kernel across the width of the domain, with ticks at the spacing of the nodes. */
function Profile(): ReactNode {
  const picture = useRun(({ drawing }) => drawing?.picture);
  if (!picture) return null;
  const { profile } = picture.kernel;
  const [low, high] = [Math.min(0, ...profile), Math.max(0, ...profile)];
  const height = (value: number): string => (38 - (34 * (value - low)) / (high - low || 1) || 0).toFixed(1);
  const half = Array.from(profile, (value, i) => [(50 * i) / (profile.length - 1), height(value)] as const);
  const points = [...half.toReversed().map(([r, y]) => [50 - r, y]), ...half.map(([r, y]) => [50 + r, y])];
  const step = Math.max(1.5, (100 * picture.layout.spacing) / picture.layout.diameter);
  const ticks = Array.from(
    { length: Math.floor(50 / step) + 1 },
    (_, k) => `M${50 - k * step},42v3M${50 + k * step},42v3`,
  );
  return (
    <svg className="profile" viewBox="0 0 100 46" aria-label="Profile of the kernel">
      <title>The kernel across the domain; the ticks are as far apart as the nodes</title>
      <path d={`M0,${height(0)}H100${ticks.join("")}`} />
      <polyline points={points.join(" ")} />
    </svg>
  );
}

export function ShapeControl(): ReactNode {
  const epsilon = useScene(({ scene }) => scene.method?.epsilon ?? "auto");
  const isScaled = useScene(({ scene }) => scene.method?.scaleAxes);
  const used = useRun(({ drawing }) => (typeof epsilon === "number" ? epsilon : (drawing?.picture.epsilon ?? 1)));
  const formula = useRun(({ drawing }) => drawing?.picture.kernel.formula);
  const hasShape = useRun(({ drawing }) => drawing?.picture.kernel.hasShape ?? true);
  const diameter = useRun(({ placed }) => (isScaled ? 1 : (placed?.layout.diameter ?? 1)));
  const flattest = useScene(({ scene }) => (isBeyondDouble(scene) ? 0.01 : 0.1));
  const isAuto = epsilon === "auto";
  return (
    <div className="stack shape-control">
      <div className="row kernel">
        <div className="formula" data-term="kernel">
          {formula && <Tex tex={String.raw`\varphi = ${formula}`} />}
        </div>
        <Profile />
      </div>
      {hasShape && (
        <div className="row">
          <span data-term="ε">
            <Tex tex={String.raw`\varepsilon`} />
          </span>
          <ValueSlider
            label="Shape parameter"
            isLogarithmic
            min={flattest / diameter}
            max={200 / diameter}
            value={used}
            onChange={(value, step) => setKeys({ "method.epsilon": value }, step)}
          />
          <NumberField
            w="4.2rem"
            aria-label="Value of epsilon"
            sceneKey="method.epsilon"
            placeholder={compact(used, 3)}
          />
          <Button.Group>
            <Button
              size="compact-sm"
              variant={isAuto ? "filled" : "default"}
              aria-pressed={isAuto}
              onClick={() => setKeys({ "method.epsilon": isAuto ? Number(used.toPrecision(3)) : "auto" })}
            >
              Auto
            </Button>
            <RuleMenu used={used} />
          </Button.Group>
        </div>
      )}
      {hasShape && typeof epsilon === "object" && <RuleFields rule={epsilon.rule} />}
    </div>
  );
}
