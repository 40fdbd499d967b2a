import { packScene } from "../../src/io/link.ts";
import { expect, Lab, line, test } from "./lab.ts";

test("two tabs keep their own work, and a later format or a changed link leaves it alone", async ({
  lab,
  page,
  context,
}) => {
  const target = (tab: Lab) => tab.box("Function to interpolate");
  await lab.open({ ...line, title: "First" });
  await target(lab).fill("x^2");
  await lab.scene();
  const other = new Lab(await context.newPage(), lab.address);
  await other.open({ ...line, title: "Second" });
  await target(other).fill("x^3");

  await expect.poll(async () => (await lab.scene()).target).toBe("x^3");

  await page.reload();
  await expect(target(lab)).toHaveValue("x^2");
  await page.goto("about:blank");
  await page.goto(`${lab.address}#scene=${packScene({ ...line, version: 2, data: 7 })}`);
  await expect(page.getByRole("alert")).toContainText("from a later Meshless Lab");
  await page.goto(`${lab.address}#scene=${packScene(line)}&check=0badc0de`);
  await expect(page.getByRole("alert")).toContainText("damaged");
  await lab.drop("later.json", JSON.stringify({ ...line, version: 2, novelty: true }));
  await expect(page.getByRole("alert").last()).toContainText("from a later Meshless Lab");
  await expect(target(lab)).toHaveValue("x^2");

  await other.page.close();
  await target(lab).fill("x^4");
  await lab.scene();
  await lab.press("Examples");
  await page.getByRole("menuitem", { name: "Yours: Second" }).click();
  await expect(target(lab)).toHaveValue("x^3");
});

test("a presentation has large type, and the embed snippet works in another page @slow", async ({ lab, page }) => {
  const title = `"><img src=x onerror=alert(1)> & co`;
  await lab.open({ ...line, title });
  const sizeOf = (selector: string) =>
    page
      .locator(selector)
      .first()
      .evaluate((element) => parseFloat(getComputedStyle(element).fontSize));
  const usual = [await sizeOf(".message"), await sizeOf(".xtick text")];
  await lab.press("Present in large type");
  await expect(page.getByRole("group", { name: "The problem" }).locator("annotation")).toContainText("sin");
  expect(await sizeOf(".message")).toBeGreaterThan(1.3 * usual[0]);
  await expect.poll(() => sizeOf(".xtick text")).toBeGreaterThan(1.3 * usual[1]);
  expect(page.url()).toContain("?present#scene=");
  await lab.press("Stop presenting");

  await lab.press("Embed in a page");
  await page.getByRole("checkbox", { name: "Nodes", exact: true }).uncheck();
  const snippet = await lab.box("HTML for your page").inputValue();
  await page.route("**/course.html", (route) => route.fulfill({ contentType: "text/html", body: snippet }));
  await page.goto(`${lab.address}course.html`);
  await expect(page.locator("body *")).toHaveAttribute("title", title);
  const frame = page.frameLocator("iframe");
  await expect(frame.getByRole("heading")).toHaveText(["Solution"]);
  await frame.getByRole("slider", { name: "Parameter a" }).fill("50");
  const lastValue = () => frame.locator(".js-plotly-plot").evaluate((plot) => plot["data"][0].y.at(-1));
  await expect.poll(lastValue).toBeCloseTo(Math.sin(1.5), 6);
});
