import { chromium } from "@playwright/test";
import { fileURLToPath } from "node:url";
import { preview } from "vite";
import { launchOptions } from "../scripts/find-chromium.js";
import type { Scene } from "../src/core/scene/schema.ts";
import { packScene } from "../src/io/link.ts";

const names = ["a", "b", "c", "d", "f"];

/** Each parameter gives a sweep of its own, of which nothing is cached. */
const scene: Scene = {
  target: `franke(x, y) + ${names.join("*")}*x`,
  parameters: Object.fromEntries(names.map((name) => [name, 1])),
  domain: { type: "box", min: [0, 0], max: [1, 1] },
  nodes: { type: "halton", count: 400 },
  method: { kernel: "multiquadric", epsilon: 4 },
};

// Given as text, since it runs in the page.
const stopwatch = (name: string): string => `void (window.lap = new Promise((report) => {
  const plot = document.querySelector(".study .js-plotly-plot");
  let start;
  addEventListener("change", (event) => (start = event.timeStamp), { capture: true, once: true });
  plot.on("plotly_afterplot", () => {
    if (plot.layout.xaxis.title.text !== "${name}" || !plot.data[0].y.some(Number.isFinite)) return;
    plot.removeAllListeners("plotly_afterplot");
    requestAnimationFrame(() => setTimeout(() => report(performance.now() - start)));
  });
}))`;

/** Median milliseconds from choosing a sweep at 400 nodes to the end of the frame that shows its first point. */
export async function measureFirstPoint(): Promise<number> {
  const root = fileURLToPath(new URL("..", import.meta.url));
  const browser = await chromium.launch(launchOptions());
  const server = await preview({ root, preview: { port: 0 }, logLevel: "error" });
  try {
    const page = await browser.newPage({ viewport: { width: 1440, height: 900 } });
    await page.goto(`${server.resolvedUrls!.local[0]}#scene=${packScene(scene)}`);
    const times: number[] = [];
    for (const name of names) {
      await page.waitForSelector(".study [data-state=done] .js-plotly-plot", { timeout: 120_000 });
      await page.waitForTimeout(1000);
      await page.evaluate(stopwatch(name));
      await page.getByRole("combobox", { name: "Number to sweep" }).selectOption(`parameters.${name}`);
      times.push(
        await page.evaluate<number>("Promise.race([lap, new Promise((end) => setTimeout(end, 10000, Infinity))])"),
      );
    }
    return times.sort((a, b) => a - b)[names.length >> 1];
  } finally {
    await browser.close();
    await server.close();
  }
}
