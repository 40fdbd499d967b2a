import fc from "fast-check";
import * as z from "zod";
import { kernelNames } from "../../src/core/kernels/catalog.ts";
import { methodCatalog } from "../../src/core/scene/methods/catalog.ts";
import { sceneSchema } from "../../src/core/scene/schema.ts";
import { solverCatalog } from "../../src/core/solvers/catalog.ts";
import { stored, storedFile } from "./format-1.ts";

// The changes are drawn from the JSON Schema, so a new key is tried as soon as it exists.

export const awkwardNames = ["constructor", "__proto__", "toString", "hasOwnProperty", "prototype", "length", "then"];

const numbers = [0, -0, 1, 2, 3, -1, 0.5, 7, 1e-9, 1e9, 1e-300, 5e-324, 1e300, -1e300, 2 ** 31, 2 ** 53];
// prettier-ignore
const formulas = [
  "", "0", "1", "x", "y", "t", "u", "nx", "auto", "1/0", "0/0", "1/x", "log(x)", "sqrt(-1)", "sqrt(x - 0.5)", "exp(1000x)", "1e308x",
  "1e-320", "x > 0.5", "x == 0", "x > 9", "sin(1e9x)", "u_x", "u^2", "integral(u)", "at(u, 9)", "at(1/x, 0)", "u = 0", "0 = 0", "0 = 1",
  "0u = 1", "u = u", "u = 1/x", "dn(u) = 0", "u_x = 1", "u^2 = -1", "lap(u) = 1/u", "lap(u) = exp(9u)", "lap(lap(u)) = 1", "u_t = 0",
  "u_t = u^3", "u_t = -lap(u)", "u_tt = lap(u)", "u_ttt = 1", "u_t^2 = -1", "u_t = 1/(t - 0.05)", "caputo(u, 0.5) = lap(u)",
  "caputo(u, 3) = 0", "integral(u) = 1", "s_t = 1/s", "s = 0", ...awkwardNames,
];
const junk = [undefined, null, true, "", "x", [], {}, [[]], [null], NaN, Infinity, -1, 0.5];
const names = ["u", "v", "s", "k", "x", "t", "pi", "sin", "u_x", "", "a b", ...awkwardNames];
const known = new Map(
  Object.entries({
    name: methodCatalog.map(({ name }) => name),
    solver: solverCatalog.map(({ name }) => name),
    kernel: kernelNames,
    fields: names,
    scalars: names,
  }),
);

const root = z.toJSONSchema(sceneSchema, { io: "input" });
const formsOf = (schema) =>
  schema.$ref
    ? formsOf(root.$defs[schema.$ref.split("/").at(-1)])
    : ((schema.anyOf ?? schema.oneOf)?.flatMap(formsOf) ?? [schema]);

/** Mostly values that the schema allows, since the others end at the first check. */
function valueFor(schema, key, pick, depth = 0) {
  const form = pick(formsOf(schema));
  const part = (inner, name = key) => (depth > 4 ? 1 : valueFor(inner, name, pick, depth + 1));
  if ("const" in form) return form.const;
  if (form.enum) return pick(form.enum);
  const type = pick([form.type].flat());
  if (type === "boolean") return pick([true, false]);
  if (type === "string") return pick([...(known.get(key) ?? formulas), ...awkwardNames.slice(0, 2)]);
  if (type === "array")
    return Array.from({ length: (form.minItems ?? 0) + pick([0, 1, 1, 2]) }, () => part(form.items ?? {}));
  if (form.properties)
    return Object.fromEntries((form.required ?? []).map((name) => [name, part(form.properties[name], name)]));
  if (type === "object") return { [pick(names)]: part(form.additionalProperties) };
  const [least, most] = [
    form.minimum ?? form.exclusiveMinimum ?? -Infinity,
    form.maximum ?? form.exclusiveMaximum ?? Infinity,
  ];
  const fits = (value) => value >= least && value <= most && (type !== "integer" || Number.isInteger(value));
  // The largest counts are tried one by one, among the limits.
  return pick([...numbers, least, ...(most < 1e4 ? [most] : [])].filter(fits));
}

/** Changes one place, at any depth. */
function damage(value, schema, key, pick) {
  const forms = formsOf(schema);
  const fitting = forms.filter(({ type }) => type === (Array.isArray(value) ? "array" : "object"));
  const isOwn = ({ properties = {} }) =>
    ["type", "rule"].every(
      (tag) => !properties[tag] || [properties[tag].enum ?? properties[tag].const].flat().includes(value[tag]),
    );
  const form = typeof value === "object" && value !== null && fitting.find(isOwn);
  if (!form || (key && pick([1, 0, 0, 0, 0, 0])))
    return pick([1, 0, 0, 0, 0, 0, 0, 0, 0, 0]) ? pick(junk) : valueFor(schema, key, pick);
  if (Array.isArray(value)) {
    const at = pick([0, ...value.keys()]);
    return value.toSpliced(at, 1, damage(value[at], form.items ?? {}, key, pick));
  }
  const present = Object.keys(value).filter((name) => !form.properties || Object.hasOwn(form.properties, name));
  const name = pick(
    pick(
      [present, Object.keys(form.properties ?? {}), ...(key ? [] : [["method"]])]
        .filter(({ length }) => length > 0)
        .concat(form.properties ? [] : [names]),
    ),
  );
  const inner = form.properties?.[name] ?? form.additionalProperties;
  return { ...value, [name]: damage(Object.hasOwn(value, name) ? value[name] : undefined, inner, name, pick) };
}

const line = {
  domain: { type: "box", min: [0], max: [1] },
  boundary: [{ conditions: ["u = auto"] }],
  nodes: { type: "grid", count: 9 },
  method: { epsilon: 2 },
  probes: [[0.5]],
};
const heat = { ...line, equations: ["u_t = u_xx"], exact: { u: "exp(-t)*sin(x)" }, time: { end: 0.1, step: 0.05 } };
const steady = { ...line, equations: ["u_xx = auto"], exact: { u: "sin(x)" } };

/** Scenes in one dimension, which are cheap to solve. */
export const smallScenes = [
  steady,
  { ...steady, equations: ["u_xx - u^2 = auto"], initial: { u: "x" } },
  { ...steady, scalars: ["s"], equations: ["u_xx = s", "integral(u) = auto"], exact: { u: "x^2", s: 2 } },
  { ...steady, method: { name: "rbf-fd", refine: true, maxNodes: 30 } },
  { ...steady, method: { name: "integrated-mq", maxNodes: 30 } },
  { ...steady, method: { name: "local-newton", maxNodes: 30 } },
  heat,
  {
    ...heat,
    time: { ...heat.time, scheme: "crank-nicolson" },
    method: { name: "rbf-fd" },
    measures: { mass: "integral(u)" },
  },
  { ...heat, equations: ["u_tt = u_xx"], exact: { u: "sin(x - t)" }, time: { ...heat.time, scheme: "space-time" } },
  { ...heat, equations: ["caputo(u, 0.5) - u_xx = auto"], exact: { u: "t^2*x" } },
  {
    ...heat,
    time: { end: 0.1 },
    initial: { u: "sin(pi*x)" },
    exact: undefined,
    boundary: [{ conditions: ["u = 0"] }],
    method: { name: "talbot" },
  },
  { data: { points: [[0], [1], [3], [4]], values: [1, 0, 2, 2] }, method: { epsilon: 1 }, probes: [[2]] },
];

export const storedScenes = stored.map(({ name }) => JSON.parse(String(storedFile(`${name}.json`))));

/** One of the scenes with one to three changes. */
export function damaged(scenes) {
  return fc
    .tuple(fc.constantFrom(...scenes), fc.integer({ min: 1, max: 3 }), fc.noBias(fc.infiniteStream(fc.nat())))
    .map(([scene, count, choices]) => {
      const pick = (options) => options[choices.next().value % options.length];
      for (let k = 0; k < count; k++) scene = damage(scene, root, "", pick);
      return scene;
    });
}
