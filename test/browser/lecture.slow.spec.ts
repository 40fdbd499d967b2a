import { packScene } from "../../src/io/link.ts";
import { expect, line, square, test } from "./lab.ts";
import { memoryOf } from "./memory.ts";
import { poisson, runge } from "./scenes.ts";

const heat = {
  parameters: { a: 1 },
  domain: { type: "box", min: [0, 0], max: [1, 1] },
  nodes: { type: "grid", counts: [9, 9] },
  equations: ["u_t = a*lap(u)"],
  boundary: [{ conditions: ["u = 0"] }],
  initial: { u: "sin(pi*x)*sin(pi*y)" },
  time: { end: 0.05 },
};
const cube = {
  target: "x*y + z",
  domain: { type: "box", min: [0, 0, 0], max: [1, 1, 1] },
  nodes: { type: "halton", count: 60 },
};
const heavy = { ...poisson, nodes: { type: "halton", count: 3500 } };
const scenes = [
  square,
  line,
  poisson,
  runge,
  heat,
  cube,
  { ...poisson, method: { name: "rbf-fd" } },
  { ...line, target: "sin(" },
];

test("five hundred edits, cancels and scene changes leave memory level, WebGL alive and the last request's picture", async ({
  lab,
  page,
}) => {
  test.setTimeout(900_000);
  const heldMegabytes = async () => {
    await show(square);
    await lab.settled();
    // With the sweep finished, no worker is busy or about to be ended.
    await page.getByRole("tab", { name: "Sweep" }).click();
    await expect(page.locator(".study-picture")).toHaveAttribute("data-state", "done");
    return memoryOf(page);
  };
  let serial = 0;
  const show = async (scene) => {
    const title = `Scene ${serial++}`;
    await page.evaluate((hash) => (location.hash = hash), `#scene=${packScene({ ...scene, title })}`);
    await expect(page.getByRole("banner")).toContainText(title);
  };
  // Without waiting for the control to be still: a lecturer does not wait for the picture either.
  const slide = (name, value) =>
    page.getByRole("slider", { name }).evaluateAll((sliders, to) => {
      for (const slider of sliders) {
        Object.getOwnPropertyDescriptor(HTMLInputElement.prototype, "value").set.call(slider, to);
        slider.dispatchEvent(new Event("input", { bubbles: true }));
      }
    }, String(value));

  await lab.open(square);
  const held = [];
  for (let action = 0; action < 500; action++) {
    if (action % 100 === 50) {
      await show(heavy);
      await page.getByRole("button", { name: "Cancel" }).click();
    } else if (action % 5 === 0) await show(scenes[(action / 5) % scenes.length]);
    else if (action % 5 === 4) await page.keyboard.press("Control+z");
    else await slide(action % 2 ? "Shape parameter" : "Parameter a", 40 + ((action * 37) % 60));
    if (action % 100 === 99) held.push(await heldMegabytes());
  }
  console.table(held);
  expect(held[4].page - held[2].page).toBeLessThan(0.1 * held[2].page);
  // Which solutions the workers keep depends on which of them took the last jobs.
  expect(held[4].workers).toBeGreaterThan(0);
  expect(held[4].workers - held[1].workers).toBeLessThan(0.3 * held[1].workers);
  expect(held[4].resident - held[1].resident).toBeLessThan(0.15 * held[1].resident);
  expect(page.workers().length).toBeLessThanOrEqual(8);

  await show({ ...square, target: "7 + 0*x" });
  await lab.settled();
  await expect.poll(async () => Math.max(...(await lab.plotted("Plot of the solution", "z")))).toBeCloseTo(7, 6);
  const surface = page.getByRole("figure", { name: "Plot of the solution" }).locator(".gl-container canvas").first();
  expect(
    await surface.evaluate((canvas) => (canvas.getContext("webgl") ?? canvas.getContext("webgl2")).isContextLost()),
  ).toBe(false);
});
