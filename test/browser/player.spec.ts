import type { Scene } from "../../src/core/scene/schema.ts";
import { expect, type Lab, test } from "./lab.ts";

const rod: Scene = {
  domain: { type: "box", min: [0], max: [1] },
  nodes: { type: "grid", count: 21 },
  boundary: [{ conditions: ["u = 0"] }],
};

const heat: Scene = {
  ...rod,
  parameters: { k: { value: 1, min: 0, max: 2 } },
  equations: ["u_t = k*u_xx"],
  initial: { u: "sin(pi*x)" },
  time: { end: 0.2 },
};

const timeOf = async ({ page }: Lab) => Number(await page.getByTestId("place").getAttribute("data-time"));
const peakOf = async (lab: Lab) => Math.max(...(await lab.plotted("Plot of the solution", "y")));
const decay = (time: number) => Math.exp(-(Math.PI ** 2) * time);

test("a run plays, answers a parameter and the brush on the way, and then has no verdict", async ({ lab, page }) => {
  await lab.open(heat);
  // The first film is put at its end, so that no time of it can pass for one of the second.
  await page.getByRole("slider", { name: "Timeline" }).press("End");
  await expect.poll(() => timeOf(lab)).toBe(0.2);
  await lab.press("Start again");
  await expect.poll(async () => Math.abs((await timeOf(lab)) - 0.1), { intervals: [50] }).toBeLessThan(0.08);
  await page.getByRole("slider", { name: "Parameter k" }).fill("0");
  await expect(lab.verdict).toContainText("No verdict");
  const frozenBy = await timeOf(lab);
  await page.getByRole("slider", { name: "Timeline" }).press("End");
  await expect.poll(() => timeOf(lab)).toBe(0.2);
  // Without diffusion from some moment on, it has cooled more than not at all and less than all the way.
  await expect.poll(() => peakOf(lab)).toBeLessThan(decay(0.02));
  expect(await peakOf(lab)).toBeGreaterThan(decay(frozenBy + 0.01));

  await lab.box("Value to paint").fill("5");
  await lab.drag([0.5, 0.5]);
  await expect.poll(() => peakOf(lab)).toBeCloseTo(5, 1);
  await lab.press("Run it afresh");
  await lab.settled();
  await expect(lab.verdict).toContainText("Reliable");
});

test.describe("with reduced motion", () => {
  test.use({ contextOptions: { reducedMotion: "reduce" } });

  test("typing u_t leads to a run, which opens at its end, can be scrubbed, and is exported", async ({ lab, page }) => {
    await lab.open({ ...rod, equations: ["-u_xx = 1"] });
    await lab.box("Equation").fill("u_t = u_xx/10");
    await lab.press("Run it in time");
    await lab.box("Start u").fill("sin(pi*x)");
    await lab.settled();
    expect(await timeOf(lab)).toBe(1);
    await expect(page.getByRole("button", { name: "Play" })).toBeVisible();
    await page.getByRole("slider", { name: "Timeline" }).fill("50000");
    await expect.poll(() => timeOf(lab)).toBeCloseTo(0.5, 1);
    const time = await timeOf(lab);
    await expect.poll(() => peakOf(lab)).toBeCloseTo(decay(time / 10), 2);
    await page.getByRole("combobox", { name: "Chart of the run" }).selectOption("Eigenvalues");
    await expect(page.locator(".study-caption")).toContainText("largest real part is -0.98");
    const rows = (await lab.exported("Values at the nodes (CSV)")).trim().split(/\r?\n/).slice(1);
    expect(Math.max(...rows.map((row) => Number(row.split(",")[1])))).toBeCloseTo(decay(0.1), 2);
  });

  test("a stopped run keeps its frames and offers a cure, and a failed iteration says so", async ({ lab, page }) => {
    await lab.open({ ...heat, time: { end: 0.2, step: 0.004, scheme: "rk4" } });
    await expect(lab.verdict).toContainText("too long for an explicit scheme");
    const reached = await timeOf(lab);
    await lab.press("Previous step");
    await expect.poll(() => timeOf(lab)).toBeCloseTo(reached - 0.004, 9);
    await lab.press("Use the adaptive scheme");
    await expect.poll(() => timeOf(lab)).toBeGreaterThan(reached - 0.01);

    await page.getByText("More about time").click();
    await lab.press("Make it steady");
    // Bratu's problem has no solution beyond 3.514.
    await lab.box("Equation").fill("u_xx + 4*exp(u) = 0");
    await expect(page.locator(".study-caption")).toContainText("No convergence");
    await expect(page.getByRole("region", { name: "Run" })).toBeHidden();
    await lab.box("Equation").fill("u_xx + 2*exp(u) = 0");
    await lab.box("Guess u").fill("3*sin(pi*x)");
    await expect(page.locator(".study-caption")).toContainText("Converged in");
    await expect.poll(() => peakOf(lab)).toBeCloseTo(2.895, 1);
  });
});
