import type { Result } from "../core/scene/result.ts";
import type { Scene } from "../core/scene/schema.ts";
import { type Claim, claimsIn } from "./claims.ts";
import { agrees } from "./patch.ts";
import { readingsOf, type Runs, valueOf } from "./readings.ts";
import type { LessonTask, StepSpec } from "./schema.ts";

export interface Step extends StepSpec {
  /** The scene as the step opens, and as its task's answer leaves it. */
  opening: Scene;
  closing: Scene;
}

export interface Lesson {
  title: string;
  summary?: string;
  steps: Step[];
}

/** With `until`, the student is free in the numbers, but must have made the choices that the answer spells out. */
export function isFulfilled({ until, answer = {} }: LessonTask, scene: Scene, result: Result): boolean {
  if (until === undefined) return agrees(scene, answer);
  const isChoice = (entry: unknown): boolean => typeof entry === "string" || typeof entry === "boolean";
  return agrees(scene, answer, isChoice) && valueOf(until, { now: readingsOf(scene, result) }) === 1;
}

/** A claim, the key of its step at which it stands, and the runs that it speaks of. */
export interface Assertion extends Claim {
  path: string[];
  runs: Runs;
}

/** Everything that a step asserts. What is read before the task is about the opening scene. */
export function assertionsOf({ text, predict, task, explain }: Step, runs: Required<Runs>): Assertion[] {
  const opening = { now: runs.before, after: runs.after };
  const within = (path: string[], prose: string | undefined, about: Runs): Assertion[] =>
    claimsIn(prose ?? "").map((claim) => ({ ...claim, path, runs: about }));
  return [
    ...within(["text"], text, opening),
    ...within(["predict", "question"], predict?.question, opening),
    ...within(["task", "text"], task?.text, opening),
    ...within(["explain"], explain, runs),
    ...(predict?.because
      ? [{ words: "the right choice", formula: predict.because, path: ["predict", "because"], runs }]
      : []),
  ];
}
