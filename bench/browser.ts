import { chromium, type Page } from "@playwright/test";
import { fileURLToPath } from "node:url";
import { preview } from "vite";
import { launchOptions } from "../scripts/find-chromium.js";
import type { Scene } from "../src/core/scene/schema.ts";
import { poisson } from "../src/gallery/ling2016/scenes.ts";
import { packScene } from "../src/io/link.ts";

/** Median milliseconds from an input event to the end of the frame that shows its solution on the canvas. */
export interface Latency {
  problem: string;
  slider: number;
  nodeDrag: number;
}

const common: Scene = {
  domain: { type: "box", min: [0, 0], max: [1, 1] },
  nodes: { type: "halton", count: 400 },
  method: { kernel: "multiquadric", epsilon: 4 },
};

const scenes: Record<string, Scene> = {
  interpolation: { ...common, target: "franke(x, y)" },
  Poisson: {
    ...common,
    equations: ["lap(u) = auto"],
    boundary: [{ conditions: ["u = auto"] }],
    exact: { u: "franke(x, y)" },
  },
};

const moves = { warmUp: 10, timed: 50 };

// Given as text, since it runs in the page.
const stopwatch = `{
  const canvas = document.querySelector(".node-canvas");
  let start, report;
  addEventListener("pointermove", (event) => (start = event.timeStamp), true);
  window.arm = () => { start = undefined; window.lap = new Promise((resolve) => (report = resolve)); };
  new MutationObserver((changes) => {
    if (start === undefined || canvas.dataset.current !== "true" || changes.every((c) => c.oldValue === "true")) return;
    const channel = new MessageChannel();
    channel.port1.onmessage = () => report(performance.now() - start);
    channel.port2.postMessage(0);
  }).observe(canvas, { attributeFilter: ["data-current"], attributeOldValue: true });
}`;

/** Drags to and fro, each move following the picture of the last, while the plots redraw as they do for a user. */
async function medianOfDrag(page: Page, x: number, y: number): Promise<number> {
  await page.mouse.move(x, y);
  await page.mouse.down();
  const times: number[] = [];
  for (let k = 1; k <= moves.warmUp + moves.timed; k++) {
    await page.evaluate("arm()");
    await page.mouse.move(x + 3 * Math.abs(((k + 6) % 12) - 6), y);
    times.push(
      await page.evaluate<number>("Promise.race([lap, new Promise((end) => setTimeout(end, 3000, Infinity))])"),
    );
  }
  await page.mouse.up();
  return times.slice(moves.warmUp).sort((a, b) => a - b)[moves.timed >> 1];
}

async function measure(page: Page, address: string, problem: string): Promise<Latency> {
  await page.goto(`${address}#scene=${packScene(scenes[problem])}`);
  await page.waitForSelector("[data-phase=done]");
  await page.locator(".js-plotly-plot").nth(2).waitFor();
  await page.waitForTimeout(1500);
  await page.evaluate(stopwatch);

  const track = (await page.getByRole("slider", { name: "Shape parameter" }).boundingBox())!;
  const slider = await medianOfDrag(page, track.x + 0.55 * track.width, track.y + track.height / 2);
  await page.waitForSelector("[data-phase=done]");

  // Halton's sequence starts at (1/2, 1/3).
  const canvas = page.locator(".node-canvas");
  const corner = (await canvas.boundingBox())!;
  const [left, top, width, height] = (await canvas.getAttribute("data-box"))!.split(",").map(Number);
  const nodeDrag = await medianOfDrag(page, corner.x + left + width / 2, corner.y + top + (2 * height) / 3);
  return { problem, slider, nodeDrag };
}

async function withSite<Value>(
  names: string[],
  work: (page: Page, address: string, name: string) => Promise<Value>,
): Promise<Value[]> {
  const root = fileURLToPath(new URL("..", import.meta.url));
  const browser = await chromium.launch(launchOptions());
  const server = await preview({ root, preview: { port: 0 }, logLevel: "error" });
  try {
    const values: Value[] = [];
    for (const name of names) {
      const page = await browser.newPage({ viewport: { width: 1440, height: 900 } });
      values.push(await work(page, server.resolvedUrls!.local[0], name));
      await page.close();
    }
    return values;
  } finally {
    await browser.close();
    await server.close();
  }
}

/** Measures the built site, at 400 nodes, in Chromium. */
export function measureLatency(): Promise<Latency[]> {
  return withSite(Object.keys(scenes), measure);
}

const greedyScenes: Record<string, Scene> = {
  "31 x 31 nodes": poisson(31, "gaussian"),
  "101 x 101 nodes": poisson(101, "gaussian"),
};

const firstStepWatch = `void (window.lap = new Promise((report) => {
  const canvas = document.querySelector(".node-canvas");
  let start;
  addEventListener("input", (event) => (start = event.timeStamp), { capture: true, once: true });
  new MutationObserver((_, observer) => {
    if (start === undefined || !canvas.dataset.chosen) return;
    observer.disconnect();
    const channel = new MessageChannel();
    channel.port1.onmessage = () => report(performance.now() - start);
    channel.port2.postMessage(0);
  }).observe(canvas, { attributeFilter: ["data-chosen"] });
}))`;

/**
 * Median milliseconds from choosing a greedy solver in the menu to the end of the frame that shows its first step.
 * The nodes are placed afresh within that time.
 */
export function measureFirstStep(): Promise<{ problem: string; milliseconds: number }[]> {
  return withSite(Object.keys(greedyScenes), async (page, address, problem) => {
    await page.goto(`${address}#scene=${packScene(greedyScenes[problem])}`);
    const times: number[] = [];
    for (let round = 0; round < 5; round++) {
      await page.waitForSelector("[data-phase=done]", { timeout: 120_000 });
      await page.waitForTimeout(1500);
      await page.evaluate(firstStepWatch);
      await page
        .getByRole("combobox", { name: "Solver" })
        .selectOption(round % 2 ? "block-greedy" : "sequential-greedy");
      times.push(await page.evaluate<number>("lap"));
    }
    return { problem, milliseconds: times.sort((a, b) => a - b)[2] };
  });
}
