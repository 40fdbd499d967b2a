import { readExpression } from "../expression/read.ts";
import type { Scope } from "../expression/scope.ts";
import { type Expression, Uses } from "../expression/tree.ts";
import { Refusal } from "../refusal.ts";
import { suggestion } from "../words.ts";
import { fieldNames, sourceAt } from "./build-scope.ts";
import type { Scene } from "./schema.ts";

/** The formulas of "exact" or "initial", for each field and then each scalar. With a suffix, those of its derivatives. */
export function formulasOf(
  scene: Scene,
  section: "exact" | "initial",
  scope: Scope,
  suffix = "",
): (Expression | undefined)[] {
  const fields = fieldNames(scene);
  const names = [...fields, ...(scene.scalars ?? [])];
  const given = new Map(Object.entries(scene[section] ?? {}));
  const allowed = section === "initial" && scene.time ? [...names, ...names.map((name) => `${name}_t`)] : names;
  const stranger = [...given.keys()].find((name) => !allowed.includes(name));
  if (stranger !== undefined)
    throw new Refusal(
      `${section}.${stranger}`,
      `"${stranger}" is not a field.${suggestion(stranger, names) || ` The fields are ${names.join(", ")}.`}`,
    );
  return names.map((name, k) => {
    const text = given.get(name + suffix);
    const uses = Uses.time | (k < fields.length ? Uses.position : 0);
    return text === undefined
      ? undefined
      : readExpression(sourceAt(`${section}.${name}${suffix}`, text), { scope, allowed: uses });
  });
}

/** The values at the start and then their derivatives in time, from "exact" where "initial" is silent. */
export function startingValues(
  scene: Scene,
  scope: Scope,
  exact: (Expression | undefined)[],
): (Expression | undefined)[][] {
  const values = formulasOf(scene, "initial", scope).map((formula, k) => formula ?? exact[k]);
  if (!scene.time) return [values];
  return [
    values,
    formulasOf(scene, "initial", scope, "_t").map((formula, k) => formula ?? (exact[k] && scope.inTime(exact[k]))),
  ];
}
