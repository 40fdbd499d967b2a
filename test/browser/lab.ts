import { test as base, expect, type Page } from "@playwright/test";
import { readFileSync } from "node:fs";
import { preview } from "vite";
import type { Scene } from "../../src/core/scene/schema.ts";
import { packScene } from "../../src/io/link.ts";

/** The playground as a user meets it. */
export class Lab {
  readonly page: Page;
  readonly address: string;

  constructor(page: Page, address: string) {
    this.page = page;
    this.address = address;
  }

  get canvas() {
    return this.page.getByRole("application", { name: "Node editor" });
  }

  get verdict() {
    return this.page.getByRole("status", { name: "Verdict" });
  }

  async open(scene?: Scene, query = "") {
    await this.page.goto(this.address + query + (scene ? `#scene=${packScene(scene)}` : ""));
    await this.settled();
  }

  async settled() {
    await expect(this.page.locator("footer")).toHaveAttribute("data-phase", "done");
  }

  press(name: string) {
    return this.page.getByRole("button", { name, exact: true }).click();
  }

  box(name: string) {
    return this.page.getByRole("textbox", { name, exact: true });
  }

  async figure(name: string) {
    await this.settled();
    return Number(await this.page.getByTestId(name).textContent());
  }

  /** Where on the page a fraction of the way across and up the domain's box is. */
  async pixel(across: number, up: number): Promise<[number, number]> {
    await this.page.evaluate(() => new Promise((resume) => requestAnimationFrame(resume)));
    const { x, y } = (await this.canvas.boundingBox())!;
    const [left, top, width, height] = (await this.canvas.getAttribute("data-box"))!.split(",").map(Number);
    return [x + left + across * width, y + top + (1 - up) * height];
  }

  async drag(from: [number, number], to = from) {
    const [start, end] = [await this.pixel(...from), await this.pixel(...to)];
    await this.page.mouse.move(...start);
    await this.page.mouse.down();
    if (to !== from) await this.page.mouse.move(...end, { steps: 3 });
    await this.page.mouse.up();
  }

  /** The scene as autosaved when the page is hidden. */
  scene() {
    return this.page.evaluate(() => {
      document.dispatchEvent(new Event("visibilitychange"));
      return JSON.parse(localStorage.getItem("meshless-lab.scene")!);
    });
  }

  /** A column of the first trace that a plot shows. */
  plotted(label: string, column: string) {
    const plot = this.page.getByRole("figure", { name: label }).locator(".js-plotly-plot");
    return plot.evaluate((element, name) => Array.from<number>(element["data"][0][name]), column);
  }

  async downloaded(action: () => Promise<void>) {
    const [download] = await Promise.all([this.page.waitForEvent("download", { timeout: 90_000 }), action()]);
    return readFileSync(await download.path());
  }

  async exported(item: string) {
    await this.press("Export");
    return String(await this.downloaded(() => this.page.getByRole("menuitem", { name: item }).click()));
  }

  async drop(name: string, text: string) {
    const dataTransfer = await this.page.evaluateHandle(
      (file) => {
        const transfer = new DataTransfer();
        transfer.items.add(new File([file.text], file.name));
        return transfer;
      },
      { name, text },
    );
    await this.page.dispatchEvent("body", "drop", { dataTransfer });
  }
}

/** Every test runs against the production build, and fails on any console error or request to another site. */
export const test = base.extend<{ lab: Lab }, { address: string }>({
  // Storing the whole site for every test would be slow. The test of working offline allows it.
  serviceWorkers: "block",
  address: [
    // oxlint-disable-next-line no-empty-pattern -- Playwright requires the pattern.
    async ({}, provide) => {
      const server = await preview({ base: "/lab/", preview: { port: 0 }, logLevel: "error" });
      await provide(server.resolvedUrls!.local[0]);
      await server.close();
    },
    { scope: "worker" },
  ],
  lab: async ({ page, address }, provide) => {
    const faults: string[] = [];
    page.on("console", (message) => message.type() === "error" && faults.push(message.text()));
    page.on("pageerror", (error) => faults.push(String(error)));
    page.on(
      "request",
      (request) => request.url().startsWith("http") && !request.url().startsWith(address) && faults.push(request.url()),
    );
    await provide(new Lab(page, address));
    expect(faults).toEqual([]);
  },
});

export const square: Scene = {
  target: "franke(x, y)",
  domain: { type: "box", min: [0, 0], max: [1, 1] },
  nodes: { type: "grid", counts: [5, 5] },
  method: { kernel: "gaussian", epsilon: 3 },
};

export const line: Scene = {
  target: "sin(a*x)",
  parameters: { a: 3 },
  domain: { type: "box", min: [0], max: [1] },
  nodes: { type: "grid", count: 12 },
  method: { epsilon: 3 },
};

export { expect };
