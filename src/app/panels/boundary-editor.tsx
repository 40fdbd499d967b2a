import type { ReactNode } from "react";
import { partColor } from "../colors.ts";
import { AddButton, RemoveButton } from "../controls/buttons.tsx";
import { ExpressionInput } from "../controls/expression-input.tsx";
import { useRun } from "../state/run-store.ts";
import { currentScene, setKeys, useScene } from "../state/scene-store.ts";

/** The first part that fits takes a point, so a new one goes before the one that takes the rest. */
export function addBoundaryPart(): void {
  const { boundary = [], fields = ["u"] } = currentScene();
  const rest = boundary.findIndex(({ where }) => !where);
  const right = useRun.getState().placed?.layout.bounds.max[0] ?? 1;
  const isBox = currentScene().domain?.type === "box";
  const part =
    rest < 0
      ? { conditions: fields.map((name) => `${name} = 0`) }
      : { where: isBox ? `x == ${right}` : "nx > 0.5", conditions: fields.map((name) => `dn(${name}) = 0`) };
  setKeys({ boundary: boundary.toSpliced(rest < 0 ? boundary.length : rest, 0, part) });
}

export function BoundaryEditor(): ReactNode {
  const boundary = useScene(({ scene }) => scene.boundary);
  return boundary?.map(({ conditions }, k) => {
    const key = `boundary[${k}]`;
    const name = `boundary part ${k + 1}`;
    return (
      <div key={k} className="boundary-part" style={{ borderColor: partColor(k) }}>
        <ExpressionInput
          sceneKey={`${key}.where`}
          label={`Place of ${name}`}
          prefix={<span data-term="boundary place">On</span>}
          term="boundary place"
          placeholder={k === 0 ? "the whole boundary" : "the rest of the boundary"}
          isOptional
          action={<RemoveButton what={name} onClick={() => setKeys({ [key]: undefined })} />}
        />
        {conditions.map((_, i) => (
          <ExpressionInput
            key={i}
            sceneKey={`${key}.conditions[${i}]`}
            label={`Condition ${i + 1} of ${name}`}
            prefix=""
            term="boundary condition"
            action={
              conditions.length > 1 && (
                <RemoveButton
                  what={`condition ${i + 1} of ${name}`}
                  onClick={() => setKeys({ [`${key}.conditions[${i}]`]: undefined })}
                />
              )
            }
          />
        ))}
        <AddButton
          onClick={() =>
            setKeys({
              [`${key}.conditions`]: [...conditions, `dn(${currentScene().fields?.[0] ?? "u"}) = 0`].slice(0, 40),
            })
          }
        >
          condition
        </AddButton>
      </div>
    );
  });
}
