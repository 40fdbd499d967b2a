import type { Plotly } from "./plotly.ts";

// A Plotly redraw blocks the page for tens of milliseconds. While something is dragged the plots therefore take
// turns, each showing only its newest figure, and leave most of the time to the canvas.

type Redraw = (plotly: typeof Plotly) => Promise<unknown>;

const waiting = new Map<HTMLElement, Redraw>();
const pauseAsMultipleOfCost = 4;
const longestPauseMs = 500;
/** With nothing pressed and no new figure for this long, the drag is over and nothing is gained by pausing. */
const restMs = 200;
let isWorking = false;
let lastRequest = 0;

/** Ends just after a frame has been painted. */
const nextFrame = (): Promise<void> => new Promise((resume) => requestAnimationFrame(() => setTimeout(resume)));

async function pause(milliseconds: number): Promise<void> {
  const end = performance.now() + milliseconds;
  const isMoving = (): boolean => document.body.matches(":active") || performance.now() < lastRequest + restMs;
  while (performance.now() < end && isMoving()) await new Promise((resume) => setTimeout(resume, 25));
}

async function work(): Promise<void> {
  await nextFrame();
  const { Plotly } = await import("./plotly.ts");
  for (const [element, redraw] of waiting) {
    waiting.delete(element);
    const start = performance.now();
    await redraw(Plotly);
    // Much of the cost of WebGL falls in the frame that follows.
    await nextFrame();
    await pause(Math.min(longestPauseMs, pauseAsMultipleOfCost * (performance.now() - start)));
  }
}

export function enqueue(element: HTMLElement, redraw: Redraw, onFailure: (error: unknown) => void): void {
  waiting.set(element, redraw);
  lastRequest = performance.now();
  if (isWorking) return;
  isWorking = true;
  work()
    .catch(onFailure)
    .finally(() => (isWorking = false));
}
