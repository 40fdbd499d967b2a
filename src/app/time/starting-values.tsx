import { Button } from "@mantine/core";
import type { ReactNode } from "react";
import { useShallow } from "zustand/react/shallow";
import type { Scene } from "../../core/scene/schema.ts";
import { ExpressionInput } from "../controls/expression-input.tsx";
import { mentions } from "../state/mentions.ts";
import { useRun } from "../state/run-store.ts";
import { currentScene, setScene, useScene } from "../state/scene-store.ts";
import { useIsNonlinear } from "./nonlinear-panel.tsx";
import { withTime } from "./time-edits.ts";

export function addTime(): void {
  setScene(withTime(currentScene(), useRun.getState().placed?.layout.bounds));
}

/** The way on from typing `u_t` or `t` in a steady scene. */
export function TimeOffer(): ReactNode {
  const isWanted = useRun(({ refusal }) => refusal?.reason.includes("no time t in a steady scene") === true);
  const isSteady = useScene(({ scene }) => !scene.time && scene.equations !== undefined);
  return (
    isWanted &&
    isSteady && (
      <Button size="xs" onClick={addTime}>
        Run it in time
      </Button>
    )
  );
}

function startingNames(scene: Scene, isNonlinear: boolean): string[] {
  const { fields = ["u"], scalars = [], time, initial = {} } = scene;
  const own = [...fields, ...scalars].flatMap((name) =>
    time && mentions(scene, `${name}_tt`) ? [name, `${name}_t`] : [name],
  );
  return [...new Set([...(time || isNonlinear ? own : []), ...Object.keys(initial)])];
}

/** The values at t = 0, or the guess from which a steady problem is iterated. */
export function StartingValues(): ReactNode {
  // A guess may be what a nonlinear problem lacks to be solved at all.
  const asksForGuess = useRun(
    ({ refusal }) => refusal !== undefined && /\binitial\b/.test(`${refusal.key} ${refusal.reason}`),
  );
  const isNonlinear = useIsNonlinear() || asksForGuess;
  const names = useScene(useShallow(({ scene }) => startingNames(scene, isNonlinear)));
  const isRun = useScene(({ scene }) => scene.time !== undefined);
  const exact = useScene(({ scene }) => scene.exact);
  const [word, term] = isRun ? ["Start", "initial value"] : ["Guess", "starting guess"];
  const usual = (name: string): string =>
    exact?.[name.replace(/_t$/, "")] !== undefined
      ? "from the exact solution"
      : name.endsWith("_t")
        ? "0"
        : isRun
          ? "at t = 0"
          : "automatic";
  return names.map((name) => (
    <ExpressionInput
      key={name}
      sceneKey={`initial.${name}`}
      term={term}
      label={`${word} ${name}`}
      prefix={
        <span data-term={term}>
          {word} {name}
        </span>
      }
      placeholder={usual(name)}
      isOptional
    />
  ));
}
