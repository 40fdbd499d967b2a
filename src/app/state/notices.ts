import { create } from "zustand";

export interface Notice {
  title: string;
  message: string;
  /** Good news goes away by itself; bad news waits to be read. */
  tone: "good" | "bad";
}

export const useNotices = create<{ notices: Notice[] }>(() => ({ notices: [] }));

export function dismiss(notice: Notice): void {
  useNotices.setState(({ notices }) => ({ notices: notices.filter((other) => other !== notice) }));
}

export function notify(notice: Notice): void {
  useNotices.setState(({ notices }) => ({
    notices: [...notices.filter(({ title }) => title !== notice.title).slice(-2), notice],
  }));
  if (notice.tone === "good") setTimeout(() => dismiss(notice), 6000);
}

export function notifyFailure(title: string, error: unknown): void {
  notify({ title, message: error instanceof Error ? error.message : String(error), tone: "bad" });
}
