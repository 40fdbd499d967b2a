import "./styles/layout.css";
import { keepPainted } from "./canvas/painter.ts";
import { palettes } from "./colors.ts";
import { addressed, foreseeScene } from "./state/first-scene.ts";
import { useRun } from "./state/run-store.ts";
import { startRunner } from "./state/runner.ts";
import { isEmbedded } from "./state/view-store.ts";

// The first picture needs only the engine and the canvas. It is painted into the outline that index.html holds, and
// only then are React, the controls and Plotly fetched, so that on a slow line they do not hold it up.

/** A long solve must not keep the controls away, least of all Cancel. */
const patienceMs = 1500;

/** Settles when there is something to paint, or there will not be soon. */
function firstAnswer(): Promise<void> {
  return new Promise((resolve) => {
    const stop = useRun.subscribe(({ placed, phase, echoes }, before) => {
      // The echoes are the first sign that the worker has loaded.
      if (echoes !== before.echoes) setTimeout(resolve, patienceMs);
      if (!placed && phase === "solving") return;
      stop();
      resolve();
    });
  });
}

async function start(root: HTMLElement): Promise<void> {
  root.firstElementChild!.classList.toggle("bare", isEmbedded);
  const isDark = document.documentElement.dataset.mantineColorScheme === "dark";
  const stopPainting = keepPainted(root.querySelector("canvas")!, palettes[isDark ? "dark" : "light"]);
  // A link or the autosave comes first, or the scene that it replaces would be solved for nothing.
  if (addressed().example === undefined) await foreseeScene();
  else await (await import("./state/persistence.ts")).startPersistence();
  const answer = firstAnswer();
  startRunner();
  await answer;
  // A hidden tab is given no frames.
  if (!document.hidden) await new Promise(requestAnimationFrame);
  const { mount } = await import("./shell.tsx");
  stopPainting();
  mount(root);
}

start(document.getElementById("root")!).catch((error) => {
  document.getElementById("loading")!.textContent = "Part of the page could not be loaded. Reload to try again.";
  throw error;
});
