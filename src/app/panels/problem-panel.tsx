import { Button, SegmentedControl } from "@mantine/core";
import type { ReactNode } from "react";
import { plural } from "../../core/words.ts";
import { AddButton, RemoveButton } from "../controls/buttons.tsx";
import { ExpressionInput } from "../controls/expression-input.tsx";
import { pickFile } from "../files/open.ts";
import { freshName, kindOf, withKind, withNewField, withoutField } from "../state/edits.ts";
import { currentScene, setKeys, setScene, useScene } from "../state/scene-store.ts";
import { addBoundaryPart, BoundaryEditor } from "./boundary-editor.tsx";
import { Definitions, Parameters } from "./parameters.tsx";

const kinds = [
  { value: "target", label: "Function" },
  { value: "equations", label: "PDE" },
  { value: "data", label: "Data" },
];

function Equations(): ReactNode {
  const fields = useScene(({ scene }) => scene.fields) ?? ["u"];
  const count = useScene(({ scene }) => scene.equations?.length ?? 0);
  return (
    <>
      {Array.from({ length: count }, (_, k) => (
        <ExpressionInput
          key={k}
          sceneKey={`equations[${k}]`}
          label={count > 1 ? `Equation for ${fields[k] ?? "?"}` : "Equation"}
          action={
            count > 1 &&
            fields.length > 1 && (
              <RemoveButton what={`field ${fields[k]}`} onClick={() => setScene(withoutField(currentScene(), k))} />
            )
          }
        />
      ))}
      <BoundaryEditor />
      {fields.map((name, k) => (
        <ExpressionInput
          key={k}
          sceneKey={`exact.${name}`}
          label={`Exact ${name}`}
          prefix={`Exact ${name}`}
          placeholder="if known"
          isOptional
        />
      ))}
    </>
  );
}

function DataSummary(): ReactNode {
  const count = useScene(({ scene }) => scene.data?.points.length ?? 0);
  const names = useScene(({ scene }) => scene.data?.names);
  return (
    <>
      <p className="note">
        {plural(count, "data point")}
        {names && `: ${names.at(-1)} against ${names.slice(0, -1).join(", ")}`}
      </p>
      <Button variant="default" size="xs" onClick={pickFile}>
        Open another table
      </Button>
    </>
  );
}

export function ProblemPanel(): ReactNode {
  const kind = useScene(({ scene }) => kindOf(scene));
  const choose = (chosen: string): void =>
    chosen === "data" ? pickFile() : setScene(withKind(currentScene(), chosen as "target" | "equations"));
  return (
    <>
      <SegmentedControl fullWidth size="xs" aria-label="Kind of problem" data={kinds} value={kind} onChange={choose} />
      {kind === "target" && <ExpressionInput sceneKey="target" label="Function to interpolate" />}
      {kind === "equations" && <Equations />}
      {kind === "data" && <DataSummary />}
      <Definitions />
      <Parameters />
      {kind !== "data" && (
        <div className="row wrapping">
          {kind === "equations" && <AddButton onClick={addBoundaryPart}>boundary part</AddButton>}
          {kind === "equations" && <AddButton onClick={() => setScene(withNewField(currentScene()))}>field</AddButton>}
          <AddButton
            onClick={() =>
              setKeys({ [`parameters.${freshName(currentScene(), "abck")}`]: { value: 1, min: 0, max: 10 } })
            }
          >
            slider
          </AddButton>
          <AddButton onClick={() => setKeys({ [`definitions.${freshName(currentScene(), "fgh")}`]: "x^2" })}>
            definition
          </AddButton>
        </div>
      )}
    </>
  );
}
