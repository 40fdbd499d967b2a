import { Refusal } from "../../core/refusal.ts";
import { suggestion } from "../../core/words.ts";
import { checksumOf, packText, unpackText } from "../../io/link-text.ts";
import { readLesson } from "../../lessons/read.ts";
import { course, type Entry } from "./course.ts";

// `#lesson=ID&step=N` names a lesson of the course, and `#lesson-file=...&step=N` holds any other.

export function hashOf({ id, source }: Entry, index = 0): string {
  const payload = id === undefined && packText(source);
  const lesson = payload ? `lesson-file=${payload}&check=${checksumOf(payload)}` : `lesson=${id}`;
  return `#${lesson}${index > 0 ? `&step=${index + 1}` : ""}`;
}

function ofCourse(id: string): Entry {
  const entry = course.find((known) => known.id === id);
  if (entry) return entry;
  const ids = course.map((known) => known.id);
  throw new Refusal("lesson", `there is no "${id}".${suggestion(id, ids) || ` There are ${ids.join(", ")}.`}`);
}

export const entryOf = (source: string): Entry => ({ source, lesson: readLesson(source) });

export function placeIn(hash: string): { entry: Entry; index: number } | undefined {
  const [id, file, check, step] = ["lesson", "lesson-file", "check", "step"].map((key) =>
    new URLSearchParams(hash.slice(1)).get(key),
  );
  if (id === null && file === null) return undefined;
  const entry = file === null ? ofCourse(id!.slice(0, 80)) : entryOf(unpackText(file, check ?? ""));
  const index = Math.min(entry.lesson.steps.length, Math.max(1, Math.floor(Number(step)) || 1)) - 1;
  return { entry, index };
}
