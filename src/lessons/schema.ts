import * as z from "zod";
import { suggestion } from "../core/words.ts";

function strict<Shape extends z.core.$ZodLooseShape>(shape: Shape): z.ZodObject<Shape, z.core.$strict> {
  const known = Object.keys(shape);
  return z.strictObject(shape, {
    error: (issue) =>
      issue.code === "unrecognized_keys"
        ? `unknown key.${suggestion(issue.keys[0], known) || ` The keys here are ${known.join(", ")}.`}`
        : undefined,
  });
}

/** YAML reads a bare 3 as a number, and its writer should not have to know. */
const text = z.preprocess(
  (value) => (typeof value === "number" ? String(value) : value),
  z.string().min(1).max(20_000),
);
const patch = z.record(z.string(), z.unknown());

const control = z.discriminatedUnion(
  "type",
  [
    strict({
      type: z.literal("slider"),
      label: text,
      key: text,
      min: z.number(),
      max: z.number(),
      log: z.boolean().optional(),
      whole: z.boolean().optional(),
    }).refine(
      ({ min, max, log }) => min < max && (min > 0 || !log),
      "min must be less than max, and above 0 on a logarithmic slider.",
    ),
    strict({ type: z.literal("choice"), label: text, options: z.record(z.string(), patch) }),
    strict({ type: z.literal("formula"), label: text, key: text }),
  ],
  'the type of a control is "slider", "choice" or "formula".',
);

const prediction = strict({
  question: text,
  choices: z.array(text).min(2).max(8),
  /** Counted from 1. */
  right: z.int().min(1),
  because: text.optional(),
  /** The Study panel would often give the answer away, so it is covered unless this is set. */
  peek: z.boolean().optional(),
}).refine(({ choices, right }) => right <= choices.length, {
  path: ["right"],
  error: "there are not so many choices.",
});

const task = strict({
  text,
  controls: z.array(control).max(8).default([]),
  watch: z.record(z.string(), text).default({}),
  until: text.optional(),
  answer: patch.optional(),
  play: z.boolean().optional(),
}).refine(({ answer, play }) => answer || play, 'a task needs an "answer", or "play: true".');

const step = strict({
  title: text,
  scene: patch.optional(),
  set: patch.optional(),
  show: strict({
    study: text.optional(),
    plot: text.optional(),
    tool: z.enum(["move", "add", "brush", "erase"]).optional(),
    residual: z.boolean().optional(),
    simple: z.boolean().optional(),
  }).default({}),
  text: text.optional(),
  predict: prediction.optional(),
  task: task.optional(),
  explain: text.optional(),
});

export const lessonSchema = strict({ title: text, summary: text.optional(), steps: z.array(step).min(1).max(50) });

export type Patch = z.infer<typeof patch>;
export type Control = z.infer<typeof control>;
export type Prediction = z.infer<typeof prediction>;
export type LessonTask = z.infer<typeof task>;
export type StepSpec = z.infer<typeof step>;
