import { stored, storedFile } from "../release/format-1.ts";
import { expect, test } from "./lab.ts";

test("an autosave and a link of format 1 open", async ({ lab, page }) => {
  const autosave = String(storedFile("autosave.txt"));
  await page.addInitScript((text) => localStorage.setItem("meshless-lab.scene", text), autosave);
  await lab.open();
  await expect(page.getByRole("banner")).toContainText(JSON.parse(autosave).title);
  expect(await lab.figure("nodes")).toBe(49);

  await page.goto(lab.address + stored.find(({ name }) => name === "triangles")!.link);
  await expect.poll(() => lab.figure("nodes")).toBe(5);
});
