import { expect, test } from "./lab.ts";

test("a system shows each field, and a solid each slice", async ({ lab, page }) => {
  await lab.open({
    fields: ["u", "v"],
    equations: ["lap(u) = v - 3", "lap(v) = 0"],
    boundary: [{ conditions: ["u = z", "v = 3"] }],
    domain: { type: "ball", center: [0, 0, 0], radius: 1 },
    nodes: { type: "halton", count: 100 },
    method: { epsilon: 0.5, degree: 1 },
  });
  const first = async () => (await lab.plotted("Plot of the solution", "intensity"))[0];
  await page.getByRole("slider", { name: "Slice position" }).fill("150");
  await expect.poll(first).toBeCloseTo(0.5, 4);
  await page.getByRole("radiogroup", { name: "Field shown" }).getByText("v").click();
  await expect.poll(first).toBeCloseTo(3, 4);
});
