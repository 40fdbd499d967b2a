import { expect, it } from "vitest";
import { solve } from "../../src/index.ts";
import { checkLesson } from "../../src/lessons/check.ts";
import { course } from "./course.ts";

it.each(course.filter(({ isDear }) => isDear))(
  "$id says only what is so, and its tasks can be done",
  async ({ lesson }) => {
    expect(await checkLesson(lesson, solve)).toEqual([]);
  },
);
