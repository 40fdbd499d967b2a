import { notify } from "../state/notices.ts";
import { useDisplay } from "../state/view-store.ts";

// A page may hold only a few WebGL contexts, and past that the browser takes the oldest away. So each is given back as
// soon as its plot is done with it, and a plot whose context is taken is built anew.

const held = new Set<HTMLCanvasElement>();

function release(canvas: HTMLCanvasElement): void {
  const context = canvas.getContext("webgl");
  if (context && !context.isContextLost()) context.getExtension("WEBGL_lose_context")?.loseContext();
}

/** Notes the contexts that a plot has taken, and gives back those that have left the page. */
export function tidyContexts(plot: HTMLElement): void {
  for (const canvas of plot.querySelectorAll<HTMLCanvasElement>(".gl-container div[id] > canvas")) held.add(canvas);
  for (const canvas of held) if (!canvas.isConnected && held.delete(canvas)) release(canvas);
}

let isAvailable: boolean | undefined;

export function hasWebgl(): boolean {
  if (isAvailable !== undefined) return isAvailable;
  const canvas = document.createElement("canvas");
  isAvailable = canvas.getContext("webgl") !== null;
  release(canvas);
  return isAvailable;
}

/** Whether maps stand in for the three-dimensional plots, by choice or of need. */
export function useFlat(): boolean {
  return useDisplay(({ isFlat }) => isFlat) || !hasWebgl();
}

export function fallBackToMaps(): void {
  useDisplay.setState({ isFlat: true });
  const message = "The browser's WebGL keeps failing, so maps stand in. Choose Surface to try again.";
  notify({ title: "The surface cannot be drawn", message, tone: "good" });
}

const tolerated = { losses: 3, withinMs: 60_000 };
let losses: number[] = [];

/** Gives up on WebGL if contexts are lost again and again. */
export function noteLoss(): void {
  const now = performance.now();
  losses = [...losses.filter((time) => time > now - tolerated.withinMs), now];
  if (losses.length >= tolerated.losses) fallBackToMaps();
}
