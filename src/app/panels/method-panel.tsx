import { NativeSelect } from "@mantine/core";
import type { ReactNode } from "react";
import type { Choice, Menus, OptionSchema } from "../../../workers/jobs/menus.ts";
import { NumberField } from "../controls/number-field.tsx";
import { sentence } from "../labels.ts";
import { valueAt } from "../state/keys.ts";
import { useRun } from "../state/run-store.ts";
import { currentScene, setKeys, useScene } from "../state/scene-store.ts";
import { ShapeControl } from "./shape-control.tsx";

/** Options with a control of their own. Every other gets one from its schema. */
const prominent = new Set(["kernel", "order", "exponent", "epsilon"]);
const optionLabels: Record<string, string> = { degree: "Degree (−1: none)", maxCenters: "Most centres" };

const entries = (choices: { name: string; label: string }[]) =>
  choices.map(({ name, label }) => ({ value: name, label }));
const named = (choices: Choice[], name?: string): Choice =>
  choices.find((choice) => choice.name === name) ?? choices[0];

function Option({ name, schema }: { name: string; schema: OptionSchema }): ReactNode {
  const sceneKey = `method.${name}`;
  const value = useScene(({ scene }) => valueAt(scene, sceneKey));
  const label = optionLabels[name] ?? sentence(name.replaceAll(/[A-Z]/g, (capital) => ` ${capital.toLowerCase()}`));
  const types = (schema.anyOf ?? [schema]).map(({ type }) => type);
  if (types.includes("number") || types.includes("integer"))
    return (
      <NumberField label={label} sceneKey={sceneKey} placeholder={typeof value === "string" ? value : "default"} />
    );
  const values = schema.type === "boolean" ? [true, false] : (schema.enum ?? []);
  if (values.length < 2) return null;
  const data = values.map((choice) => ({ value: String(choice), label: choice === true ? "yes" : choice || "no" }));
  return (
    <NativeSelect
      label={label}
      data={[{ value: "", label: "default" }, ...data]}
      value={String(value ?? "")}
      onChange={({ target }) => setKeys({ [sceneKey]: values.find((choice) => String(choice) === target.value) })}
    />
  );
}

/** Changes the method or solver, and drops the options that only the old one read. */
function choose({ methods, solvers }: Menus, key: "name" | "solver", value: string): void {
  const before = currentScene().method ?? {};
  const read = (spec: typeof before): string[] => [
    ...named(methods, spec.name).options,
    ...named(solvers, spec.solver).options,
  ];
  const stillRead = read({ ...before, [key]: value });
  const idle = read(before).filter((option) => !stillRead.includes(option));
  setKeys({ [`method.${key}`]: value, ...Object.fromEntries(idle.map((option) => [`method.${option}`, undefined])) });
}

export function KernelPanel(): ReactNode {
  const menus = useRun((run) => run.menus);
  const methodName = useScene(({ scene }) => scene.method?.name);
  const chosenKernel = useScene(({ scene }) => scene.method?.kernel);
  const usedKernel = useRun(({ drawing }) => drawing?.picture.kernel.name);
  const options = menus ? named(menus.methods, methodName).options : [];
  if (!menus || !options.includes("kernel")) return null;
  const kernel = menus.kernels.find(({ name }) => name === (chosenKernel ?? usedKernel));
  return (
    <section className="stack kernel-panel" aria-label="Kernel and shape">
      <div className="row">
        <h2>Kernel</h2>
        <NativeSelect
          flex={1}
          aria-label="Kernel"
          data={entries(menus.kernels)}
          value={kernel?.name}
          onChange={({ target }) =>
            setKeys({ "method.kernel": target.value, "method.order": undefined, "method.exponent": undefined })
          }
        />
      </div>
      {kernel?.number && (
        <NumberField
          className="row"
          label={sentence(kernel.number.key)}
          sceneKey={`method.${kernel.number.key}`}
          placeholder={String(kernel.number.initial)}
        />
      )}
      {options.includes("epsilon") && <ShapeControl />}
    </section>
  );
}

export function MethodPanel(): ReactNode {
  const menus = useRun((run) => run.menus);
  const methodName = useScene(({ scene }) => scene.method?.name);
  const solverName = useScene(({ scene }) => scene.method?.solver);
  if (!menus) return null;
  const [method, solver] = [named(menus.methods, methodName), named(menus.solvers, solverName)];
  const options = [...new Set([...method.options, ...solver.options])].filter(
    (name) => !prominent.has(name) && menus.options[name],
  );
  return (
    <>
      <div className="row fields">
        <NativeSelect
          flex={1.5}
          label="Name"
          title={method.summary}
          data={entries(menus.methods)}
          value={method.name}
          onChange={({ target }) => choose(menus, "name", target.value)}
        />
        <NativeSelect
          flex={1}
          label="Solver"
          title={solver.summary}
          data={entries(menus.solvers)}
          value={solver.name}
          onChange={({ target }) => choose(menus, "solver", target.value)}
        />
      </div>
      <details className="more">
        <summary>More about the method</summary>
        <p className="note">
          {method.summary} {solver.summary}
        </p>
        <div className="options">
          {options.map((name) => (
            <Option key={name} name={name} schema={menus.options[name]} />
          ))}
        </div>
      </details>
    </>
  );
}
