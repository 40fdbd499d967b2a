import { inverted, oscillation } from "../../src/gallery/kamran2025/scenes.ts";
import { twoLayers } from "../../src/gallery/ling2006/scenes.ts";
import { expect, test } from "./lab.ts";

test("opens a layer in the stretched coordinate, and steps through its refinement", async ({ lab, page }) => {
  await lab.open(twoLayers(5));
  const onRamps = async () =>
    (await lab.plotted("Plot against both coordinates", "y")).filter((u) => u > 0.1 && u < 0.9).length;
  await expect.poll(onRamps).toBeGreaterThan(20);
  await expect(page.getByTestId("story")).toContainText("Refinement converged");

  await page.getByRole("tab", { name: "Refine" }).click();
  await page.getByRole("slider", { name: "Timeline" }).fill("0");
  await expect(page.getByTestId("nodes")).toHaveText("40");
  await expect(page.getByTestId("story")).toContainText("32 nodes will be added");
  await expect(page.getByText("outside the dashed band in 32 of 39 intervals")).toBeVisible();
  await lab.press("Next step");
  await expect(page.getByTestId("nodes")).toHaveText("72");
});

test("draws Talbot's contour, compares four methods, and asks for the slope @slow", async ({ lab, page }) => {
  await lab.open(inverted(oscillation, 6, { name: "talbot", contourPoints: 56 }));
  await expect.poll(async () => (await lab.plotted("Plot of the complex plane", "x")).length).toBe(56);
  await expect(page.getByText(/The slope 8\.086 at the left end is an extra input/)).toBeVisible();
  await page.getByRole("tab", { name: "Methods" }).click();
  await expect(page.getByRole("figure", { name: "Plot of the four methods" }).locator(".legendtext")).toHaveText([
    "Talbot",
    "Euler",
    "Weeks",
    "Local multiquadrics",
  ]);
  await lab.box("Slope at the left end").fill("");
  await expect(lab.verdict).toContainText("as an extra input");
});
