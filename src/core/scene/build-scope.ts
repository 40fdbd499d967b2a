import { readValue } from "../expression/read.ts";
import { type Clock, Scope } from "../expression/scope.ts";
import type { Source } from "../expression/tokens.ts";
import { constant, scalar, unknown, Uses } from "../expression/tree.ts";
import { Refusal } from "../refusal.ts";
import { plural } from "../words.ts";
import type { DomainSpec, Scene } from "./schema.ts";

export const anything = Uses.position | Uses.normal | Uses.field | Uses.time;

export function sourceAt(key: string, text: string | number): Source {
  return { key, text: String(text) };
}

export function dimensionOfDomain(domain: DomainSpec): number {
  if ("of" in domain) return dimensionOfDomain(domain.of[0]);
  return "min" in domain ? domain.min.length : domain.type === "ball" ? domain.center.length : 2;
}

export function dimensionOf({ domain, data }: Scene): number {
  if (domain) return dimensionOfDomain(domain);
  if (data) return data.points[0].length;
  throw new Refusal("domain", 'this is missing. Give one, such as {"type": "box", "min": [0, 0], "max": [1, 1]}.');
}

export function fieldNames(scene: Scene): string[] {
  return scene.fields ?? ["u"];
}

/** The parameters and unknowns, before any definition. */
export function declarations(scene: Scene, clock: Clock = scene.time ? "stepped" : "steady"): Scope {
  const scope = new Scope(dimensionOf(scene), clock);
  for (const [name, parameter] of Object.entries(scene.parameters ?? {})) {
    scope.declare(name, constant(typeof parameter === "number" ? parameter : parameter.value), `parameters.${name}`);
  }
  fieldNames(scene).forEach((name, field) => scope.declare(name, unknown(field), `fields[${field}]`));
  scope.usage.unknowns = fieldNames(scene).length;
  scene.scalars?.forEach((name, k) => scope.declare(name, scalar(scope.usage.unknowns++), `scalars[${k}]`));
  return scope;
}

export function addDefinition(scope: Scope, name: string, text: string | number): void {
  const key = `definitions.${name}`;
  scope.declare(name, readValue(sourceAt(key, text), { scope, allowed: anything }), key);
}

/** Each is checked with all that it rests on, so the time grows as the square of their number. */
const mostDefinitions = 10_000;

export function buildScope(scene: Scene, clock?: Clock): Scope {
  if (Object.keys(scene.definitions ?? {}).length > mostDefinitions)
    throw new Refusal(
      "definitions",
      `there may be at most ${plural(mostDefinitions, "definition")}. Join some of them.`,
    );
  const scope = declarations(scene, clock);
  for (const [name, text] of Object.entries(scene.definitions ?? {})) addDefinition(scope, name, text);
  return scope;
}
