import type { DomainSpec, Scene } from "../../core/scene/schema.ts";
import { functionsOfPlace } from "./mentions.ts";

// Changes that touch several keys of a scene, so that it still makes sense afterwards.

export type ProblemKind = "target" | "equations" | "data";

export function kindOf(scene: Scene): ProblemKind {
  return scene.data ? "data" : scene.equations ? "equations" : "target";
}

export function dimensionOf(domain: DomainSpec): number {
  if ("of" in domain) return dimensionOf(domain.of[0]);
  return "min" in domain ? domain.min.length : domain.type === "ball" ? domain.center.length : 2;
}

export function unitBox(dimension: number): DomainSpec {
  return { type: "box", min: Array(dimension).fill(0), max: Array(dimension).fill(1) };
}

const starterTargets = ["sin(2*pi*x)", "franke(x, y)", "sin(3*x)*cos(2*y + z)"];
const starterCounts = [20, 300, 512];

export function without<Value extends object>(value: Value, ...keys: (keyof Value)[]): Value {
  return Object.fromEntries(Object.entries(value).filter(([key]) => !keys.includes(key as keyof Value))) as Value;
}

function starterNodes(dimension: number, count = starterCounts[dimension - 1]): Scene["nodes"] {
  return { type: dimension === 2 ? "poisson-disk" : "grid", count };
}

/** A new problem on the same domain. Whatever spoke of the old unknowns goes with them. */
export function withKind(scene: Scene, kind: "target" | "equations"): Scene {
  const domain = (!scene.data && scene.domain) || unitBox(2);
  const dimension = dimensionOf(domain);
  const rest = without(
    scene,
    "title",
    "description",
    "target",
    "data",
    "equations",
    "boundary",
    "fields",
    "exact",
    "initial",
    "time",
    "scalars",
    "nonlinear",
    "definitions",
    "measures",
    "samples",
  );
  const { definitions, isOfPlace } = functionsOfPlace(scene);
  const method = scene.data ? {} : without(scene.method ?? {}, "smoothing");
  const nodes = scene.nodes ?? starterNodes(dimension);
  const base = {
    ...(scene.data ? without(rest, "probes") : rest),
    ...(definitions && { definitions }),
    domain,
    method,
  };
  if (kind === "target")
    return {
      ...base,
      nodes,
      target: Object.values(scene.exact ?? {}).find(isOfPlace) ?? starterTargets[dimension - 1],
    };
  // Nodes for interpolation may have none on the boundary, and are usually too few.
  return { ...base, nodes: starterNodes(dimension), equations: ["-lap(u) = 1"], boundary: [{ conditions: ["u = 0"] }] };
}

/** Nodes placed by hand would miss the new boundary, so as many are generated afresh. */
export function withDomain(scene: Scene, domain: DomainSpec): Scene {
  const dimension = dimensionOf(domain);
  if (scene.data) return { ...scene, domain };
  if (scene.domain && dimensionOf(scene.domain) !== dimension) {
    const isStarter = starterTargets.includes(String(scene.target));
    const target = isStarter ? { target: starterTargets[dimension - 1] } : {};
    const method = without(scene.method ?? {}, "epsilon");
    return {
      ...without(scene, "title", "centers", "probes"),
      ...target,
      method,
      domain,
      nodes: starterNodes(dimension),
    };
  }
  if (scene.nodes?.type !== "list") return { ...scene, domain };
  return { ...scene, domain, nodes: starterNodes(dimension, scene.nodes.points.length) };
}

/** The first of the candidates, or else a numbered name, that the scene does not use yet. */
export function freshName(scene: Scene, candidates: string): string {
  const taken = [
    ...(scene.fields ?? ["u"]),
    ...(scene.scalars ?? []),
    ...Object.keys({ ...scene.parameters, ...scene.definitions }),
  ];
  const numbered = Array.from({ length: taken.length + 1 }, (_, i) => `${candidates[0]}${i + 1}`);
  return [...candidates, ...numbered].find((name) => !taken.includes(name))!;
}

export function withNewField(scene: Scene): Scene {
  const name = freshName(scene, "vwpq");
  const { fields = ["u"], equations = [], time } = scene;
  const equation = time ? `${name}_t = lap(${name}) + ${fields[0]}` : `-lap(${name}) = ${fields[0]}`;
  return {
    ...scene,
    fields: [...fields, name],
    equations: equations.toSpliced(fields.length, 0, equation),
    ...(time && { initial: { ...scene.initial, [name]: "0" } }),
    boundary: scene.boundary?.map((part) => ({ ...part, conditions: [...part.conditions, `${name} = 0`] })),
  };
}

export function withNewScalar(scene: Scene): Scene {
  const name = freshName(scene, "smc");
  return {
    ...scene,
    scalars: [...(scene.scalars ?? []), name],
    equations: [...(scene.equations ?? []), `${name} = integral(${scene.fields?.[0] ?? "u"})`],
  };
}

/** Removes a field or a scalar with its equation, its formulas and, for a field, the conditions that mention it. */
export function withoutField(scene: Scene, index: number): Scene {
  const { fields = ["u"], scalars = [] } = scene;
  const name = [...fields, ...scalars][index];
  const rest = {
    ...scene,
    equations: scene.equations?.toSpliced(index, 1),
    exact: scene.exact && without(scene.exact, name),
    initial: scene.initial && without(scene.initial, name, `${name}_t`),
  };
  if (index >= fields.length)
    return { ...rest, scalars: scalars.length > 1 ? scalars.toSpliced(index - fields.length, 1) : undefined };
  const isFree = (text: string): boolean => !text.split(/[^\p{L}\d]+/u).includes(name);
  return {
    ...rest,
    fields: fields.toSpliced(index, 1),
    boundary: scene.boundary?.map((part) => ({ ...part, conditions: part.conditions.filter(isFree) })),
  };
}

/** Renames a key and keeps its place, since a definition may use only those before it. */
export function renamed<Value>(record: Record<string, Value>, from: string, to: string): Record<string, Value> {
  return Object.fromEntries(Object.entries(record).map(([name, value]) => [name === from ? to : name, value]));
}
