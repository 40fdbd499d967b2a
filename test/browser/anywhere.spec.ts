import { readFileSync } from "node:fs";
import { createServer } from "node:http";
import sirv from "sirv";
import { gzipSync } from "node:zlib";
import { packScene } from "../../src/io/link.ts";
import { expect, Lab, line, square, test } from "./lab.ts";

/** A plain static host that keeps the site deep in a folder, and notes when each file is asked for. */
async function host() {
  const folder = "/~me/my%20course/2/";
  const serve = sirv("dist/site");
  const requests: { file: string; time: number }[] = [];
  const server = createServer((request, response) => {
    if (!request.url!.startsWith(folder)) return void response.writeHead(404).end();
    request.url = request.url!.slice(folder.length - 1);
    requests.push({ file: request.url, time: Date.now() });
    response.setHeader("Cache-Control", "no-store");
    serve(request, response);
  });
  await new Promise<void>((listening) => server.listen(0, "127.0.0.1", listening));
  const close = () => server.close().closeAllConnections();
  return { address: `http://127.0.0.1:${server.address()!["port"]}${folder}`, requests, close };
}

for (const [visit, hash] of Object.entries({ "a first visit": "", "a shared link": `#scene=${packScene(square)}` })) {
  test(`${visit} fetches at most 350 kB of gzipped script before its first picture`, async ({ page }) => {
    const site = await host();
    await page.addInitScript(() => {
      window["firstPicture"] = new Promise((resolve) => {
        new MutationObserver(() => {
          const canvas = document.querySelector<HTMLCanvasElement>("canvas[data-current=true]");
          if (!canvas) return;
          const time = Date.now();
          const { data } = canvas.getContext("2d")!.getImageData(0, 0, canvas.width, canvas.height);
          resolve({ time, colors: new Set(new Uint32Array(data.buffer)).size });
        }).observe(document, { subtree: true, attributeFilter: ["data-current"] });
      });
    });
    await page.goto(site.address + hash);
    const { time, colors } = await page.evaluate(() => window["firstPicture"]);
    site.close();
    const scripts = site.requests.filter((request) => request.time < time && request.file.endsWith(".js"));
    const bytes = scripts.reduce((sum, { file }) => sum + gzipSync(readFileSync(`dist/site${file}`)).length, 0);
    const names = scripts.map(({ file }) => file).join(" ");
    console.log(`${visit}: ${Math.round(bytes / 1000)} kB`);
    expect(colors).toBeGreaterThan(100);
    expect(names).toContain("engine.worker");
    expect(names).not.toMatch(/plotly|katex|gallery|lesson/);
    expect(bytes, names).toBeLessThanOrEqual(350_000);
  });
}

test.describe(() => {
  test.use({ serviceWorkers: "allow" });

  test("after one visit the site works with its host gone, parts never opened included @slow", async ({ page }) => {
    const site = await host();
    const lab = new Lab(page, site.address);
    await lab.open(line);
    await page.waitForFunction(() => navigator.serviceWorker.controller);
    site.close();
    const failed: string[] = [];
    page.on("requestfailed", (request) => /\.(js|css|woff2|svg)$/.test(request.url()) && failed.push(request.url()));
    await page.goto("about:blank");
    await lab.open({ ...line, target: "3*x", method: { kernel: "cubic" } }, "?flat");
    await expect.poll(async () => (await lab.plotted("Plot of the solution", "y")).at(-1)).toBeCloseTo(3, 8);
    await expect(page.locator(".echo .katex")).toBeVisible();
    await lab.press("Gallery");
    const thumbnail = page.getByRole("dialog").locator("img").first();
    await expect.poll(() => thumbnail.evaluate((image) => image["naturalWidth"])).toBeGreaterThan(0);
    expect(failed).toEqual([]);
  });
});

test.describe(() => {
  test.use({ reducedMotion: "reduce" });

  test("without WebGL, pointer or motion: maps stand in, Tab reaches everything, and terms explain themselves @slow", async ({
    lab,
    page,
  }) => {
    await page.addInitScript(() => {
      const { getContext } = HTMLCanvasElement.prototype;
      HTMLCanvasElement.prototype.getContext = function (kind, ...rest) {
        return kind.includes("webgl") ? null : getContext.call(this, kind, ...rest);
      };
    });
    await lab.open({ ...square, target: "x + 2*y", method: { kernel: "cubic" } });
    const plot = page.getByRole("figure", { name: "Plot of the solution" }).locator(".js-plotly-plot");
    await expect(plot.locator(".heatmaplayer image")).toBeVisible();
    expect(await plot.evaluate((element) => element["data"][0].z.at(-1)[0])).toBeCloseTo(2, 1);

    for (const key of ["Tab", "Enter"]) await page.keyboard.press(key);
    await expect(page.locator("summary").first()).toBeFocused();
    const kernel = page.getByRole("combobox", { name: "Kernel" });
    const isThere = () => kernel.evaluate((element) => element === document.activeElement);
    for (let presses = 0; presses < 40 && !(await isThere()); presses++) await page.keyboard.press("Tab");
    await expect(page.getByRole("tooltip")).toContainText("function φ of the distance");
    await expect(kernel).toHaveAccessibleDescription(/function φ/);
    await page.keyboard.press("ArrowDown");
    await expect(page.getByRole("tooltip")).toHaveCount(0);
    expect((await lab.scene()).method.kernel).toBe("quintic");

    await page.getByRole("contentinfo").getByText("condition").first().hover();
    await expect(page.getByRole("tooltip")).toContainText("magnify rounding");
    const moving = () =>
      [...document.querySelectorAll("*")].filter((one) => parseFloat(getComputedStyle(one).transitionDuration) > 0)
        .length;
    expect(await page.evaluate(moving)).toBe(0);
  });
});
