import { NativeSelect, type NativeSelectProps } from "@mantine/core";
import type { ReactNode } from "react";
import { valueAt } from "../state/keys.ts";
import { setKeys, useScene } from "../state/scene-store.ts";

interface Props extends NativeSelectProps {
  sceneKey: string;
  /** A label for each value. The first is the default, which the scene leaves out. */
  choices: Record<string, string>;
}

export function ChoiceField({ sceneKey, choices, ...rest }: Props): ReactNode {
  const [usual] = Object.keys(choices);
  const value = useScene(({ scene }) => String(valueAt(scene, sceneKey) ?? usual));
  return (
    <NativeSelect
      {...rest}
      data={Object.entries(choices).map(([name, label]) => ({ value: name, label }))}
      value={value}
      onChange={({ target }) => setKeys({ [sceneKey]: target.value === usual ? undefined : target.value })}
    />
  );
}
