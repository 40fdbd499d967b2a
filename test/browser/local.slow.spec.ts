import { expect, test } from "./lab.ts";
import { poisson } from "./scenes.ts";

test("starts from an elastic solid, changes its material, and plots a stress", async ({ lab, page }) => {
  await lab.open(poisson);
  await lab.press("Examples");
  await page.getByRole("menuitem", { name: "Elastic solid" }).click();
  await expect(page.getByRole("figure", { name: "The deformed shape" })).toBeVisible();
  const magnification = async () => Number((await page.getByText(/^× \d/).textContent())!.slice(2));
  await expect.poll(magnification).toBeGreaterThan(100);
  const ofSteel = await magnification();
  // Aluminium is a third as stiff, so it needs a third of the magnification.
  await page.getByLabel("Material").selectOption("Aluminium");
  await expect.poll(async () => (await magnification()) / ofSteel).toBeLessThan(0.4);
  expect((await magnification()) / ofSteel).toBeGreaterThan(0.3);

  await page.getByLabel("Field shown").selectOption("mises");
  await expect.poll(async () => Math.min(...(await lab.plotted("Plot of the solution", "z")))).toBeGreaterThan(0);
  expect(Math.max(...(await lab.plotted("Plot of the solution", "z")))).toBeGreaterThan(1e6);
});

test("zooms and pans a crowd of nodes without moving any", async ({ lab, page }) => {
  const nodes = { type: "halton", count: 6000 };
  await lab.open({ target: "x*y", domain: poisson.domain, nodes, method: { name: "rbf-fd", stencil: 12 } });
  const box = async () => (await lab.canvas.getAttribute("data-box"))!.split(",").map(Number);
  const [, , fitted] = await box();
  await page.mouse.move(...(await lab.pixel(0.5, 0.5)));
  await page.mouse.wheel(0, -100);
  await expect.poll(async () => (await box())[2]).toBeGreaterThan(1.2 * fitted);
  const [left] = await box();
  await lab.drag([0.5, 0.5], [0.55, 0.5]);
  await expect.poll(async () => (await box())[0]).toBeGreaterThan(left + 5);
  expect(JSON.parse(await lab.exported("Scene (JSON)")).nodes).toEqual(nodes);
});
