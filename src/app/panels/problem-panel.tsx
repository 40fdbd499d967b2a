import { Button, SegmentedControl } from "@mantine/core";
import { type ReactNode, useEffect, useState } from "react";
import { plural } from "../../core/words.ts";
import { AddButton, RemoveButton } from "../controls/buttons.tsx";
import { ExpressionInput } from "../controls/expression-input.tsx";
import { NumberField } from "../controls/number-field.tsx";
import { pickFile, useImport } from "../files/open.ts";
import { compact } from "../labels.ts";
import { MaterialPicker } from "../solids/material-picker.tsx";
import { freshName, kindOf, withKind, withNewField, withNewScalar, withoutField } from "../state/edits.ts";
import { useRun } from "../state/run-store.ts";
import { currentScene, setKeys, setScene, useScene } from "../state/scene-store.ts";
import { addTime, StartingValues, TimeOffer } from "../time/starting-values.tsx";
import { addBoundaryPart, BoundaryEditor } from "./boundary-editor.tsx";
import { Definitions, Parameters } from "./parameters.tsx";

const kinds = [
  { value: "target", label: "Function" },
  { value: "equations", label: "PDE" },
  { value: "data", label: "Data" },
];

function Equations(): ReactNode {
  const fields = useScene(({ scene }) => scene.fields) ?? ["u"];
  const scalars = useScene(({ scene }) => scene.scalars) ?? [];
  const names = [...fields, ...scalars];
  const found = useRun(({ phase, result }) => (phase === "done" && !result?.time ? result?.scalars : undefined));
  const labelOf = (name = "?"): string =>
    `Equation for ${name}${found?.[name] === undefined ? "" : `, found as ${compact(found[name], 6)}`}`;
  const count = useScene(({ scene }) => scene.equations?.length ?? 0);
  return (
    <>
      {Array.from({ length: count }, (_, k) => (
        <ExpressionInput
          key={k}
          sceneKey={`equations[${k}]`}
          term="equation"
          label={count > 1 ? labelOf(names[k]) : "Equation"}
          action={
            count > 1 &&
            (fields.length > 1 || k > 0) && (
              <RemoveButton
                what={`${k < fields.length ? "field" : "scalar"} ${names[k] ?? "?"}`}
                onClick={() => setScene(withoutField(currentScene(), k))}
              />
            )
          }
        />
      ))}
      <TimeOffer />
      <BoundaryEditor />
      <StartingValues />
      {names.map((name, k) => (
        <ExpressionInput
          key={k}
          sceneKey={`exact.${name}`}
          term="exact"
          label={`Exact ${name}`}
          prefix={<span data-term="exact">Exact {name}</span>}
          placeholder="if known"
          isOptional
        />
      ))}
    </>
  );
}

function DataPanel(): ReactNode {
  const data = useScene(({ scene }) => scene.data);
  const smoothing = useScene(({ scene }) => scene.method?.smoothing);
  const accepted = useImport((state) =>
    data && state.accepted?.reading.data?.names === data.names ? state.accepted : undefined,
  );
  return (
    <>
      {data ? (
        <p className="note">
          {plural(data.points.length, "data point")}
          {data.names && `: ${data.names.at(-1)} against ${data.names.slice(0, -1).join(", ")}`}
        </p>
      ) : (
        <p className="note">
          Drop a table on the page, or paste cells from a spreadsheet: one row a point, with its coordinates and then
          its value.
        </p>
      )}
      {accepted?.reading.remarks.map((remark) => (
        <p key={remark} className="note">
          {remark}
        </p>
      ))}
      <div className="row">
        <Button variant="default" size="xs" onClick={pickFile}>
          Open a table
        </Button>
        {accepted && (
          <Button variant="default" size="xs" onClick={() => useImport.setState({ pending: accepted })}>
            Choose columns
          </Button>
        )}
      </div>
      {data && (
        <NumberField
          label="Smoothing"
          placeholder={typeof smoothing === "string" ? smoothing : "0: through every point"}
          sceneKey="method.smoothing"
        />
      )}
    </>
  );
}

export function ProblemPanel(): ReactNode {
  const actual = useScene(({ scene }) => kindOf(scene));
  const isRun = useScene(({ scene }) => scene.time !== undefined);
  // The scene stays as it is until a table arrives.
  const [awaitsData, setAwaitsData] = useState(false);
  useEffect(() => useScene.subscribe(() => setAwaitsData(false)), []);
  const kind = awaitsData ? "data" : actual;
  function choose(chosen: string): void {
    setAwaitsData(chosen === "data");
    if (chosen !== "data" && chosen !== actual) setScene(withKind(currentScene(), chosen as "target" | "equations"));
  }
  return (
    <>
      <SegmentedControl fullWidth size="xs" aria-label="Kind of problem" data={kinds} value={kind} onChange={choose} />
      {kind === "target" && <ExpressionInput sceneKey="target" label="Function to interpolate" />}
      {kind === "equations" && <MaterialPicker />}
      {kind === "equations" && <Equations />}
      {kind === "data" && <DataPanel />}
      <Definitions />
      <Parameters />
      {kind !== "data" && (
        <div className="row wrapping">
          {kind === "equations" && <AddButton onClick={addBoundaryPart}>boundary part</AddButton>}
          {kind === "equations" && <AddButton onClick={() => setScene(withNewField(currentScene()))}>field</AddButton>}
          {kind === "equations" && (
            <AddButton onClick={() => setScene(withNewScalar(currentScene()))}>scalar</AddButton>
          )}
          {kind === "equations" && !isRun && <AddButton onClick={addTime}>time</AddButton>}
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
