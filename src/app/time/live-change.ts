import type { Scene } from "../../core/scene/schema.ts";
import { wordsOf } from "../state/mentions.ts";
import { parameterValue } from "../state/parameter-value.ts";

/** The parameters whose values differ, if nothing else does. */
export function changedParameters(before: Scene, after: Scene): string[] | undefined {
  const keys = Object.keys({ ...before, ...after }) as (keyof Scene)[];
  if (keys.some((key) => key !== "parameters" && before[key] !== after[key])) return undefined;
  const names = Object.keys({ ...before.parameters, ...after.parameters });
  return names.filter((name) => parameterValue(before.parameters, name) !== parameterValue(after.parameters, name));
}

/** Whether a parameter bears on the run after its start: through the equations or conditions, or a definition that they use. */
export function actsDuringRun(
  { equations = [], boundary = [], definitions = {}, exact = {} }: Scene,
  name: string,
): boolean {
  const used = new Set<string>();
  const read = (text?: string | number): void => wordsOf(text).forEach((word) => used.add(word));
  [...equations, ...boundary.flatMap(({ where, conditions }) => [where, ...conditions])].forEach((text) => read(text));
  if (used.has("auto")) Object.values(exact).forEach((text) => read(text));
  for (const [defined, text] of Object.entries(definitions).toReversed()) if (used.has(defined)) read(text);
  return used.has(name);
}
