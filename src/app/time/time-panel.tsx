import { Button } from "@mantine/core";
import type { ReactNode } from "react";
import type { Scene } from "../../core/scene/schema.ts";
import type { TimeSpec } from "../../core/scene/time/options.ts";
import { NumberField } from "../controls/number-field.tsx";
import { withValue } from "../state/keys.ts";
import { mentions } from "../state/mentions.ts";
import { currentScene, setScene, useScene } from "../state/scene-store.ts";
import { ChoiceField } from "./choice-field.tsx";
import { withoutTime } from "./time-edits.ts";

const schemes: Record<NonNullable<TimeSpec["scheme"]>, string> = {
  adaptive: "Adaptive",
  "crank-nicolson": "Crank-Nicolson",
  "backward-euler": "Backward Euler",
  rk4: "Runge-Kutta 4",
  "space-time": "Space-time",
};

const treatments = { implicit: "implicit", explicit: "explicit" };

const withoutIdleDoubling = (scene: Scene): Scene =>
  scene.time?.doubling?.below === 0 ? withValue(scene, "time.doubling", undefined) : scene;

/** Only the options that the scheme reads are shown, and any that the scene sets all the same. */
function RareOptions({ spec, hasMemory }: { spec: TimeSpec; hasMemory: boolean }): ReactNode {
  const hasScalars = useScene(({ scene }) => Boolean(scene.scalars?.length));
  const { scheme = "adaptive" } = spec;
  const isWhole = scheme === "space-time";
  const isControlled = hasMemory ? spec.step === undefined : scheme === "adaptive";
  const isFixed = !isControlled && !isWhole;
  const isTrapezoidal = scheme === "crank-nicolson" && !hasMemory;
  const shows = (key: keyof TimeSpec, isRead: boolean): boolean => isRead || spec[key] !== undefined;
  return (
    <div className="options">
      {shows("tolerance", isControlled) && (
        <NumberField label="Step tolerance" sceneKey="time.tolerance" placeholder="default" />
      )}
      {shows("sweeps", isFixed && scheme !== "rk4") && (
        <NumberField label="Sweeps" sceneKey="time.sweeps" placeholder="Newton" />
      )}
      {shows("load", isTrapezoidal) && <ChoiceField label="Load" sceneKey="time.load" choices={treatments} />}
      {shows("scalars", isTrapezoidal && hasScalars) && (
        <ChoiceField label="Scalar update" sceneKey="time.scalars" choices={treatments} />
      )}
      {shows("grading", isFixed) && <NumberField label="Grading" sceneKey="time.grading" placeholder="1" />}
      {shows("doubling", isFixed) && (
        <NumberField
          label="Double below"
          sceneKey="time.doubling.below"
          placeholder="0: never"
          adjust={withoutIdleDoubling}
        />
      )}
      {spec.doubling && <NumberField label="Longest step" sceneKey="time.doubling.max" placeholder="any" />}
      {shows("history", hasMemory) && (
        <ChoiceField label="Memory" sceneKey="time.history" choices={{ compressed: "compressed", full: "full" }} />
      )}
      {shows("levels", isWhole) && (
        <ChoiceField
          label="Levels"
          sceneKey="time.levels"
          choices={{ even: "even", chebyshev: "Chebyshev", gauss: "Gauss" }}
        />
      )}
      {shows("length", isWhole) && (
        <NumberField label="Length of t = 1" sceneKey="time.length" placeholder="automatic" />
      )}
      {shows("frames", !isWhole) && <NumberField label="Frames kept" sceneKey="time.frames" placeholder="400" />}
    </div>
  );
}

export function TimePanel(): ReactNode {
  const spec = useScene(({ scene }) => scene.time);
  const hasMemory = useScene(({ scene }) => mentions(scene, "caputo"));
  if (!spec) return null;
  return (
    <>
      <div className="row fields">
        <ChoiceField
          flex={1.7}
          label="Scheme"
          sceneKey="time.scheme"
          choices={hasMemory ? { ...schemes, adaptive: "L1 formula" } : schemes}
        />
        <NumberField flex={1} label="End" sceneKey="time.end" />
        <NumberField flex={1} label="Step" sceneKey="time.step" placeholder="auto" />
      </div>
      <details className="more">
        <summary>More about time</summary>
        <RareOptions spec={spec} hasMemory={hasMemory} />
        <Button mt={8} variant="default" size="xs" onClick={() => setScene(withoutTime(currentScene()))}>
          Make it steady
        </Button>
      </details>
    </>
  );
}
