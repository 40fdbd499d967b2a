import { existsSync } from "node:fs";
import { delimiter, join } from "node:path";
import { launch } from "puppeteer-core";
import { preview } from "vite";
import { expect, it, onTestFinished } from "vitest";
import { packScene } from "../src/io/link.ts";
import { everywhere, interval, square } from "./core/general.ts";

// Playwright cannot drive a stock Firefox, so Puppeteer does.

const onPath = process.env.PATH.split(delimiter).flatMap((folder) =>
  ["firefox", "firefox-esr"].map((name) => join(folder, name)),
);
const executablePath = process.env.FIREFOX_PATH ?? onPath.find((path) => existsSync(path));
const patiently = { timeout: 60_000 };

it.skipIf(!executablePath)("the main flows work in Firefox", { timeout: 600_000 }, async () => {
  const server = await preview({ preview: { port: 0 }, logLevel: "error" });
  const browser = await launch({ browser: "firefox", executablePath, defaultViewport: { width: 1280, height: 800 } });
  onTestFinished(() => Promise.all([browser.close(), server.close()]));
  const page = await browser.newPage();
  const faults = [];
  let isLeaving = false;
  page.on("pageerror", (error) => {
    // Firefox blames the service worker if a page is left while one of its workers is still loading.
    const isCutOff = isLeaving && /Failed to load .*\.worker-.*A ServiceWorker intercepted/.test(String(error));
    if (!isCutOff) faults.push(String(error));
  });

  const textOf = (selector) => page.evaluate((query) => document.querySelector(query)?.textContent ?? "", selector);
  const figure = async (name) => Number((await textOf(`footer[data-phase=done] [data-testid="${name}"]`)) || NaN);
  const open = async (hash) => {
    isLeaving = true;
    await page.goto("about:blank");
    isLeaving = false;
    await page.goto(`${server.resolvedUrls.local[0]}#${hash}`);
    await page.waitForSelector("footer[data-phase=done]", patiently);
  };
  const openScene = (scene) => open(`scene=${packScene(scene)}`);

  await openScene({
    domain: square,
    target: "franke(x, y)",
    nodes: { type: "grid", counts: [5, 5] },
    method: { kernel: "gaussian", epsilon: 3 },
  });
  const condition = await figure("condition");
  await page.focus('input[type=range][aria-label="Shape parameter"]');
  await page.keyboard.press("End");
  await expect.poll(() => figure("condition"), patiently).toBeLessThan(condition / 10);

  const [x, y] = await page.$eval('[aria-label="Node editor"]', (canvas) => {
    const [left, top, width, height] = canvas.getAttribute("data-box").split(",").map(Number);
    const corner = canvas.getBoundingClientRect();
    return [corner.x + left + width / 2, corner.y + top + height / 2];
  });
  await page.mouse.move(x, y);
  await page.mouse.down();
  await page.mouse.move(x - 30, y + 30, { steps: 3 });
  await page.mouse.up();
  await expect
    .poll(() => page.evaluate(() => localStorage.getItem("meshless-lab.scene")), patiently)
    .toContain('"list"');

  await openScene({
    domain: square,
    equations: ["lap(u) = auto"],
    boundary: everywhere("u = auto"),
    exact: { u: "sin(2*x + y)" },
  });
  expect(await figure("max error")).toBeLessThan(1e-4);
  await page.focus('[aria-label="Equation"]');
  await page.keyboard.press("Home");
  await page.keyboard.type("sinn(x) + ");
  await expect.poll(() => textOf("mark"), patiently).toBe("sinn");

  await open("example=ling2016-ex4.3");
  await expect.poll(() => textOf("[role=tab][aria-selected=true]"), patiently).toContain("Greedy");

  await openScene({
    domain: interval,
    equations: ["u_t = u_xx"],
    boundary: everywhere("u = 0"),
    exact: { u: "exp(-pi^2*t)*sin(pi*x)" },
    time: { end: 0.1 },
  });
  expect(await textOf('[aria-label="Verdict"]')).toContain("Reliable");
  await page.waitForSelector(".js-plotly-plot", patiently);
  expect(faults).toEqual([]);
});
