import { NativeSelect } from "@mantine/core";
import type { ReactNode } from "react";
import { useShallow } from "zustand/react/shallow";
import { defaultLimits } from "../../core/solvers/nonlinear/limits.ts";
import { NumberField } from "../controls/number-field.tsx";
import { valueAt } from "../state/keys.ts";
import { useRun } from "../state/run-store.ts";
import { setKeys, useScene } from "../state/scene-store.ts";
import { ChoiceField } from "./choice-field.tsx";

const solvers = { newton: "Damped Newton", "levenberg-marquardt": "Levenberg-Marquardt" };

/** Whether the scene is solved by iterating on the whole of it, as far as is known. */
export function useIsNonlinear(): boolean {
  const wasIterated = useRun(({ drawing }) => drawing?.picture.iterations !== undefined);
  return useScene(
    ({ scene }) =>
      scene.nonlinear !== undefined ||
      (wasIterated && (!scene.time || scene.time.scheme === "space-time") && scene.equations !== undefined),
  );
}

export function NonlinearPanel(): ReactNode {
  const parameters = useScene(useShallow(({ scene }) => Object.keys(scene.parameters ?? {})));
  const continuation = useScene(({ scene }) => scene.nonlinear?.continuation);
  const hasFreeEpsilon = useScene(({ scene }) => valueAt(scene, "method.epsilon.rule") === "free");
  const choose = (parameter: string): void =>
    setKeys({ "nonlinear.continuation": parameter ? { from: 0, ...continuation, parameter } : undefined });
  const names = [...new Set([...parameters, ...(continuation ? [continuation.parameter] : [])])];
  return (
    <>
      {hasFreeEpsilon ? (
        <p className="note">With ε as an unknown, the iteration is Levenberg-Marquardt.</p>
      ) : (
        <ChoiceField className="row labeled" label="Iteration" sceneKey="nonlinear.solver" choices={solvers} />
      )}
      {names.length > 0 && (
        <div className="row fields">
          <NativeSelect
            flex={1.5}
            label="Continue in"
            data={[{ value: "", label: "nothing" }, ...names]}
            value={continuation?.parameter ?? ""}
            onChange={({ target }) => choose(target.value)}
          />
          {continuation && <NumberField flex={1} label="Starting at" sceneKey="nonlinear.continuation.from" />}
          {continuation && (
            <NumberField flex={1} label="Stages" sceneKey="nonlinear.continuation.steps" placeholder="10" />
          )}
        </div>
      )}
      <details className="more">
        <summary>More about the iteration</summary>
        <div className="options">
          <NumberField
            label="Most iterations"
            sceneKey="nonlinear.maxIterations"
            placeholder={String(defaultLimits.maxIterations)}
          />
          <NumberField
            label="Least change"
            sceneKey="nonlinear.tolerance"
            placeholder={String(defaultLimits.tolerance)}
          />
        </div>
      </details>
    </>
  );
}
