import { Popover, UnstyledButton } from "@mantine/core";
import type { ReactNode } from "react";
import type { Scene } from "../../core/scene/schema.ts";
import { RemoveButton } from "../controls/buttons.tsx";
import { DraftInput } from "../controls/draft-input.tsx";
import { ExpressionInput } from "../controls/expression-input.tsx";
import { NumberField } from "../controls/number-field.tsx";
import { ValueSlider } from "../controls/value-slider.tsx";
import { renamed } from "../state/edits.ts";
import { withValue } from "../state/keys.ts";
import { currentScene, setKeys, useScene } from "../state/scene-store.ts";

type Parameter = NonNullable<Scene["parameters"]>[string];

function withRange(parameter: Parameter): { value: number; min: number; max: number } {
  const { value, min, max } = typeof parameter === "number" ? { value: parameter } : parameter;
  const reach = 2 * Math.abs(value) || 1;
  return { value, min: min ?? (value > 0 ? 0 : -reach), max: max ?? (value < 0 ? 0 : reach) };
}

function NameInput({ section, name }: { section: "parameters" | "definitions"; name: string }): ReactNode {
  function commit(text: string): string | void {
    const record = currentScene()[section]!;
    if (!/^\p{L}[\p{L}\d_]*$/u.test(text)) return "Not a name";
    if (text !== name && Object.hasOwn(record, text)) return "Taken";
    setKeys({ [section]: renamed<unknown>(record, name, text) }, `name in ${section}`);
  }
  return (
    <DraftInput w={48} data-term={section.slice(0, -1)} aria-label={`Name of ${name}`} value={name} commit={commit} />
  );
}

interface Props {
  /** Only the values can be changed, not the names or ranges. */
  isBare?: boolean;
}

function ParameterRow({ name, parameter, isBare }: Props & { name: string; parameter: Parameter }): ReactNode {
  const key = `parameters.${name}`;
  const range = withRange(parameter);
  const valueKey = typeof parameter === "number" ? key : `${key}.value`;
  const widened = (scene: Scene): Scene => {
    const { value, min, max } = withRange(scene.parameters![name]);
    return withValue(scene, key, { value, min: Math.min(min, value), max: Math.max(max, value) });
  };
  return (
    <div className="row parameter">
      {isBare ? <span>{name}</span> : <NameInput section="parameters" name={name} />}
      <ValueSlider
        label={`Parameter ${name}`}
        {...range}
        onChange={(value, step) => setKeys({ [key]: { ...range, value } }, step)}
      />
      <NumberField
        w="3.7rem"
        aria-label={`Value of ${name}`}
        sceneKey={valueKey}
        adjust={typeof parameter === "number" ? undefined : widened}
      />
      {!isBare && (
        <>
          <Popover shadow="md" trapFocus onOpen={() => typeof parameter === "number" && setKeys({ [key]: range })}>
            <Popover.Target>
              <UnstyledButton w={24} ta="center" aria-label={`Range of ${name}`} title="Range of the slider">
                ↔
              </UnstyledButton>
            </Popover.Target>
            <Popover.Dropdown className="row">
              <NumberField w={80} label="From" sceneKey={`${key}.min`} />
              <NumberField w={80} label="To" sceneKey={`${key}.max`} />
            </Popover.Dropdown>
          </Popover>
          <RemoveButton what={`parameter ${name}`} onClick={() => setKeys({ [key]: undefined })} />
        </>
      )}
    </div>
  );
}

export function Parameters({ isBare }: Props): ReactNode {
  const parameters = useScene(({ scene }) => scene.parameters);
  return Object.entries(parameters ?? {}).map(([name, parameter], i) => (
    <ParameterRow key={i} name={name} parameter={parameter} isBare={isBare} />
  ));
}

export function Definitions(): ReactNode {
  const definitions = useScene(({ scene }) => scene.definitions);
  return Object.keys(definitions ?? {}).map((name, i) => (
    <ExpressionInput
      key={i}
      sceneKey={`definitions.${name}`}
      term="definition"
      label={`Definition of ${name}`}
      prefix={
        <>
          <NameInput section="definitions" name={name} /> =
        </>
      }
      action={
        <RemoveButton what={`definition ${name}`} onClick={() => setKeys({ [`definitions.${name}`]: undefined })} />
      }
    />
  ));
}
