import { expect, square, test } from "./lab.ts";
import { runge } from "./scenes.ts";

// These run in Firefox too, so they use nothing that only Chromium can be asked to do.

test("interpolate, move a node, type a PDE, watch greedy selection and play a run", async ({ lab, page }) => {
  await lab.open(square);
  const [condition, error] = [await lab.figure("condition"), await lab.figure("max error")];
  await page.getByRole("slider", { name: "Shape parameter" }).fill("170");
  await expect.poll(() => lab.figure("condition")).toBeLessThan(condition / 10);
  await lab.press("Undo");
  await lab.drag([0.5, 0.5], [0.4, 0.62]);
  await expect.poll(() => lab.figure("max error")).not.toBe(error);
  expect((await lab.scene()).nodes.type).toBe("list");

  await page.getByText("PDE", { exact: true }).click();
  await lab.box("Equation").fill("lap(u) = sinn(x)");
  await expect(page.locator("mark")).toHaveText("sinn");
  await lab.box("Equation").fill("lap(u) = -1");
  await lab.settled();

  await lab.open(runge);
  await expect(page.getByRole("tab", { name: "Greedy" })).toHaveAttribute("aria-selected", "true");

  await lab.open({
    domain: { type: "box", min: [0], max: [1] },
    equations: ["u_t = u_xx"],
    boundary: [{ conditions: ["u = 0"] }],
    exact: { u: "exp(-pi^2*t)*sin(pi*x)" },
    time: { end: 0.1 },
  });
  await expect(lab.verdict).toContainText("Reliable");
  expect(await lab.figure("max error")).toBeLessThan(1e-4);
});
