import { NativeSelect } from "@mantine/core";
import type { ReactNode } from "react";
import type { Menus } from "../../../workers/jobs/menus.ts";
import { NumberField } from "../controls/number-field.tsx";
import { sentence } from "../labels.ts";
import { useRun } from "../state/run-store.ts";
import { currentScene, setKeys, useScene } from "../state/scene-store.ts";
import { describeOption, named, optionsRead } from "./method-options.ts";
import { OptionField } from "./option-field.tsx";
import { ShapeControl } from "./shape-control.tsx";
import { SmoothingControl } from "./smoothing-control.tsx";

const entries = (choices: { name: string; label: string }[]) =>
  choices.map(({ name, label }) => ({ value: name, label }));

/** Changes the method or solver, and drops the options that only the old one read. */
function choose(menus: Menus, key: "name" | "solver", value: string): void {
  const before = currentScene().method;
  const stillRead = optionsRead(menus, { ...before, [key]: value });
  const idle = optionsRead(menus, before).filter((option) => !stillRead.includes(option));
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
  const canSmooth = useScene(({ scene }) => !scene.equations || scene.method?.smoothing !== undefined);
  if (!menus) return null;
  const [method, solver] = [named(menus.methods, methodName), named(menus.solvers, solverName)];
  const options = optionsRead(menus, { name: methodName, solver: solverName });
  const fields = (place: "open" | "folded"): ReactNode => (
    <div className="options">
      {options
        .filter((name) => describeOption(name).place === place)
        .map((name) => (
          <OptionField key={name} name={name} schema={menus.options[name]} usual={method.defaults[name]} />
        ))}
    </div>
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
      {fields("open")}
      {canSmooth && options.includes("smoothing") && <SmoothingControl />}
      <details className="more">
        <summary>More about the method</summary>
        <p className="note">
          {method.summary} {solver.summary}
        </p>
        {fields("folded")}
      </details>
    </>
  );
}
