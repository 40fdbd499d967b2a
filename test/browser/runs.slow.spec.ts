import type { Scene } from "../../src/core/scene/schema.ts";
import { expect, type Lab, line, test } from "./lab.ts";

const heat: Scene = {
  title: "Heat",
  domain: { type: "box", min: [0], max: [1] },
  nodes: { type: "grid", count: 21 },
  equations: ["u_t = u_xx"],
  boundary: [{ conditions: ["u = 0"] }],
  exact: { u: "exp(-pi^2*t)*sin(pi*x)" },
  time: { end: 0.2 },
};

const cube: Scene = {
  ...heat,
  domain: { type: "box", min: [0, 0, 0], max: [1, 1, 1] },
  nodes: { type: "grid", counts: [6, 6, 6] },
  equations: ["u_t = lap(u)"],
  exact: { u: "exp(-3*pi^2*t)*sin(pi*x)*sin(pi*y)*sin(pi*z)" },
  time: { end: 0.05 },
};

const chart = ({ page }: Lab) => page.getByRole("combobox", { name: "Chart of the run" });

test("while a run plays, the time above the solution is the time of its plot", async ({ lab, page }) => {
  await lab.open(heat);
  const card = page.getByRole("region", { name: "Solution" });
  await expect(card.locator(".js-plotly-plot")).toBeVisible();
  const seen = await card.evaluateHandle((element) => {
    const pairs: [time: number, peak: number][] = [];
    const label = element.querySelector(".hint")!;
    const note = () =>
      pairs.push([
        Number(label.textContent.split("=")[1]),
        Math.max(...element.querySelector(".js-plotly-plot")["data"][0].y),
      ]);
    new MutationObserver(note).observe(label, { characterData: true, subtree: true });
    return pairs;
  });
  await lab.press("Start again");
  await expect.poll(() => seen.evaluate(({ length }) => length)).toBeGreaterThan(5);
  for (const [time, peak] of await seen.jsonValue()) expect(peak).toBeCloseTo(Math.exp(-(Math.PI ** 2) * time), 2);
});

test.describe("with reduced motion", () => {
  test.use({ contextOptions: { reducedMotion: "reduce" } });

  test("the film of a run in a solid stays on the canvas while its slice is moved", async ({ lab, page }) => {
    await lab.open(cube, "?flat");
    await page.getByRole("combobox", { name: "Speed" }).selectOption("0.1");
    await lab.press("Play");
    const steps = await lab.canvas.evaluateHandle((canvas) => {
      const shown: string[] = [];
      new MutationObserver(() => shown.push(canvas.dataset.step)).observe(canvas, { attributeFilter: ["data-step"] });
      return shown;
    });
    for (const notch of [80, 60, 50]) await page.getByRole("slider", { name: "Slice position" }).fill(String(notch));
    await expect(page.locator(".slice-control")).toContainText("0.25");
    const shown = await steps.jsonValue();
    expect(shown.length).toBeGreaterThan(0);
    expect(shown).not.toContain("");
  });

  test("a steady scene gets its own verdict back after a run", async ({ lab }) => {
    await lab.open(line);
    const own = await lab.verdict.textContent();
    await lab.drop("heat.json", JSON.stringify(heat));
    await expect(lab.verdict).toContainText("Judged at the end");
    await lab.settled();
    await lab.press("Undo");
    await expect(lab.box("Function to interpolate")).toBeVisible();
    await expect(lab.verdict).toHaveText(own);
  });

  test("cancelling the check of a run leaves its pictures, and it can be asked for again", async ({ lab, page }) => {
    await lab.open(line, "?flat");
    await lab.drop("cube.json", JSON.stringify({ ...cube, nodes: { type: "grid", counts: [9, 9, 9] } }));
    await expect(lab.verdict).toContainText("Checking against other runs", { timeout: 120_000 });
    await lab.press("Cancel");
    await lab.press("Previous step");
    await expect(page.getByRole("region", { name: "Solution" })).not.toContainText("At t = 0.05");
    await expect(lab.verdict).toContainText("has not been checked");
    await expect(page.getByRole("figure", { name: "Plot of the solution" })).toHaveAttribute("data-dimmed", "false");
    await lab.press("Check it");
    await expect(lab.verdict).toContainText("Judged at the end", { timeout: 300_000 });
  });

  test("the probe follows the pointer as far as the boundary, and the error is charted", async ({ lab }) => {
    await lab.open(heat);
    await chart(lab).selectOption("Probe");
    await lab.press("Place the probe");
    const start = async () => (await lab.plotted("Plot of the run", "y"))[0];
    await lab.drag([0.25, 0.5]);
    await expect.poll(start).toBeCloseTo(Math.SQRT1_2, 1);
    await lab.drag([0.5, 0.5], [1.02, 0.5]);
    await expect.poll(start).toBeCloseTo(0, 4);
    await lab.drag([0.5, 0.5]);
    await expect.poll(start).toBeCloseTo(1, 2);
    await chart(lab).selectOption("Error");
    await expect.poll(async () => Math.max(...(await lab.plotted("Plot of the run", "y")))).toBeLessThan(1e-2);
  });

  test("what is painted is in the frame's table, and links and other files say that they lack it", async ({
    lab,
    page,
  }) => {
    await lab.open(heat);
    await lab.box("Value to paint").fill("5");
    await lab.drag([0.5, 0.5]);
    await expect(lab.verdict).toContainText("No verdict");
    const [header, ...rows] = (await lab.exported("Frame on show")).trim().split(/\r?\n/);
    expect(header).toBe("x,t,u");
    expect(Math.max(...rows.map((row) => Number(row.split(",")[2])))).toBeCloseTo(5, 1);
    await lab.press("Export");
    await expect(page.getByRole("menu")).toContainText("Only the pictures and the frame hold what you painted");
    await page.keyboard.press("Escape");
    await lab.press("Share");
    await expect(page.getByRole("alert")).toContainText("are not replayed");
  });

  test("measures that a steady scene cannot have are removed with one click", async ({ lab, page }) => {
    await lab.open({
      ...heat,
      exact: undefined,
      initial: { u: "sin(pi*x)" },
      measures: { early: "when(at(u, 0.5), 0.1)" },
    });
    await page.getByText("More about time").click();
    await lab.press("Make it steady");
    await lab.press("Remove the measures");
    await lab.settled();
    expect(await lab.scene()).not.toHaveProperty("measures");
  });
});

test("a free epsilon is plotted, and a presentation shows no kernel for a method without one", async ({
  lab,
  page,
}) => {
  const bratu: Scene = {
    domain: heat.domain,
    nodes: { type: "grid", count: 12 },
    boundary: heat.boundary,
    equations: ["u_xx + exp(u) = 0"],
  };
  await lab.open({ ...bratu, method: { epsilon: { rule: "free", start: 3 } } });
  await page.getByRole("combobox", { name: "Chart of the iteration" }).selectOption("Shape parameter");
  await expect.poll(async () => (await lab.plotted("Plot of the iteration", "y"))[0]).toBeCloseTo(3, 9);
  await expect(page.getByText("the iteration is Levenberg-Marquardt")).toBeVisible();

  await lab.open({ ...bratu, method: { name: "efg" } }, "?present");
  await expect(page.getByRole("group", { name: "The problem" })).toBeVisible();
  await expect(page.getByLabel("Profile of the kernel")).toHaveCount(0);
});
