import type { Plotly } from "./plotly.ts";

// A Plotly redraw blocks the page for tens of milliseconds. While something is dragged the plots therefore take
// turns, each showing only its newest figure, and leave most of the time to the canvas.

type Redraw = (plotly: typeof Plotly) => Promise<unknown>;

const waiting = new Map<HTMLElement, Redraw>();
const pauseAsMultipleOfCost = 3;
const longestPauseMs = 250;
let isWorking = false;

/** Ends just after a frame has been painted. */
const nextFrame = (): Promise<void> => new Promise((resume) => requestAnimationFrame(() => setTimeout(resume)));

async function work(): Promise<void> {
  for (const [element] of waiting) {
    await nextFrame();
    const { Plotly } = await import("./plotly.ts");
    const redraw = waiting.get(element);
    waiting.delete(element);
    const start = performance.now();
    await redraw?.(Plotly);
    const pause = Math.min(longestPauseMs, pauseAsMultipleOfCost * (performance.now() - start));
    await new Promise((resume) => setTimeout(resume, pause));
  }
}

export function enqueue(element: HTMLElement, redraw: Redraw, onFailure: (error: unknown) => void): void {
  waiting.set(element, redraw);
  if (isWorking) return;
  isWorking = true;
  work()
    .catch(onFailure)
    .finally(() => (isWorking = false));
}
