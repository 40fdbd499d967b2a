import { AxeBuilder } from "@axe-core/playwright";
import { GifReader } from "omggif";
import { PNG } from "pngjs";
import { explanationOf } from "../../src/app/controls/glossary.ts";
import { expect, type Lab, line, square, test } from "./lab.ts";
import { poisson } from "./scenes.ts";

const greedy = { ...square, method: { ...square.method, solver: "p-greedy", maxCenters: 3 } };

/** Pixels in the middle of Viridis, which nothing else on the page has. */
function greens(rgba: Uint8Array): number {
  let count = 0;
  for (let at = 0; at < rgba.length; at += 4)
    if (rgba[at + 1] > rgba[at] + 60 && rgba[at + 1] > rgba[at + 2] + 10) count++;
  return count;
}

async function expectSurface({ page }: Lab) {
  const plot = page.getByRole("figure", { name: "Plot of the solution" });
  await expect(plot.locator("#scene canvas")).toBeVisible();
  await expect.poll(async () => greens(PNG.sync.read(await plot.screenshot()).data)).toBeGreaterThan(500);
}

test("a lost WebGL context is replaced, none is left behind, and maps take over if they keep being lost", async ({
  lab,
  page,
}) => {
  await page.addInitScript(() => {
    const contexts = (window["contexts"] = new Set());
    const { getContext } = HTMLCanvasElement.prototype;
    HTMLCanvasElement.prototype.getContext = function (kind, ...rest) {
      const context = getContext.call(this, kind, ...rest);
      if (context && kind.includes("webgl")) contexts.add(context);
      return context;
    };
  });
  const living = () => page.evaluate(() => [...window["contexts"]].filter((gl) => !gl.isContextLost()).length);
  const loseAll = () =>
    page.evaluate(() => window["contexts"].forEach((gl) => gl.getExtension("WEBGL_lose_context")?.loseContext()));
  await lab.open(greedy);
  await expectSurface(lab);
  for (let round = 0; round < 3; round++) {
    await page.getByText("Map", { exact: true }).click();
    await expect.poll(living).toBe(0);
    await page.getByText("Surface", { exact: true }).click();
    await expect.poll(living).toBe(1);
  }
  await loseAll();
  await expect.poll(living).toBe(1);
  await expectSurface(lab);

  await lab.press("Export");
  const gif = new GifReader(await lab.downloaded(() => page.getByRole("menuitem", { name: "Animation" }).click()));
  const rgba = new Uint8Array(4 * gif.width * gif.height);
  gif.decodeAndBlitFrameRGBA(3, rgba);
  expect(greens(rgba)).toBeGreaterThan(500);
  expect(await living()).toBe(1);

  const map = page.getByRole("radio", { name: "Map" });
  for (let losses = 0; losses < 6 && !(await map.isChecked()); losses++) {
    await expectSurface(lab);
    await loseAll();
    await expect.poll(async () => (await map.isChecked()) || (await living()) === 1).toBe(true);
  }
  await expect(map).toBeChecked();
  await page.getByText("Surface", { exact: true }).click();
  await expectSurface(lab);
});

for (const colorScheme of ["light", "dark"] as const) {
  test(`axe finds nothing serious in any menu, dialog or mode, in ${colorScheme} colours`, async ({ lab, page }) => {
    await page.emulateMedia({ colorScheme, reducedMotion: "reduce" });
    async function audit(state: string) {
      const { violations } = await new AxeBuilder({ page }).analyze();
      const serious = violations.filter(({ impact }) => impact === "serious" || impact === "critical");
      expect
        .soft(
          serious.flatMap(({ id, nodes }) => nodes.map(({ html }) => `${id}: ${html}`)),
          state,
        )
        .toEqual([]);
    }
    await lab.open(greedy, "?flat");
    for (const tab of await page.getByRole("tab").all()) {
      await tab.click();
      await audit(await tab.innerText());
    }
    for (const name of ["Examples", "Export", "Embed in a page", "Edit the scene as JSON", "Gallery", "Share"]) {
      await lab.press(name);
      await expect(page.locator("[role=menu], [role=dialog], [role=alert]").first()).toBeVisible();
      await audit(name);
      await page.keyboard.press("Escape");
    }
    await lab.press("Export");
    await page.getByRole("menuitem", { name: "Figure" }).click();
    await expect(page.getByRole("button", { name: "Save PNG" })).toBeEnabled();
    await audit("figure");
    for (const query of ["?present", "?embed"]) {
      await lab.open(
        {
          ...line,
          target: undefined,
          equations: ["u_t = a*u_xx"],
          boundary: [{ conditions: ["u = 0"] }],
          initial: { u: "x*(1 - x)" },
          time: { end: 0.1 },
        },
        `${query}&flat`,
      );
      await audit(`a run in ${query}`);
      await lab.open({ ...poisson, method: { name: "rbf-fd" } }, query);
      await audit(query);
    }
  });
}

test("a refinement is recorded solve by solve, and a recording can be cancelled", async ({ lab, page }) => {
  await lab.open({ ...line, target: "tanh(20*x - 9)", method: { refine: true, maxNodes: 40 } });
  const solves = Number(await page.getByRole("slider", { name: "Timeline" }).getAttribute("max"));
  const record = async () => {
    await lab.press("Export");
    await page.getByRole("menuitem", { name: "Animation" }).click();
  };
  let files = 0;
  page.on("download", () => files++);
  await record();
  await lab.press("Cancel the export");
  await expect(page.getByText("is being made")).toHaveCount(0);
  await lab.settled();
  const gif = new GifReader(await lab.downloaded(record));
  const frames = Array.from({ length: solves }, (_, k) => {
    const rgba = Buffer.alloc(4 * gif.width * gif.height);
    gif.decodeAndBlitFrameRGBA(k, rgba);
    // Without the caption.
    return rgba.toString("base64", 0, 4 * gif.width * 400);
  });
  expect(solves).toBeGreaterThan(1);
  expect([files, gif.numFrames(), new Set(frames).size]).toEqual([1, solves + 1, solves]);
});

test("every label, tab and heading of the playground is explained", async ({ lab, page }) => {
  const selfEvident = /^(From|To|Centre|Radius|Name|1D|2D|3D|[uvxyz]|More about .*)$/;
  const methods = ["kansa", "mfs", "rbf-fd", "mlpg-mls", "mlpg-kriging", "lrpim", "lc-pim", "efg"].map((name) => ({
    name,
  }));
  const laplace = { ...poisson, equations: ["lap(u) = 0"], exact: { u: "x*y" }, nodes: { type: "halton", count: 80 } };
  const rod = {
    domain: line.domain,
    nodes: line.nodes,
    boundary: [{ conditions: ["u = 0"] }],
    initial: { u: "x*(1 - x)" },
  };
  const beyondLinear = [
    { ...rod, equations: ["u_t = u_xx"], time: { end: 0.1, step: 0.01, scheme: "crank-nicolson" } },
    { ...rod, equations: ["caputo(u, 0.5) = u_xx"], time: { end: 0.1 } },
    {
      ...rod,
      parameters: { c: 1 },
      equations: ["u_xx + c*exp(u) = 0"],
      nonlinear: { continuation: { parameter: "c", from: 0 } },
    },
    { ...rod, initial: undefined, equations: ["0.01*u_xx + u_x = 1"], method: { name: "integrated-mq" } },
  ];
  const unexplained = new Set<string>();
  for (const scene of [line, greedy, ...beyondLinear, ...methods.map((method) => ({ ...laplace, method }))]) {
    await page.goto("about:blank");
    await lab.open(scene, "?flat");
    const names = await page
      .locator(".app :is(label, [role=tab], h2, dt)")
      .evaluateAll((elements) =>
        elements
          .filter((element) => !(element["control"] ?? element).closest("[title]"))
          .map((element) => element["control"]?.dataset.term ?? element.textContent),
      );
    expect(names.length).toBeGreaterThan(20);
    for (const name of names) if (!explanationOf(name) && !selfEvident.test(name)) unexplained.add(name);
  }
  expect([...unexplained]).toEqual([]);
});

test.describe(() => {
  test.use({ viewport: { width: 390, height: 844 }, hasTouch: true, isMobile: true });

  test("on a phone a finger scrolls past the plots, a tap explains a term, and menus fit", async ({ lab, page }) => {
    await lab.open(line);
    const plot = page.getByRole("figure", { name: "Plot of the solution" });
    await expect(plot.locator(".xtitle")).toBeVisible();
    const { y, height } = (await plot.boundingBox())!;
    const session = await page.context().newCDPSession(page);
    const touch = (type, ...touchPoints) => session.send("Input.dispatchTouchEvent", { type, touchPoints });
    await touch("touchStart", { x: 200, y: y + height / 2 });
    for (let step = 1; step <= 6; step++) await touch("touchMove", { x: 200, y: y + height / 2 - 20 * step });
    await touch("touchEnd");
    await expect.poll(() => page.evaluate(() => scrollY)).toBeGreaterThan(50);

    await expect(async () => {
      await page.getByRole("contentinfo").getByText("max error").tap();
      await expect(page.getByRole("tooltip")).toContainText("from the exact one", { timeout: 2000 });
    }).toPass({ timeout: 30_000 });
    await page.getByRole("button", { name: "Export" }).tap();
    await expect(page.getByRole("menu")).toBeInViewport({ ratio: 1 });
    expect(await page.evaluate(() => document.documentElement.scrollWidth)).toBe(390);
  });
});
