import { NativeSelect } from "@mantine/core";
import type { ReactNode } from "react";
import { useShallow } from "zustand/react/shallow";
import type { Menus } from "../../../workers/jobs/menus.ts";
import type { MethodSpec } from "../../core/scene/schema.ts";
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

/** The scene's method without epsilon, so that its slider does not redraw these panels. */
const useSpec = (): MethodSpec => useScene(useShallow(({ scene }) => ({ ...scene.method, epsilon: undefined })));

/** Changes the method or solver, and drops the options that only the old one read. */
function choose(menus: Menus, key: "name" | "solver", value: string): void {
  const before = currentScene().method;
  // A local method is its defaults, and another method's kernel or degree would undo them.
  const isLocal = (name?: string): boolean => "trial" in named(menus.methods, name).defaults;
  if (key === "name" && (isLocal(value) || isLocal(before?.name))) return setKeys({ method: { name: value } });
  const stillRead = optionsRead(menus, { ...before, [key]: value });
  const idle = optionsRead(menus, before).filter((option) => !stillRead.includes(option));
  setKeys({ [`method.${key}`]: value, ...Object.fromEntries(idle.map((option) => [`method.${option}`, undefined])) });
}

export function KernelPanel(): ReactNode {
  const menus = useRun((run) => run.menus);
  const spec = useSpec();
  const usedKernel = useRun(({ drawing }) => drawing?.picture.kernel.name);
  const options = menus ? optionsRead(menus, spec) : [];
  if (!menus || !options.includes("kernel")) return null;
  const kernel = menus.kernels.find(({ name }) => name === (spec?.kernel ?? usedKernel));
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
          placeholder={spec?.kernel ? String(kernel.number.initial) : "default"}
        />
      )}
      {options.includes("epsilon") && <ShapeControl />}
    </section>
  );
}

export function MethodPanel(): ReactNode {
  const menus = useRun((run) => run.menus);
  const spec = useSpec();
  const canSmooth = useScene(({ scene }) => !scene.equations || scene.method?.smoothing !== undefined);
  if (!menus) return null;
  const [method, solver] = [named(menus.methods, spec.name), named(menus.solvers, spec.solver)];
  const options = optionsRead(menus, spec);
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
      <NativeSelect
        className="row labeled"
        label="Name"
        title={method.summary}
        data={entries(menus.methods)}
        value={method.name}
        onChange={({ target }) => choose(menus, "name", target.value)}
      />
      <NativeSelect
        className="row labeled"
        label="Solver"
        title={solver.summary}
        data={entries(menus.solvers)}
        value={solver.name}
        onChange={({ target }) => choose(menus, "solver", target.value)}
      />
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
