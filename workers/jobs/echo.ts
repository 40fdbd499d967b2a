import { parseEquation, parseTest, parseValue } from "../../src/core/expression/read.ts";
import type { Scope } from "../../src/core/expression/scope.ts";
import type { Source } from "../../src/core/expression/tokens.ts";
import { typeset } from "../../src/core/expression/typeset.ts";
import { addDefinition, declarations, sourceAt } from "../../src/core/scene/build-scope.ts";
import type { DomainSpec, Scene } from "../../src/core/scene/schema.ts";
import { attempt } from "../outcome.ts";

/** TeX for each expression that can be parsed, under the key that a refusal would name. */
export type Echoes = Record<string, string>;

type Reader = (source: Source, scope: Scope) => string;
type Typed = [key: string, text: string | number | undefined, read: Reader];

const asValue: Reader = (source, scope) => typeset(parseValue(source, scope));
const asTest: Reader = (source, scope) => typeset(parseTest(source, scope));
const asEquation: Reader = (source, scope) => parseEquation(source, scope).map(typeset).join(" = ");

function typedInDomain(domain: DomainSpec, key: string): Typed[] {
  if ("of" in domain) return domain.of.flatMap((part, i) => typedInDomain(part, `${key}.of[${i}]`));
  if (domain.type === "polar") return [[`${key}.radius`, domain.radius, asValue]];
  return domain.type === "implicit" ? [[`${key}.inside`, domain.inside, asTest]] : [];
}

function typedIn(scene: Scene): Typed[] {
  const named = (section: "exact" | "initial" | "definitions"): Typed[] =>
    Object.entries(scene[section] ?? {}).map(([name, text]) => [`${section}.${name}`, text, asValue]);
  return [
    ["target", scene.target, asValue],
    ["nodes.density", scene.nodes && "density" in scene.nodes ? scene.nodes.density : undefined, asValue],
    ...named("exact"),
    ...named("initial"),
    ...named("definitions"),
    ...(scene.equations ?? []).map((text, k): Typed => [`equations[${k}]`, text, asEquation]),
    ...(scene.boundary ?? []).flatMap(({ where, conditions }, k): Typed[] => [
      [`boundary[${k}].where`, where, asTest],
      ...conditions.map((text, i): Typed => [`boundary[${k}].conditions[${i}]`, text, asEquation]),
    ]),
    ...(scene.domain ? typedInDomain(scene.domain, "domain") : []),
  ];
}

/** The solve reports mistakes; here they only leave a gap. */
export function echoesOf(scene: Scene): Echoes {
  const echoes: Echoes = {};
  const scope = attempt(() => declarations(scene)).value;
  if (!scope) return echoes;
  for (const [name, text] of Object.entries(scene.definitions ?? {})) attempt(() => addDefinition(scope, name, text));
  for (const [key, text, read] of typedIn(scene)) {
    const tex = text === undefined ? undefined : attempt(() => read(sourceAt(key, text), scope)).value;
    if (tex) echoes[key] = tex;
  }
  return echoes;
}
