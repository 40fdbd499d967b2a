import AxeBuilder from "@axe-core/playwright";
import type { Locator, Page } from "@playwright/test";
import type { Scene } from "../../src/core/scene/schema.ts";
import type { Example } from "../../src/gallery/types.ts";
import type { Lesson, Step } from "../../src/lessons/lesson.ts";
import { agrees } from "../../src/lessons/patch.ts";
import { expect, type Lab } from "./lab.ts";

// What a student does with the lessons and the gallery, by pointer and keyboard. Nothing here presses "Show me".

export const drawerOf = (page: Page) => page.getByRole("complementary", { name: "Lesson" });

const listed = ({ data, nodes }: Scene) => data?.points ?? (nodes?.type === "list" ? nodes.points : []);
const valueAt = (scene: Scene, key: string) =>
  key
    .split(/[.[\]]+/)
    .filter(Boolean)
    .reduce((part, name) => part[name], scene);

/** Drags or adds the node in which the answer differs from the opening scene. */
async function placeNodes(lab: Lab, { opening, closing }: Step) {
  const { min, max } = opening.domain as { min: number[]; max: number[] };
  const inBox = (point: number[]) =>
    [0, 1].map((k) => (k < min.length ? (point[k] - min[k]) / (max[k] - min[k]) : 0.5));
  for (const [k, point] of listed(closing).entries()) {
    const before = listed(opening)[k];
    if (!before) await lab.drag(inBox(point));
    else if (String(before) !== String(point)) await lab.drag(inBox(before), inBox(point));
  }
}

/** Moves a slider to the notch nearest the value, or the next one past it. */
async function slide(slider: Locator, { min, max, log, whole }, from: number, to: number) {
  const scale = log ? Math.log : Number;
  const notch = (200 * (scale(to) - scale(min))) / (scale(max) - scale(min));
  await slider.fill(String(whole && !log ? to : to > from ? Math.ceil(notch - 1e-9) : Math.floor(notch + 1e-9)));
}

async function doTask(lab: Lab, card: Locator, step: Step) {
  const { task, opening, closing } = step;
  // A run in time plays by itself, and a busy machine plays it slowly.
  if (task!.play && opening.time) return expect(card).toHaveAttribute("data-done", "true", { timeout: 180_000 });
  if (task!.play || task!.controls.length === 0) await lab.settled();
  if (task!.play) return lab.press("Play");
  if (task!.controls.length === 0) return placeNodes(lab, step);
  for (const control of task!.controls) {
    if (control.type === "choice") {
      const name = Object.keys(control.options).find((option) => agrees(closing, control.options[option]));
      await card.getByRole("radio", { name, exact: true }).check();
      continue;
    }
    const [from, to] = [opening, closing].map((scene) => valueAt(scene, control.key));
    if (control.type === "formula") await card.getByRole("textbox", { name: control.label }).fill(to);
    else if (from !== to) await slide(card.getByRole("slider", { name: control.label }), control, from, to);
  }
}

/** Works through an open lesson from its first step to its last, always predicting the first choice. */
export async function walk(lab: Lab, { steps }: Lesson) {
  const drawer = drawerOf(lab.page);
  const [card, why] = ["Try it", "Why"].map((name) => drawer.getByRole("region", { name }));
  for (const [k, step] of steps.entries()) {
    if (k > 0) await lab.press("Next");
    await expect(drawer.getByRole("heading", { level: 3 })).toHaveText(step.title);
    if (step.predict) await drawer.getByRole("region", { name: "Predict" }).getByRole("button").first().click();
    await expect(card).toHaveAttribute("data-done", "false");
    await doTask(lab, card, step);
    await expect(why, step.title).toBeVisible();
    if (step.predict) await expect(why).toContainText(step.predict.right === 1 ? "As you predicted" : "A surprise");
    await expect(card.getByRole("definition").filter({ hasText: "…" })).toHaveCount(0);
  }
}

/** Opens each scene by its card, and waits for its verdict. */
export async function openEach(lab: Lab, examples: Example[]) {
  // A run in time then goes straight to its end.
  await lab.page.emulateMedia({ reducedMotion: "reduce" });
  for (const { id, title } of examples) {
    await lab.press("Gallery");
    await lab.page.getByRole("searchbox").fill(id);
    const picture = lab.page.locator(`.gallery-open img[src$="/${id}.svg"]`);
    await picture.scrollIntoViewIfNeeded();
    await expect(picture).toHaveJSProperty("complete", true);
    await picture.click();
    await expect(lab.page.getByRole("banner")).toContainText(title);
    await expect(lab.page.locator("footer"), id).toHaveAttribute("data-phase", "done", { timeout: 120_000 });
  }
}

export async function expectAccessible(page: Page, within: string) {
  for (const colorScheme of ["dark", "light"] as const) {
    await page.emulateMedia({ colorScheme, reducedMotion: "reduce" });
    await expect(page.locator("html")).toHaveAttribute("data-mantine-color-scheme", colorScheme);
    // A dialog of Mantine has a header of its own, while the page behind it is out of reach.
    const axe = new AxeBuilder({ page }).include(within).disableRules("landmark-no-duplicate-banner");
    const { violations } = await axe.analyze();
    expect(
      violations.map(({ id, nodes }) => `${colorScheme} ${id}: ${nodes[0].html} ${nodes[0].failureSummary}`),
    ).toEqual([]);
  }
}
