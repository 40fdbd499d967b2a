import { store } from "../state/saved-scenes.ts";

// The lessons of the course that have been worked through in this browser.

const keyOf = (id: string): string => `meshless-lab.lesson.${id}`;

export function isFinished(id: string): boolean {
  try {
    return localStorage.getItem(keyOf(id)) !== null;
  } catch {
    return false;
  }
}

export function markFinished(id: string): void {
  store(keyOf(id), "finished");
}
