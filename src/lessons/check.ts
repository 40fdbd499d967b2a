import type { Result } from "../core/scene/result.ts";
import type { Scene } from "../core/scene/schema.ts";
import { brief } from "../core/words.ts";
import { bearsOut } from "./claims.ts";
import { assertionsOf, isFulfilled, type Lesson, type Step } from "./lesson.ts";
import { type Readings, readingsOf, valueOf } from "./readings.ts";

function faultsOf(step: Step, first: Result, last: Result, after: Readings[]): string[] {
  const { task, opening, closing } = step;
  const runs = { before: readingsOf(opening, first), now: readingsOf(closing, last), after };
  const faults = assertionsOf(step, runs).flatMap(({ words, formula, runs: about }) => {
    const value = valueOf(formula, about);
    return bearsOut(value, words) ? [] : [`"${words}" is not borne out: ${formula} gives ${brief(value, 4)}.`];
  });
  if (task?.answer && isFulfilled(task, opening, first)) faults.push("the task is done before the student starts.");
  if (task?.answer && !isFulfilled(task, closing, last)) faults.push('the answer does not satisfy "until".');
  for (const [label, formula] of Object.entries(task?.watch ?? {}))
    if (Number.isNaN(valueOf(formula, { now: runs.now }))) faults.push(`"${label}" has no value in this scene.`);
  return faults;
}

/** Solves each step before and after its task, and lists whatever the lesson says that is not so. */
export async function checkLesson(lesson: Lesson, solve: (scene: Scene) => Promise<Result>): Promise<string[]> {
  const known = new Map<string, Result>();
  async function resultOf(scene: Scene): Promise<Result> {
    const key = JSON.stringify(scene);
    return known.get(key) ?? known.set(key, await solve(scene)).get(key)!;
  }
  const faults: string[] = [];
  const after: Readings[] = [];
  for (const [index, step] of lesson.steps.entries()) {
    const inStep = (fault: string): string => `Step ${index + 1}: ${fault}`;
    let results: [Result, Result];
    try {
      results = [await resultOf(step.opening), await resultOf(step.closing)];
    } catch (error) {
      return [...faults, inStep(`the scene cannot be solved. ${error instanceof Error ? error.message : error}`)];
    }
    faults.push(...faultsOf(step, ...results, after).map(inStep));
    after.push(readingsOf(step.closing, results[1]));
  }
  return faults;
}
