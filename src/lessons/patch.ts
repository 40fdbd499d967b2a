import type { Patch } from "./schema.ts";

const isObject = (value: unknown): value is Patch =>
  typeof value === "object" && value !== null && !Array.isArray(value);

/** Nodes of another type, or another method, have no use for the keys of the old ones. */
const namesItsKind = (patch: Patch): boolean => ["type", "name", "rule"].some((key) => key in patch);

/** Objects are merged key by key, unless the new one names its kind. Null removes a key, and anything else replaces. */
export function patched<Value>(value: Value, patch: Patch): Value {
  const kept: Patch = isObject(value) && !namesItsKind(patch) ? value : {};
  const changes = Object.entries(patch).map(([key, part]) => [key, isObject(part) ? patched(kept[key], part) : part]);
  return Object.fromEntries(
    Object.entries({ ...kept, ...Object.fromEntries(changes) }).filter(([, part]) => part !== null),
  ) as Value;
}

const unspaced = (value: unknown): string => JSON.stringify(value ?? null).replaceAll(" ", "");

/** Whether the value has everything that the patch would give it. `counts` picks the entries that matter. */
export function agrees(value: unknown, patch: unknown, counts: (entry: unknown) => boolean = () => true): boolean {
  if (!isObject(patch)) return !counts(patch) || unspaced(value) === unspaced(patch);
  return Object.entries(patch).every(([key, part]) => agrees(isObject(value) ? value[key] : undefined, part, counts));
}
