import { type Document, isMap, isNode, LineCounter, type Node, parseDocument, visit } from "yaml";
import type * as z from "zod";
import { Refusal } from "../core/refusal.ts";
import { parseScene } from "../core/scene/parse-scene.ts";
import { assertionsOf, type Lesson, type Step } from "./lesson.ts";
import { patched } from "./patch.ts";
import { type Readings, readingsOf, valueOf } from "./readings.ts";
import { lessonSchema, type StepSpec } from "./schema.ts";

export const longestLesson = 1_000_000;

type Path = PropertyKey[];
type Complain = (path: Path, reason: string) => never;

const kinds: Record<string, string> = {
  string: "text",
  number: "a number",
  int: "a whole number",
  boolean: "true or false",
  array: "a list",
};

function plainly(issue: z.core.$ZodRawIssue): string | undefined {
  if (issue.code !== "invalid_type") return undefined;
  const kind = kinds[issue.expected] ?? "keys with values";
  if (issue.input === undefined) return `this is missing. It must be ${kind}.`;
  return `must be ${kind}.${kind === "text" ? " Put it in quotes if it has a colon or starts with a bracket." : ""}`;
}

const stepsOfKey = (key: string): string[] => key.split(/[.[\]]+/).filter(Boolean);

/** Blames a mistake in a scene or formula on the place in the lesson where it was made. */
function blaming<Value>(complain: Complain, path: Path, work: () => Value): Value {
  try {
    return work();
  } catch (error) {
    if (!(error instanceof Refusal)) throw error;
    return complain(
      [...path, ...(["formula", "scene"].includes(error.key) ? [] : stepsOfKey(error.key))],
      error.reason,
    );
  }
}

function stepOf(spec: StepSpec, previous: Step | undefined, complain: Complain): Step {
  const given = spec.scene ?? previous?.closing ?? complain([], 'the first step needs a "scene".');
  const base = blaming(complain, ["scene"], () => parseScene(given));
  const opening = blaming(complain, ["set"], () => parseScene(patched(base, spec.set ?? {})));
  const closing = blaming(complain, ["task", "answer"], () => parseScene(patched(opening, spec.task?.answer ?? {})));
  for (const [k, control] of (spec.task?.controls ?? []).entries()) {
    const path = ["task", "controls", k];
    if (control.type === "choice") {
      for (const [label, patch] of Object.entries(control.options))
        blaming(complain, [...path, "options", label], () => parseScene(patched(opening, patch)));
      continue;
    }
    const value = stepsOfKey(control.key).reduce<unknown>((part, key) => Object(part)[key], opening);
    const wanted = control.type === "slider" ? "number" : "string";
    if (typeof value !== wanted) complain([...path, "key"], `the scene must have ${kinds[wanted]} at this key.`);
  }
  const show = spec.scene ? spec.show : { ...previous?.show, ...spec.show };
  return { ...spec, show, opening, closing };
}

function checkFormulas(step: Step, after: Readings[], complain: Complain): void {
  const [before, now] = [readingsOf(step.opening), readingsOf(step.closing)];
  const { until, watch = {} } = step.task ?? {};
  const formulas = [
    ...assertionsOf(step, { now, before, after }),
    ...Object.entries(watch).map(([label, formula]) => ({ formula, path: ["task", "watch", label], runs: { now } })),
    ...(until === undefined ? [] : [{ formula: until, path: ["task", "until"], runs: { now } }]),
  ];
  for (const { formula, path, runs } of formulas) blaming(complain, path, () => valueOf(formula, runs));
}

/** An alias inside its own anchor would give an endless value, and aliases of aliases a huge one. */
function contentOf(parsed: Document, lineAt: (offset?: number) => string): unknown {
  const anchors = new Map<string, Node>();
  visit(parsed, {
    Value: (_, node) => void (node.anchor && anchors.set(node.anchor, node)),
    Alias(_, { source, range }, ancestors) {
      const target = anchors.get(source);
      if (!target || ancestors.includes(target))
        throw new Refusal(lineAt(range?.[0]), `*${source} needs a finished &${source} above it.`);
    },
  });
  try {
    return parsed.toJS({ maxAliasCount: 1000 });
  } catch (error) {
    throw new Refusal("lesson", `its aliases cannot be filled in. ${(error as Error).message}.`);
  }
}

/** Reads a lesson from YAML or JSON, and solves nothing. A refusal names the line and the key. */
export function readLesson(source: string): Lesson {
  if (source.length > longestLesson) throw new Refusal("lesson", "a lesson may have at most a million characters.");
  const lineCounter = new LineCounter();
  const parsed = parseDocument(source, { lineCounter, merge: true, prettyErrors: false, logLevel: "error" });
  const lineAt = (offset = 0): string => `line ${lineCounter.linePos(offset).line}`;
  const [slip] = parsed.errors;
  if (slip) throw new Refusal(lineAt(slip.pos[0]), `this is not valid YAML. ${slip.message}.`);
  if (!isMap(parsed.contents)) throw new Refusal("line 1", 'a lesson starts with "title:" and has a list of "steps:".');
  const content = contentOf(parsed, lineAt);

  const complain: Complain = (path, reason) => {
    const nearest = path.map((_, k) => parsed.getIn(path.slice(0, k + 1), true)).findLast(isNode);
    const [step, keys] = path[0] === "steps" && path.length > 1 ? [Number(path[1]) + 1, path.slice(2)] : [0, path];
    const place = [lineAt(nearest?.range?.[0]), step && `step ${step}`, keys.join(".").slice(0, 120)];
    throw new Refusal(place.filter(Boolean).join(", "), reason);
  };

  const { data, error } = lessonSchema.safeParse(content, { error: plainly });
  if (error) {
    // A misspelled key also makes the right one go missing, and is the better thing to say.
    const issue = error.issues.find(({ code }) => code === "unrecognized_keys") ?? error.issues[0];
    complain([...issue.path, ...(issue.code === "unrecognized_keys" ? issue.keys.slice(0, 1) : [])], issue.message);
  }
  const steps: Step[] = [];
  const after: Readings[] = [];
  for (const [index, spec] of data.steps.entries()) {
    const inStep: Complain = (path, reason) => complain(["steps", index, ...path], reason);
    const step = stepOf(spec, steps.at(-1), inStep);
    checkFormulas(step, after, inStep);
    steps.push(step);
    after.push(readingsOf(step.closing));
  }
  return { ...data, steps };
}
