import { course } from "../lessons/course.ts";
import { test } from "./lab.ts";
import { walk } from "./walk.ts";

for (const { id, lesson } of course) {
  test(`a student can work through the lesson ${id}`, async ({ lab }) => {
    test.slow();
    await lab.open(undefined, `#lesson=${id}`);
    await walk(lab, lesson);
  });
}
