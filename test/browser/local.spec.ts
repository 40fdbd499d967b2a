import { expect, test } from "./lab.ts";
import { poisson } from "./scenes.ts";

test("shows the stencil of a clicked node, the sparsity, and values along a drawn line @slow", async ({
  lab,
  page,
}) => {
  await lab.open({ ...poisson, method: { name: "mlpg-kriging", stencil: 13, degree: 2 } });
  await lab.drag([0.3, 0.6]);
  await expect(
    page.getByText("The node at (0.3, 0.6) draws on 13 nodes for the equation, over the dashed region."),
  ).toBeVisible();
  await page.getByText("Whole matrix").click();
  await expect(page.getByText(/^121 unknowns/)).toBeVisible();

  await page.getByRole("tab", { name: "Line" }).click();
  await lab.drag([0, 0], [1, 1]);
  await expect(page.getByText("From (0, 0) to (1, 1)")).toBeVisible();
  const middle = async () => (await lab.plotted("Plot of the values along the line", "y"))[150];
  await expect.poll(async () => Math.abs((await middle()) - Math.sin(1.5))).toBeLessThan(1e-3);
  await expect
    .poll(async () => (await lab.plotted("Plot of the values along the line", "x")).at(-1))
    .toBeCloseTo(Math.SQRT2);
});
