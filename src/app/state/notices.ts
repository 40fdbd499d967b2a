import { create } from "zustand";

export interface Notice {
  title: string;
  message: string;
  /** Good news goes away by itself; bad news waits to be read. Dismissing a busy notice cancels its work. */
  tone: "good" | "bad" | "busy";
  cancel?(): void;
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

/** Shows the progress of making something such as "The animation", offers to cancel it, and reports its failure. */
export async function whileMaking(
  what: string,
  work: (signal: AbortSignal, report: (message: string) => void) => Promise<void>,
): Promise<void> {
  const controller = new AbortController();
  let notice: Notice | undefined;
  function report(message: string): void {
    notify((notice = { title: `${what} is being made`, message, tone: "busy", cancel: () => controller.abort() }));
  }
  report("");
  try {
    await work(controller.signal, report);
  } catch (error) {
    if (!controller.signal.aborted) notifyFailure(`${what} could not be made`, error);
  }
  dismiss(notice!);
}
