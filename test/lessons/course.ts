import { readdirSync, readFileSync } from "node:fs";
import { readLesson } from "../../src/lessons/read.ts";

const folder = "src/lessons/course";

/** Those that are dear to solve have their claims checked by the slow tests. */
export const course = readdirSync(folder).map((name) => {
  const id = name.replace(/^\d+-|\.yaml$/g, "");
  const lesson = readLesson(readFileSync(`${folder}/${name}`, "utf8"));
  return { id, lesson, isDear: ["local", "weak-forms", "time"].includes(id) };
});
