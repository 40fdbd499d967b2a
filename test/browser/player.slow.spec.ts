import AxeBuilder from "@axe-core/playwright";
import type { Scene } from "../../src/core/scene/schema.ts";
import { expect, test } from "./lab.ts";

test.use({ contextOptions: { reducedMotion: "reduce" } });

const drift: Scene = {
  domain: { type: "box", min: [0], max: [1] },
  nodes: { type: "grid", count: 41 },
  equations: ["u_t + u_x = 0.01*u_xx"],
  boundary: [{ conditions: ["u = 0"] }],
  initial: { u: "sin(2*pi*x)" },
  method: { name: "rbf-fd" },
  time: { end: 0.25, step: 0.025, scheme: "crank-nicolson" },
};

test("a box made periodic lets a wave through, and the run is saved as a film and as files", async ({ lab, page }) => {
  await lab.open(drift);
  await page.getByRole("checkbox", { name: "Periodic in x" }).check();
  // A quarter of a period on, the sine is minus a cosine, a little damped.
  const left = async () => (await lab.plotted("Plot of the solution", "y"))[0];
  await expect.poll(left).toBeCloseTo(-Math.exp(-0.01 * Math.PI ** 2), 1);
  await lab.settled();
  await page.getByText("More about time").click();
  expect((await new AxeBuilder({ page }).analyze()).violations).toEqual([]);

  const gif = await lab.exported("Animation (GIF)");
  expect(gif).toMatch(/^GIF89a/);
  await expect(page.getByTestId("place")).toHaveAttribute("data-time", "0.25");
  expect(await lab.exported("Fields for ParaView (VTK)")).toContain("POINT_DATA");
});

test("the iterations of a long continuation are plotted as they come", async ({ lab, page }) => {
  await lab.open();
  const bratu: Scene = {
    parameters: { c: 6 },
    domain: { type: "box", min: [0, 0], max: [1, 1] },
    nodes: { type: "grid", counts: [30, 30] },
    equations: ["lap(u) + c*exp(u) = 0"],
    boundary: [{ conditions: ["u = 0"] }],
    method: { name: "rbf-fd" },
    nonlinear: { continuation: { parameter: "c", from: 0, steps: 20 } },
  };
  await lab.drop("bratu.json", JSON.stringify(bratu));
  await expect(page.locator(".study-caption")).toContainText("So far");
  await expect(page.locator(".study-caption")).toContainText("It reached c = 6", { timeout: 120_000 });
  // The known largest value on the unit square at c = 6 is 0.797.
  await expect.poll(async () => (await lab.plotted("Plot of the iteration", "y")).at(-1)).toBeCloseTo(0.797, 2);
});
