import { readdirSync, readFileSync } from "node:fs";
import { readLesson } from "../../src/lessons/read.ts";

const folder = "src/lessons/course";

export const course = readdirSync(folder).map((name) => ({
  id: name.replace(/^\d+-|\.yaml$/g, ""),
  lesson: readLesson(readFileSync(`${folder}/${name}`, "utf8")),
}));
