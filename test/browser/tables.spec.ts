import { expect, line, test } from "./lab.ts";

test.use({ permissions: ["clipboard-read", "clipboard-write"] });

test("tables come by drop, paste and picker; doubts are asked and skipped rows told", async ({ lab, page }) => {
  await lab.open(line);
  // These points lie on the plane 1 + 2 east + 3 north, which a thin plate spline reproduces.
  await lab.drop("survey.csv", "east;north;<b>h</b>\n0;0;1\n1;0;3\n0;1;4\n0,2;0,2;NA\n1;1;6\n0,5;0,5;3,5\n");
  await expect(page.getByRole("complementary")).toContainText("Skipped 1 row (line 5)");
  expect(await lab.figure("nodes")).toBe(5);
  const [header, ...rows] = (await lab.exported("Values on a grid")).trim().split("\n");
  expect(header).toBe("east,north,<b>h</b>");
  const errors = rows.map((row) => row.split(",").map(Number)).map(([x, y, h]) => Math.abs(1 + 2 * x + 3 * y - h));
  expect(Math.max(...errors)).toBeLessThan(1e-10);

  await page.evaluate(() => navigator.clipboard.writeText("x\tmass\n2\t1,250\n4\t2,500\n7\t3,750\n"));
  await lab.canvas.focus();
  await page.keyboard.press("ControlOrMeta+V");
  await lab.press("It is 1.25");
  await expect.poll(async () => (await lab.scene()).data.values).toEqual([1.25, 2.5, 3.75]);
  await expect(page.locator(".ytitle").first()).toHaveText("mass");

  const chooser = page.waitForEvent("filechooser");
  await lab.press("Import");
  const buffer = Buffer.from("\uFEFFx,y,a,b,c\n.1,0,1,7,3\n.9,0,2,8,4\n.5,1,3,9,5\n", "utf16le");
  await (await chooser).setFiles({ name: "wide.csv", mimeType: "text/csv", buffer });
  await page.getByRole("combobox", { name: "Value" }).selectOption({ label: "b" });
  await lab.press("Use 3 rows");
  expect((await lab.scene()).data).toMatchObject({ values: [7, 8, 9], names: ["x", "y", "b"] });
});
