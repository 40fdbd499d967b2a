import { Radio } from "@mantine/core";
import { type ReactNode, useId } from "react";
import { agrees, patched } from "../../lessons/patch.ts";
import type { Control } from "../../lessons/schema.ts";
import { ExpressionInput } from "../controls/expression-input.tsx";
import { ValueSlider } from "../controls/value-slider.tsx";
import { compact } from "../labels.ts";
import { valueAt } from "../state/keys.ts";
import { closeStep, currentScene, setKeys, setScene, useScene } from "../state/scene-store.ts";

type Of<Type> = { control: Extract<Control, { type: Type }> };

function Slider({ control: { label, key, min, max, log, whole } }: Of<"slider">): ReactNode {
  const value = useScene(({ scene }) => valueAt(scene, key));
  const known = typeof value === "number" ? value : min;
  // Rounding away from the present value lets an arrow key always get somewhere.
  const set = (wanted: number): void =>
    setKeys({ [key]: whole ? (wanted > known ? Math.ceil : Math.floor)(wanted) : wanted }, key);
  return (
    <div className="lesson-slider">
      <span aria-hidden>{label}</span>
      <b>{typeof value === "number" && (whole ? value : compact(value, 3))}</b>
      {whole && !log ? (
        <input
          type="range"
          className="slider"
          aria-label={label}
          {...{ min, max }}
          value={known}
          onChange={({ target }) => set(target.valueAsNumber)}
          onPointerDown={closeStep}
        />
      ) : (
        <ValueSlider {...{ label, min, max }} isLogarithmic={log} value={known} onChange={set} />
      )}
    </div>
  );
}

function Choice({ control: { label, options } }: Of<"choice">): ReactNode {
  const chosen = useScene(({ scene }) => Object.keys(options).find((name) => agrees(scene, options[name])));
  const group = useId();
  return (
    <fieldset className="lesson-choice">
      <legend>{label}</legend>
      {Object.entries(options).map(([name, patch]) => (
        <Radio
          key={name}
          name={group}
          label={name}
          checked={name === chosen}
          onChange={() => setScene(patched(currentScene(), patch))}
        />
      ))}
    </fieldset>
  );
}

/** The control that a task needs, so that the student does not have to look for it. */
export function LessonControl({ control }: { control: Control }): ReactNode {
  if (control.type === "slider") return <Slider control={control} />;
  if (control.type === "choice") return <Choice control={control} />;
  return <ExpressionInput sceneKey={control.key} label={control.label} />;
}
