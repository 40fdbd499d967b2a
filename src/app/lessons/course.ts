import type { Lesson } from "../../lessons/lesson.ts";
import { readLesson } from "../../lessons/read.ts";

/** A lesson with its file. Only those of the course have an id. */
export interface Entry {
  id?: string;
  source: string;
  lesson: Lesson;
}

const files = import.meta.glob<string>("../../lessons/course/*.yaml", {
  query: "?raw",
  import: "default",
  eager: true,
});

/** In the order of their files' numbers. Each is read when it is first needed. */
export const course: Required<Entry>[] = Object.entries(files).map(([path, source]) => {
  let lesson: Lesson | undefined;
  return {
    id: /\/\d+-([^/]+)\.yaml$/.exec(path)![1],
    source,
    get lesson() {
      return (lesson ??= readLesson(source));
    },
  };
});
