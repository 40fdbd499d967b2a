import { chromium, type Page } from "@playwright/test";
import { fileURLToPath } from "node:url";
import { preview } from "vite";
import { launchOptions } from "../../scripts/find-chromium.js";
import type { Scene } from "../../src/core/scene/schema.ts";
import { packScene } from "../../src/io/link.ts";
import type { Target } from "../target.ts";

/** Turing's stripes, with more steps than the screen has frames in the time that the run takes to play. */
const brusselator: Scene = {
  parameters: { a: 4.5, b: 7.5 },
  domain: { type: "box", min: [0, 0], max: [40, 40] },
  nodes: { type: "grid", counts: [50, 50] },
  fields: ["u", "v"],
  equations: ["u_t = 2*lap(u) + a - (b + 1)*u + u^2*v", "v_t = 16*lap(v) + b*u - u^2*v"],
  boundary: [{ conditions: ["dn(u) = 0", "dn(v) = 0"] }],
  initial: { u: "a + 0.3*noise(1)", v: "b/a" },
  method: { name: "rbf-fd" },
  time: { end: 40, step: 0.02, scheme: "crank-nicolson", sweeps: 2 },
};

const watchedMs = 5000;

// Given as text, since it runs in the page. A painting counts only if it shows another step than the last did.
const paintings = `new Promise((report) => {
  const canvas = document.querySelector(".node-canvas");
  const steps = new Set();
  new MutationObserver(() => steps.add(canvas.dataset.step)).observe(canvas, { attributeFilter: ["data-step"] });
  const start = performance.now();
  setTimeout(() => report((performance.now() - start) / steps.size), ${watchedMs});
})`;

/** The mean over some seconds, during which the run is still being computed and the plots take their turns. */
async function millisecondsAFrame(page: Page, address: string): Promise<number> {
  await page.goto(`${address}#scene=${packScene(brusselator)}`);
  await page.locator(".js-plotly-plot").nth(2).waitFor({ timeout: 120_000 });
  await page.waitForFunction('document.querySelector(".node-canvas").dataset.step > 50', null, { timeout: 120_000 });
  return page.evaluate<number>(paintings);
}

/** How smoothly the canvas plays a run, in Chromium. */
export async function* player(): AsyncGenerator<Target> {
  const server = await preview({
    root: fileURLToPath(new URL("../..", import.meta.url)),
    preview: { port: 0 },
    logLevel: "error",
  });
  const browser = await chromium.launch(launchOptions());
  try {
    const page = await browser.newPage({ viewport: { width: 1440, height: 900 } });
    const outcome = { ours: await millisecondsAFrame(page, server.resolvedUrls!.local[0]), theirs: 1000 / 30 };
    yield { name: "a frame of the Brusselator, 2,500 nodes", peer: "30 a second", needed: 1, outcome };
  } finally {
    await Promise.all([browser.close(), server.close()]);
  }
}
