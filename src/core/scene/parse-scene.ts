import type * as z from "zod";
import { Refusal } from "../refusal.ts";
import { suggestion } from "../words.ts";
import { type Scene, sceneSchema, sceneVersion } from "./schema.ts";

type Issue = z.core.$ZodIssue;

const deepestNesting = 60;

// prettier-ignore
const kindWords = new Map(Object.entries({
  number: "a finite number", int: "a whole number", string: "text in quotes", array: "a list", object: "an object", record: "an object",
  boolean: "true or false",
}));

function keyOf(path: readonly PropertyKey[]): string {
  const key = path.map((step) => (typeof step === "number" ? `[${step}]` : `.${String(step).slice(0, 60)}`)).join("");
  return key.replace(/^\./, "") || "scene";
}

function shown(value: unknown): string {
  if (typeof value === "string") return JSON.stringify(value.slice(0, 60));
  return Array.isArray(value) ? "a list" : value !== null && typeof value === "object" ? "an object" : String(value);
}

/** The keys that are allowed in the objects a path can lead to. */
function keysAt(schema: z.core.$ZodType, path: readonly PropertyKey[]): string[] {
  const { def } = (schema as z.core.$ZodTypes)._zod;
  if (def.type === "optional") return keysAt(def.innerType, path);
  if (def.type === "lazy") return keysAt(def.getter(), path);
  if (def.type === "union") return def.options.flatMap((option) => keysAt(option, path));
  if (def.type === "array" || def.type === "record")
    return path.length > 0 ? keysAt(def.type === "array" ? def.element : def.valueType, path.slice(1)) : [];
  if (def.type !== "object") return [];
  if (path.length === 0) return Object.keys(def.shape);
  return Object.hasOwn(def.shape, path[0]) ? keysAt(def.shape[path[0] as string], path.slice(1)) : [];
}

/** What an issue about a value's kind asks for; nothing for other issues. */
function wanted(issue: Issue): string[] {
  if (issue.code === "invalid_type") return [kindWords.get(issue.expected) ?? issue.expected];
  if (issue.code === "invalid_value") return issue.values.map(shown);
  if (issue.code !== "invalid_union") return [];
  return "options" in issue && issue.options
    ? issue.options.map(shown)
    : issue.errors.flatMap(([first]) => wanted(first));
}

function refusalFor(issue: Issue, input: unknown, above: readonly PropertyKey[] = []): Refusal {
  const path = [...above, ...issue.path];
  const value = path.reduce((parent, step) => (parent as Record<PropertyKey, unknown> | undefined)?.[step], input);
  if (issue.code === "invalid_union") {
    // Of several allowed forms, the one whose kind fits has the useful complaint.
    const closest = issue.errors.find(([first]) => first.path.length > 0 || wanted(first).length === 0);
    if (closest) return refusalFor(mostTelling(closest), input, path);
  }
  if (issue.code === "unrecognized_keys") {
    const [name] = issue.keys;
    const key = keyOf([...path, name]);
    const allowed = [...new Set(keysAt(sceneSchema, path))];
    const mend = allowed.includes(name)
      ? " It does not go with this type."
      : suggestion(name, allowed) || ` The keys here are ${allowed.join(", ")}.`;
    return new Refusal(key, `unknown key.${mend}`);
  }
  if (issue.code === "too_big" || issue.code === "too_small") {
    const [bound, strict, loose] =
      issue.code === "too_big" ? [issue.maximum, "less than", "at most"] : [issue.minimum, "greater than", "at least"];
    const limit = `${issue.inclusive === false ? strict : loose} ${bound.toLocaleString("en-US")}`;
    return new Refusal(
      keyOf(path),
      Array.isArray(value)
        ? `must have ${limit} entries, not ${value.length}.`
        : `must be ${limit}, not ${shown(value)}.`,
    );
  }
  const forms = wanted(issue).join(" or ");
  if (!forms) return new Refusal(keyOf(path), issue.message);
  return new Refusal(
    keyOf(path),
    value === undefined ? `this is missing. It must be ${forms}.` : `must be ${forms}, not ${shown(value)}.`,
  );
}

/** A misspelled key also makes the right one go missing, and is the better thing to say. */
function mostTelling(issues: Issue[]): Issue {
  return issues.find(({ code }) => code === "unrecognized_keys") ?? issues[0];
}

function checkNesting(value: unknown, depth = 0): void {
  if (value === null || typeof value !== "object") return;
  if (depth > deepestNesting) throw new Refusal("scene", `objects are nested more than ${deepestNesting} deep.`);
  if (Object.hasOwn(value, "__proto__")) throw new Refusal("scene", '"__proto__" cannot be a key or a name.');
  for (const child of Array.isArray(value) ? value : Object.values(value)) checkNesting(child, depth + 1);
}

/** Checks the form of anything that claims to be a scene. What its expressions mean is checked when it is solved. */
export function parseScene(input: unknown): Scene {
  const version = (input as { version?: unknown } | null)?.version;
  if (typeof version === "number" && version > sceneVersion) {
    throw new Refusal(
      "version",
      `this scene has format ${version}, from a later Meshless Lab. This one reads format ${sceneVersion}.`,
    );
  }
  checkNesting(input);
  const parsed = sceneSchema.safeParse(input);
  if (parsed.success) return parsed.data;
  throw refusalFor(mostTelling(parsed.error.issues), input);
}
