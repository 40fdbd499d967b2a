import katex from "katex";
import { describe, expect, it } from "vitest";
import { solve } from "../../src/index.ts";
import { checkLesson } from "../../src/lessons/check.ts";
import { spoken, withoutClaims } from "../../src/lessons/claims.ts";
import { course } from "./course.ts";

const formulas = /\$\$([^$]+)\$\$|\$([^$]+)\$/g;
const numbersIn = (text) => (text.match(/\d+(\.\d+)?(e-?\d+)?/g) ?? []).map(Number);
const passagesOf = ({ text, predict, task, explain }) => [text, predict?.question, task?.text, explain].filter(Boolean);

/** Numbers that stand outside claims, and are neither settings of the step nor single digits in a formula. */
function uncheckedIn(step) {
  const short = (_, part) => (Array.isArray(part) && part.length > 6 ? undefined : part);
  const settings = numbersIn(JSON.stringify([step.opening, step.closing, step.task?.until], short));
  const prose = withoutClaims(passagesOf(step).join(" ")).replaceAll(formulas, (tex) =>
    tex.replaceAll(/(?<![\d.])\d(?!\d|\.\d)/g, ""),
  );
  const amounts = withoutClaims(step.explain ?? "").match(/\w+fold|hundred|thousand|million|%/g) ?? [];
  return [...numbersIn(prose).filter((number) => !settings.includes(number)), ...amounts];
}

it("finds a number that no claim covers", () => {
  const step = { opening: { method: { epsilon: 0.25 } }, explain: "At 0.25, $x^2$ gives [[7 | error]]." };
  expect(uncheckedIn(step)).toEqual([]);
  expect(uncheckedIn({ ...step, explain: "It falls tenfold, from 3 to $0.3$." })).toEqual([3, 0.3, "tenfold"]);
});

it.each(course.filter(({ isDear }) => !isDear))(
  "$id says only what is so, and its tasks can be done",
  async ({ lesson }) => {
    expect(await checkLesson(lesson, solve)).toEqual([]);
  },
);

describe.each(course)("the lesson $id", ({ lesson }) => {
  it("puts every number and prediction to the test", () => {
    expect(lesson.steps.flatMap((step) => uncheckedIn(step).map((found) => `${step.title}: ${found}`))).toEqual([]);
    expect(lesson.steps.filter(({ predict }) => predict && !predict.because)).toEqual([]);
  });

  it("has five to seven steps, each with something to do and a reason", () => {
    expect([5, 6, 7]).toContain(lesson.steps.filter(({ task, explain }) => task && explain).length);
  });

  it("has mathematics that can be typeset", () => {
    const texts = lesson.steps.flatMap((step) => [...passagesOf(step).map(spoken), ...(step.predict?.choices ?? [])]);
    for (const text of texts) {
      expect(text.replaceAll(formulas, "")).not.toMatch(/[$\\]|\[\[/);
      for (const [, shown, inline] of text.matchAll(formulas)) katex.renderToString(shown ?? inline);
    }
  });
});
