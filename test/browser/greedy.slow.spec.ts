import { expect, line, test } from "./lab.ts";
import { runge } from "./scenes.ts";

test("steps show while the run lasts, and stay after Cancel", async ({ lab, page }) => {
  await lab.open({ ...runge, nodes: { type: "grid", count: 4000 }, method: { ...runge.method, maxCenters: 2 } });
  await lab.press("Edit the scene as JSON");
  const method = { kernel: "gaussian", epsilon: 3000, solver: "p-greedy" };
  await lab.box("Scene as JSON").fill(JSON.stringify({ ...runge, nodes: { type: "grid", count: 4000 }, method }));
  await lab.press("Apply");
  await expect(page.getByTestId("place")).toContainText("so far");
  await lab.verdict.getByRole("button", { name: "Cancel" }).click();
  await page.getByRole("slider", { name: "Timeline" }).press("Home");
  await expect(lab.canvas).toHaveAttribute("data-chosen", "1");
});

test("a searched epsilon is held during a drag and sought afresh after it", async ({ lab, page }) => {
  await lab.open({ ...line, parameters: { a: { value: 3, min: 1, max: 20 } }, method: { epsilon: "auto" } });
  const epsilon = page.getByRole("slider", { name: "Shape parameter" });
  const before = (await epsilon.getAttribute("aria-valuetext"))!;
  const { x, y, width, height } = (await page.locator("input[type=range]").first().boundingBox())!;
  await page.mouse.move(x + 0.8 * width, y + height / 2);
  await page.mouse.down();
  await expect.poll(async () => (await lab.scene())?.parameters.a.value).toBeGreaterThan(10);
  await lab.settled();
  await expect(epsilon).toHaveAttribute("aria-valuetext", before);
  await page.mouse.up();
  await expect(epsilon).not.toHaveAttribute("aria-valuetext", before);
});
