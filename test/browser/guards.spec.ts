import { packScene } from "../../src/io/link.ts";
import { expect, line, test } from "./lab.ts";

test.use({ permissions: ["clipboard-read", "clipboard-write"] });

test("damaged links and files lose nothing, and a shared link opens the same scene", async ({ lab, page }) => {
  await lab.open({ ...line, title: "<img src=x> & co" });
  await expect(page.getByRole("banner")).toContainText("<img src=x> & co");
  await lab.box("Function to interpolate").fill("x^3");
  const mine = await lab.scene();

  await page.goto("about:blank");
  await page.goto(`${lab.address}#scene=${packScene(line).slice(0, 40)}`);
  await expect(page.getByRole("alert")).toContainText("damaged");
  await lab.drop("broken.json", '{"target": "x", "nodse": {}}');
  await expect(page.getByRole("alert").last()).toContainText("nodes");
  await expect(lab.box("Function to interpolate")).toHaveValue("x^3");
  expect(await lab.scene()).toEqual(mine);

  const file = await lab.exported("Scene");
  await lab.press("Share");
  const link = await page.evaluate(() => navigator.clipboard.readText());
  await lab.box("Function to interpolate").fill("x^4");
  await page.goto(link);
  await expect(lab.box("Function to interpolate")).toHaveValue("x^3");
  expect((await lab.scene()).target).toBe("x^4");
  await lab.box("Function to interpolate").fill("x^5");
  await lab.drop("saved.json", file);
  await expect(lab.box("Function to interpolate")).toHaveValue("x^3");
});

test("a refusal offers its remedy, and an oversized problem is refused", async ({ lab, page }) => {
  await lab.open({ ...line, target: undefined, equations: ["u_xx = a"], boundary: [{ conditions: ["u = 0"] }] });
  await page.getByRole("combobox", { name: "Kernel" }).selectOption("matern_1_2");
  await expect(lab.verdict).toContainText("too rough");
  await lab.verdict.getByRole("button").click();
  await lab.settled();
  await lab.box("Count").fill("50000");
  await expect(lab.verdict).toContainText("20 GB");
});

test("a long run can be cancelled or overtaken, and a dead worker is replaced", async ({ lab, page }) => {
  await lab.open({ ...line, method: { epsilon: 100, solver: "svd" } });
  await lab.box("Count").fill("3000");
  await expect(page.getByRole("progressbar")).toBeVisible();
  await lab.press("Cancel");
  await expect(lab.verdict).toContainText("Cancelled");
  await lab.press("Solve again");
  await expect(page.getByRole("progressbar")).toBeVisible();
  await lab.box("Count").fill("30");
  expect(await lab.figure("nodes")).toBe(30);

  const engines = () => page.workers().filter((worker) => worker.url().includes("engine"));
  // One that was ended while busy lingers in the list, but no longer answers.
  const answers = () => Promise.all(engines().map((worker) => worker.evaluate(() => true).catch(() => false)));
  await expect.poll(answers).toEqual([true, true]);
  await Promise.all(engines().map((worker) => worker.evaluate(() => void setTimeout(close, 300))));
  await expect(page.getByRole("alert")).toContainText("stopped unexpectedly");
  await lab.box("Count").fill("40");
  expect(await lab.figure("nodes")).toBe(40);
});
