import { NativeSelect } from "@mantine/core";
import type { ReactNode } from "react";
import { parameterValue } from "../state/parameter-value.ts";
import { setKeys, useScene } from "../state/scene-store.ts";
import { materials, planeStates } from "./templates.ts";

const properties = ["E", "nu", "rho"] as const;
const own = "Your own";

/** Shown for any scene with the parameters E and nu. */
export function MaterialPicker(): ReactNode {
  const parameters = useScene(({ scene }) => scene.parameters);
  const lambda = useScene(({ scene }) => scene.definitions?.lambda);
  if (parameterValue(parameters, "E") === undefined || parameterValue(parameters, "nu") === undefined) return null;
  const current = materials.find(
    ({ E, nu }) => E === parameterValue(parameters, "E") && nu === parameterValue(parameters, "nu"),
  );
  const [state] = Object.entries(planeStates).find(([, definitions]) => definitions.lambda === lambda) ?? [];

  function chooseMaterial(name: string): void {
    const material = materials.find((candidate) => candidate.name === name)!;
    const present = properties.filter((key) => parameters![key] !== undefined);
    setKeys(
      Object.fromEntries(
        present.map((key) => [
          `parameters.${key}${typeof parameters![key] === "object" ? ".value" : ""}`,
          material[key],
        ]),
      ),
    );
  }
  function chooseState(name: string): void {
    setKeys(
      Object.fromEntries(
        Object.entries(planeStates[name as keyof typeof planeStates]).map(([key, text]) => [
          `definitions.${key}`,
          text,
        ]),
      ),
    );
  }
  const names = materials.map(({ name }) => name);
  return (
    <div className="row fields">
      <NativeSelect
        flex={1}
        label="Material"
        data={current ? names : [own, ...names]}
        value={current?.name ?? own}
        onChange={({ target }) => chooseMaterial(target.value)}
      />
      {state && (
        <NativeSelect
          flex={1}
          label="State"
          data={Object.keys(planeStates)}
          value={state}
          onChange={({ target }) => chooseState(target.value)}
        />
      )}
    </div>
  );
}
