import type { Menus } from "../../../workers/jobs/menus.ts";
import type { Scene } from "../../core/scene/schema.ts";
import { type Axis, takesWholeNumbers, valuesOf } from "../../core/study/vary.ts";
import { describeOption, isBeyondDouble, optionsRead } from "../panels/method-options.ts";
import { valueAt } from "../state/keys.ts";
import type { Drawing } from "../state/run-store.ts";

/** A number of the scene that can be swept, with the range to start from. */
export interface Variable extends Axis {
  label: string;
  /** Absent if the scene leaves it to the method. */
  value?: number;
  isWhole?: boolean;
  /** The range comes from the value, and must be kept when a click moves that. */
  followsValue?: boolean;
}

export const epsilonKey = "method.epsilon";
export const countKey = "nodes.count";

const round = (value: number, digits: number): number => Number(value.toPrecision(digits));

export function valuesAlong(variable: Variable): number[] {
  const values = valuesOf(variable).map((value) => (variable.isWhole ? Math.round(value) : round(value, 10)));
  return [...new Set(values)].sort((a, b) => a - b);
}

export function epsilonVariable({ scene, picture }: Drawing, goesFlatter = isBeyondDouble(scene)): Variable {
  const { diameter, spacing } = picture.layout;
  const unit = scene.method?.scaleAxes ? 1 : diameter;
  const [from, to] = [goesFlatter ? 0.01 : 0.1, Math.max(70, (3 * diameter) / spacing)].map((end) =>
    round(end / unit, 1),
  );
  return { key: epsilonKey, label: "ε", from, to, steps: 33, log: true, value: picture.epsilon };
}

export function countVariable({ picture: { layout } }: Drawing): Variable {
  const [from, to] = [
    [6, 96],
    [25, 800],
    [64, 1000],
  ][layout.bounds.min.length - 1];
  const value = layout.nodes.count;
  return { key: countKey, label: "nodes N", from, to: value > 1.2 * to ? value : to, steps: 11, log: true, value };
}

function around(key: string, label: string, value: number): Variable {
  const reach = Math.abs(value) / 2 || 0.5;
  const from = key.endsWith("jitter") || key.endsWith("seed") ? 0 : round(value - reach, 3);
  const to = key.endsWith("seed") ? 16 : round(value + reach, 3);
  return { key, label, from, to, steps: 17, value, isWhole: takesWholeNumbers(key), followsValue: true };
}

/** The numbers below a key, but not those of long lists of points. */
function numbersIn(part: unknown, key: string): Variable[] {
  if (typeof part === "number") return [around(key, key, part)];
  if (typeof part !== "object" || !part || (Array.isArray(part) && part.length > 12)) return [];
  return Object.entries(part).flatMap(([step, child]) =>
    numbersIn(child, Array.isArray(part) ? `${key}[${step}]` : `${key}.${step}`),
  );
}

function parameterVariables({ parameters = {} }: Scene): Variable[] {
  return Object.entries(parameters).map(([name, given]) => {
    const { value, min, max } = typeof given === "number" ? { value: given } : given;
    const variable = around(`parameters.${name}`, name, value);
    return min !== undefined && max !== undefined ? { ...variable, from: min, to: max, followsValue: false } : variable;
  });
}

function optionVariables(scene: Scene, menus: Menus): Variable[] {
  return optionsRead(menus, scene.method).flatMap((name): Variable[] => {
    const [key, schema] = [`method.${name}`, menus.options[name] ?? {}];
    const { label, sweep } = describeOption(name);
    const given = valueAt(scene, key);
    const value = typeof given === "number" ? given : undefined;
    const isWhole = (schema.anyOf ?? [schema]).some(({ type }) => type === "integer");
    const inner = typeof given === "object" ? numbersIn(given, key) : [];
    const words = label.replace(/ \(.*/, "").toLowerCase();
    if (name === "epsilon" || (name === "smoothing" && scene.equations)) return inner;
    if (sweep) return [{ key, label: words, steps: 17, ...sweep, value, isWhole }, ...inner];
    return value === undefined ? inner : [{ ...around(key, words, value), isWhole }];
  });
}

export function hasEpsilon({ scene, picture }: Drawing, menus: Menus): boolean {
  return picture.kernel.hasShape && optionsRead(menus, scene.method).includes("epsilon");
}

/** Every number that can be swept, the most telling first. */
export function variablesOf(drawing: Drawing, menus: Menus): Variable[] {
  const { scene } = drawing;
  const options = optionVariables(scene, menus);
  const smoothing = options.filter(({ key }) => key === "method.smoothing");
  const rest = (["nodes", "centers", "domain", "boundary", "definitions"] as const).flatMap((key) =>
    numbersIn(scene[key], key),
  );
  return [
    ...(hasEpsilon(drawing, menus) ? [epsilonVariable(drawing)] : []),
    ...(scene.data ? smoothing : [countVariable(drawing)]),
    ...parameterVariables(scene),
    ...options.filter((option) => !(scene.data && smoothing.includes(option))),
    ...rest.filter(({ key }) => key !== countKey),
  ];
}
