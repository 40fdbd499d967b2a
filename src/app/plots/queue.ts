import { notifyFailure } from "../state/notices.ts";

// A Plotly redraw blocks the page for tens of milliseconds. While something is dragged the plots therefore take
// turns, each showing only its newest figure, and leave most of the time to the canvas.

type Redraw = (plotly: typeof import("./plotly.ts")) => Promise<void> | void;

const waiting = new Map<HTMLElement, Redraw>();
const pauseAsMultipleOfCost = 4;
const longestPauseMs = 500;
/** With nothing pressed and no new figure for this long, the drag is over and nothing is gained by pausing. */
const restMs = 200;
let working: Promise<void> | undefined;
let lastRequest = 0;

/** Ends just after a frame has been painted. */
const nextFrame = (): Promise<void> => new Promise((resume) => requestAnimationFrame(() => setTimeout(resume)));

const reportFailure = (error: unknown): void => notifyFailure("A plot could not be drawn", error);

async function pause(milliseconds: number): Promise<void> {
  const end = performance.now() + milliseconds;
  const isMoving = (): boolean => document.body.matches(":active") || performance.now() < lastRequest + restMs;
  while (performance.now() < end && isMoving()) await new Promise((resume) => setTimeout(resume, 25));
}

async function work(): Promise<void> {
  await nextFrame();
  const plotly = await import("./plotly.ts");
  for (const [element, redraw] of waiting) {
    waiting.delete(element);
    const start = performance.now();
    try {
      await redraw(plotly);
    } catch (error) {
      reportFailure(error);
    }
    // Much of the cost of WebGL falls in the frame that follows.
    await nextFrame();
    await pause(Math.min(longestPauseMs, pauseAsMultipleOfCost * (performance.now() - start)));
  }
}

export function enqueue(element: HTMLElement, redraw: Redraw): void {
  waiting.set(element, redraw);
  lastRequest = performance.now();
  working ??= work()
    .catch(reportFailure)
    .finally(() => (working = undefined));
}

/** Settles once the canvas and the plot in a picture show what the stores hold now. */
export async function caughtUp(picture: Element): Promise<void> {
  // One frame for React to render, and one for its effects.
  await nextFrame();
  await nextFrame();
  const isDue = (): boolean => working !== undefined && [...waiting.keys()].some((plot) => picture.contains(plot));
  while (isDue()) await nextFrame();
}
