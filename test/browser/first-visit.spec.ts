import { AxeBuilder } from "@axe-core/playwright";
import { expect, line, test } from "./lab.ts";

test("a newcomer sees a picture, drags epsilon, types a PDE and finds it again after a reload", async ({
  lab,
  page,
}) => {
  await lab.open();
  await expect(lab.verdict).toContainText("Reliable");
  expect(Math.max(...(await lab.plotted("Plot of the solution", "z")))).toBeCloseTo(1.22, 1);

  const [condition, error] = [await lab.figure("condition"), await lab.figure("max error")];
  await page.getByRole("slider", { name: "Shape parameter" }).fill("170");
  expect(await lab.figure("condition")).toBeLessThan(condition / 100);
  expect(await lab.figure("max error")).toBeGreaterThan(error);
  await lab.press("Undo");

  await page.getByText("PDE", { exact: true }).click();
  await lab.box("Equation").fill("lap(u) = -2 pi^2 sin(pi x) sinn(pi y)");
  await expect(page.locator("mark")).toHaveText("sinn");
  await expect(lab.verdict).toContainText("Not solved");
  await expect(page.getByRole("figure", { name: "Plot of the solution" })).toHaveAttribute("data-dimmed", "true");

  await lab.box("Equation").fill("lap(u) = -2 pi^2 sin(pi x) sin(pi y)");
  await lab.settled();
  await expect(page.locator(".echo annotation").first()).toContainText(String.raw`\Delta u`);
  await page.reload();
  await expect(lab.box("Equation")).toHaveValue(/sin\(pi y\)/);
  const rows = (await lab.exported("Values on a grid")).trim().split("\n");
  expect(rows[0]).toBe("x,y,u");
  const errors = rows.slice(1).map((row) => {
    const [x, y, u] = row.split(",").map(Number);
    return Math.abs(u - Math.sin(Math.PI * x) * Math.sin(Math.PI * y));
  });
  expect(Math.max(...errors)).toBeLessThan(5e-3);
});

test("an embedded scene has only pictures and sliders, and saves nothing", async ({ lab, page }) => {
  await lab.open(line, "?embed");
  await expect(page.getByRole("banner")).toHaveCount(0);
  await page.getByRole("slider", { name: "Parameter a" }).fill("50");
  await expect.poll(async () => (await lab.plotted("Plot of the solution", "y")).at(-1)).toBeCloseTo(Math.sin(1.5), 6);
  expect(await lab.scene()).toBeNull();
});

test("the page passes an accessibility audit in light and dark, and fits a phone @slow", async ({ lab, page }) => {
  await lab.open({ ...line, target: undefined, equations: ["u_xx = a"], boundary: [{ conditions: ["u = 0"] }] });
  const violations = async () =>
    (await new AxeBuilder({ page }).analyze()).violations.flatMap(({ id, nodes }) =>
      nodes.map(({ html }) => `${id}: ${html}`),
    );
  expect(await violations()).toEqual([]);
  await lab.press("Dark colours");
  // A tooltip floats outside the page's regions for as long as the pointer or the focus rests on its button.
  await page.getByRole("heading", { name: "Solution" }).click();
  await expect(page.getByRole("tooltip")).toHaveCount(0);
  await page.mouse.move(0, 0);
  await page.setViewportSize({ width: 360, height: 740 });
  expect(await violations()).toEqual([]);
  expect(await page.evaluate(() => document.documentElement.scrollWidth)).toBe(360);
});
