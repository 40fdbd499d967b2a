import { expect, square, test } from "./lab.ts";

test.use({ hasTouch: true });

test("nodes are dragged, added, brushed and erased by mouse, touch and keyboard @slow", async ({ lab, page }) => {
  await lab.open(square);
  const nodes = async () => (await lab.scene()).nodes.points;
  const top = async () => Math.max(...(await lab.plotted("Plot of the solution", "z")));
  const before = await top();
  await lab.drag([0.25, 0.25], [0.38, 0.4]);
  expect(await nodes()).toContainEqual([expect.closeTo(0.38, 1.7), expect.closeTo(0.4, 1.7)]);
  await expect.poll(async () => Math.abs((await top()) - before)).toBeGreaterThan(0.03);
  await lab.press("Undo");
  await expect(page.getByLabel("Pattern", { exact: true })).toHaveValue("grid");
  await page.keyboard.press("Control+Shift+Z");
  await expect(page.getByLabel("Pattern", { exact: true })).toHaveValue("");

  await lab.drag([0.5, 0], [0.62, 0.15]);
  expect(await nodes()).toContainEqual([expect.closeTo(0.62, 1.7), 0]);

  await lab.press("Add nodes");
  await page.touchscreen.tap(...(await lab.pixel(0.99, 0.62)));
  expect(await nodes()).toContainEqual([1, expect.closeTo(0.62, 1.7)]);

  await lab.press("Erase nodes");
  await lab.drag([0, 1], [1, 1]);
  expect(await lab.figure("nodes")).toBe(21);

  await lab.press("Move nodes");
  await lab.canvas.focus();
  for (const key of ["Enter", "ArrowUp", "ArrowUp", "Enter"]) await page.keyboard.press(key);
  expect((await nodes()).filter(([x, y]) => Math.abs(x - 0.5) < 0.01 && y > 0.53 && y < 0.6)).toHaveLength(1);
  await page.keyboard.press("Delete");
  expect(await nodes()).toHaveLength(20);

  await lab.press("Brush nodes on");
  await lab.drag([0.2, 0.87], [0.8, 0.87]);
  expect((await nodes()).length).toBeGreaterThan(28);
});
