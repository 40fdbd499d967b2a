import { readFileSync } from "node:fs";
import { findExample } from "../../src/gallery/index.ts";
import { expect, line, test } from "./lab.ts";
import { expectAccessible, openEach } from "./walk.ts";

// gallery.slow.spec.ts opens every scene.

test("the gallery is fetched on demand, and its table fills in and can be cancelled", async ({ lab, page }) => {
  const fetched: string[] = [];
  page.on("request", (request) => fetched.push(request.url()));
  await lab.open(line);
  expect(fetched.filter((url) => url.includes("gallery"))).toEqual([]);

  await lab.press("Gallery");
  await page.getByRole("tab", { name: "Papers" }).click();
  await page.getByRole("button", { name: /^Block-greedy selection/ }).click();
  await expect(page.getByText("The bound of Theorem 2.3 is false as stated.")).toBeVisible();
  await expect(page.locator(".paper-about .katex").first()).toBeVisible();
  await page.getByRole("tab", { name: /^Check/ }).click();
  const cellsOf = (name: RegExp) => page.getByRole("row", { name }).first().getByRole("cell");
  await expect(cellsOf(/^row of step 1/)).toHaveText([
    "row of step 1",
    "3",
    "3",
    "3",
    "exactly 3",
    "reproduces the paper",
  ]);
  await expect(cellsOf(/^K none/).last()).toHaveText("matches an independent check only");
  await lab.press("Cancel");
  await expect(page.getByRole("cell", { name: "cancelled" }).first()).toBeVisible();
  await expect(page.getByTestId("tally")).toContainText("Not computed");
  const download = page.waitForEvent("download");
  await lab.press("Save as LaTeX");
  expect(readFileSync(await (await download).path(), "utf8")).toContain(
    "row of step 1 & 3 & 3 & 3 & exactly 3 & reproduces the paper",
  );
});

test("the gallery can be searched and filtered, and its scenes open from their pictures @slow", async ({
  lab,
  page,
}) => {
  await lab.open(line);
  await openEach(lab, ["mauna-loa", "symmetric-greedy", "liu2001-ex6.1"].map(findExample));
  await lab.press("Gallery");
  await lab.press("Show all");
  await page.getByLabel("Filter by topic").selectOption("three dimensions");
  await page.getByLabel("Filter by paper").selectOption("ling2009");
  await expect(page.getByRole("article")).toHaveText([/Poisson's equation in a cube/]);
  await expectAccessible(page, "[aria-modal]");
  await page.goto(`${lab.address}#paper=ling2009`);
  await expect(page.getByText("An improved subspace selection algorithm")).toBeVisible();
  await expectAccessible(page, "[aria-modal]");
});

test("#example opens a scene, shows a matrix in the gallery, and survives a slip @slow", async ({ lab, page }) => {
  const { title, lines } = findExample("helmholtz-sources")!;
  await lab.open(undefined, "#example=helmholtz-sources");
  await expect(page.getByRole("banner")).toContainText(title);
  await lab.press("What to try");
  await expect(page.getByText(lines[1])).toBeVisible();

  await page.goto(`${lab.address}#example=helmholtz-source`);
  await expect(page.getByText('Did you mean "helmholtz-sources"?')).toBeVisible();
  await expect(page.getByRole("banner")).toContainText(title);

  await page.goto(`${lab.address}#example=ling2016-ex1.1`);
  await expect(page.locator("td[data-chosen=true]")).toHaveText(["1", "4", "3", "6"]);

  await page.getByRole("article", { name: "Convection, reaction and a Neumann side" }).getByRole("button").click();
  expect((await lab.scene()).method.solver).toBe("block-greedy");
});
