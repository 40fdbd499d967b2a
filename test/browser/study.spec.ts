import type { Page } from "@playwright/test";
import { readFileSync } from "node:fs";
import Papa from "papaparse";
import { expect, type Lab, line, test } from "./lab.ts";

const study = (page: Page) => page.getByRole("region", { name: "Study" });
const choose = (page: Page, name: string, label: string) =>
  page.getByRole("combobox", { name }).selectOption({ label });
const reached = (page: Page, state: string) =>
  expect(study(page).locator(".study-picture")).toHaveAttribute("data-state", state);

async function table({ page }: Lab) {
  await reached(page, "done");
  const download = page.waitForEvent("download");
  await page.getByRole("button", { name: "Download as CSV" }).click();
  const text = readFileSync(await (await download).path(), "utf8");
  return Papa.parse<Record<string, number & string>>(text, { header: true, dynamicTyping: true, skipEmptyLines: true })
    .data;
}

test("the flat limit: three arithmetics, and the functions behind the interpolant @slow", async ({ lab, page }) => {
  await lab.open({
    target: "franke(x, y)",
    domain: { type: "box", min: [0, 0], max: [1, 1] },
    nodes: { type: "halton", count: 25 },
    method: { kernel: "gaussian", epsilon: 3, degree: -1 },
  });
  await reached(page, "done");
  for (const mark of ["Hardy", "Franke", "auto", "rounding rules"]) await expect(study(page)).toContainText(mark);

  await choose(page, "Kind of sweep", "Beyond double");
  const rows = await table(lab);
  const flattest = (curve: string) => rows.find((row) => row.curve === curve && row["method.epsilon"] > 0.03)!;
  // In 400-bit arithmetic the error tends to 3.007, at a corner.
  for (const curve of ["double-double", "RBF-QR"]) expect(flattest(curve)["error.max"]).toBeCloseTo(3, 1);
  expect(flattest("double").ruledByRounding ?? true).toBe(true);
  expect(rows.at(-1)!.failure).toContain("flat kernels");
  await expect(study(page)).toContainText(/double holds for ε ≥ 0\.[34].*RBF-QR holds for ε ≤ [45]/);

  await page.getByRole("tab", { name: "Inside" }).click();
  await choose(page, "What to look at", "Cardinal function");
  await lab.drag([1 / 4, 2 / 3]);
  await expect(study(page)).toContainText("1 at the node (0.25, 0.667)");
  await choose(page, "What to look at", "Fill and separation");
  await expect(study(page)).toContainText("Separation q = 0.05");
  await lab.drag([1 / 4, 2 / 3], [1 / 2, 1 / 3 + 0.03]);
  await expect(study(page)).toContainText("Separation q = 0.01");
  await choose(page, "What to look at", "Matrix");
  await expect(study(page)).toContainText("25 × 25");
});

test("a click moves the scene, rules set epsilon, and pinned curves give known orders", async ({ lab, page }) => {
  await lab.open(line);
  await reached(page, "done");
  await expect.poll(() => lab.plotted("Plot of the sweep", "x")).toHaveLength(33);
  const point = (await study(page).locator(".trace").first().locator(".point").last().boundingBox())!;
  await page.mouse.click(point.x + point.width / 2, point.y + point.height / 2);
  await expect(lab.box("Value of epsilon")).toHaveValue("70");
  expect((await lab.figure("max error")) / (await table(lab)).at(-1)!["error.max"]).toBeCloseTo(1, 1);

  await lab.press("Rules for epsilon");
  await page.getByRole("menuitem", { name: "Hardy" }).click();
  await expect(lab.box("Value of epsilon")).toHaveAttribute("placeholder", (11 / 0.815).toFixed(1));

  // In 1D the kernel r interpolates piecewise linearly, with order 2.
  await page.getByRole("combobox", { name: "Kernel" }).selectOption("linear");
  await lab.settled();
  await page.getByRole("tab", { name: "Convergence" }).click();
  await reached(page, "done");
  await lab.press("Pin this curve");
  await page.getByRole("combobox", { name: "Kernel" }).selectOption("cubic");
  await expect(study(page)).toContainText(/cubic order.*linear order (2\.0|1\.9)/);
  await lab.press("Remove the pin linear");
  await expect(study(page)).not.toContainText("linear");
});

test("a costly sweep waits for a click and can be stopped @slow", async ({ lab, page }) => {
  await lab.open({ ...line, nodes: { type: "grid", count: 1000 }, method: { epsilon: 500 } });
  await reached(page, "waiting");
  await study(page)
    .getByRole("button", { name: /Run \d+ solves/ })
    .click();
  await expect(page.getByRole("button", { name: "Download as CSV" })).toBeEnabled();
  await lab.press("Stop the study");
  await reached(page, "waiting");
});
