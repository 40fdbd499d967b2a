import { solve } from "../../src/core/scene/solve.ts";
import { expect, line, test } from "./lab.ts";
import { runge } from "./scenes.ts";

test("a greedy run is stepped, scrubbed and played without a word to any worker", async ({ lab, page }) => {
  await page.addInitScript(() => {
    const { postMessage } = Worker.prototype;
    Worker.prototype.postMessage = function (...message) {
      if (["draw", "judge"].includes(message[0].path?.[0])) window["solves"] = (window["solves"] ?? 0) + 1;
      return Reflect.apply(postMessage, this, message);
    };
  });
  await lab.open(runge);
  const [place, story] = [page.getByTestId("place"), page.getByTestId("story")];
  await expect(page.getByRole("tab", { name: "Greedy" })).toHaveAttribute("aria-selected", "true");
  await expect(story).toHaveText("Stopped at 20 centres, the most that were asked for.");
  const solves = await page.evaluate("solves");

  const timeline = page.getByRole("slider", { name: "Timeline" });
  await timeline.press("Home");
  await expect(place).toHaveText("Step 1 of 20 · K = 1 of 101");
  await expect(story).toHaveText("Took the candidate where the residual is largest (1).");
  await expect(lab.canvas).toHaveAttribute("data-chosen", "1");
  // One Gaussian through the peak of Runge's function is exp(-25 x^2).
  const gap = async () => {
    const [x, y] = await Promise.all(["x", "y"].map((column) => lab.plotted("Plot of the solution", column)));
    return Math.max(...x.map((value, i) => Math.abs(y[i] - Math.exp(-25 * value ** 2))));
  };
  await expect.poll(gap).toBeLessThan(1e-12);

  await page.getByText("Power", { exact: true }).click();
  await expect(page.getByRole("list", { name: "Legend" })).toContainText("power function");
  await lab.press("Next step");
  await expect(lab.canvas).toHaveAttribute("data-chosen", "2");
  await timeline.fill("18");
  await timeline.press("Space");
  await expect(place).toContainText("Result");
  expect(await page.evaluate("solves")).toBe(solves);

  await page.getByRole("combobox", { name: "Solver" }).selectOption("lu");
  await expect(timeline).toBeHidden();
});

test("Compare agrees with the library, names the best, and gives a refusal's reason @slow", async ({ lab, page }) => {
  await lab.open(runge);
  await page.getByRole("tab", { name: "Compare" }).click();
  await lab.press("Solvers");
  for (const name of ["LU", "Block-greedy"]) await page.getByRole("checkbox", { name, exact: true }).uncheck();
  await expect(page.getByTestId("conclusion")).toContainText("Pivoted QR was the most accurate");
  const cells = page.getByRole("row", { name: /^f-greedy/ }).getByRole("cell");
  expect(Number(await cells.first().textContent()) / (await solve(runge)).error!.u.max).toBeCloseTo(1, 1);
  await expect(cells.nth(1)).toHaveText("20 of 101");

  await page.getByRole("checkbox", { name: "P-greedy", exact: true }).check();
  await page.getByRole("combobox", { name: "Solver", exact: true }).selectOption("qr");
  await page.getByRole("combobox", { name: "Kernel" }).selectOption("multiquadric");
  await expect(page.getByRole("row", { name: /^P-greedy/ })).toContainText("needs a positive definite kernel");
});

test("a source can be dragged, but not into the domain @slow", async ({ lab }) => {
  await lab.open({
    ...line,
    target: undefined,
    equations: ["u_xx - u = 0"],
    boundary: [{ conditions: ["u = 1"] }],
    centers: { type: "list", points: [[-1], [2]] },
    method: { name: "mfs" },
  });
  await lab.drag([2, 0.5], [1.5, 0.5]);
  expect((await lab.scene()).centers.points[1][0]).toBeCloseTo(1.5, 1);
  await lab.settled();
  await lab.drag([-1, 0.5], [0.5, 0.5]);
  expect((await lab.scene()).centers.points[0][0]).toBeLessThan(0);
  await lab.settled();
});
