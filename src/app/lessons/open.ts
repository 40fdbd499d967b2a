import { create } from "zustand";
import { notifyFailure } from "../state/notices.ts";

// All of the lessons that the page holds before one is asked for.

type Lessons = typeof import("./lessons.tsx");

export const useLessons = create<{ loaded?: Lessons }>(() => ({}));

async function withLessons(act: (loaded: Lessons) => unknown): Promise<void> {
  try {
    const loaded = await import("./lessons.tsx");
    useLessons.setState({ loaded });
    await act(loaded);
  } catch (error) {
    notifyFailure("The lesson could not be opened", error);
  }
}

export const openLessonList = (): Promise<void> => withLessons(({ showList }) => showList());

export const openLessonFile = (file: File): Promise<void> => withLessons(({ startFile }) => startFile(file));

/** Starts the lesson that the address names, or ends one that it no longer names. */
export function followAddress(): void {
  if (useLessons.getState().loaded || /^#lessons?\b/.test(location.hash))
    void withLessons(({ startAddress }) => startAddress());
}
