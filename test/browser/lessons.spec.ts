import { course } from "../lessons/course.ts";
import { expect, line, test } from "./lab.ts";
import { drawerOf, expectAccessible, walk } from "./walk.ts";

// lessons.slow.spec.ts walks every lesson.

test("a lesson is fetched on demand, notices each task, and gives the student's scene back", async ({ lab, page }) => {
  const fetched: string[] = [];
  page.on("request", (request) => fetched.push(request.url()));
  await lab.open(line);
  await lab.box("Value of epsilon").fill("7");
  expect(fetched.filter((url) => /\/lessons-/.test(url))).toEqual([]);

  await lab.press("Lessons");
  await page.getByRole("button", { name: /One kernel is a bump/ }).click();
  await walk(lab, course[0].lesson);
  await expect(drawerOf(page).locator(".katex").first()).toBeVisible();
  await expectAccessible(page, ".lesson");
  expect(page.url()).toContain("#lesson=bump&step=6");
  expect((await lab.scene()).method.epsilon).toBe(7);

  await lab.press("Leave the lesson");
  await expect(lab.box("Value of epsilon")).toHaveValue("7");
  expect(page.url()).not.toContain("#");
  await lab.press("Lessons");
  await expect(page.getByRole("button", { name: /finished/ })).toHaveText([/One kernel is a bump/]);
  await expectAccessible(page, "[aria-modal]");
});

test("a teacher's file opens without a build, stays text, is checked, and outlives a reload @slow", async ({
  lab,
  page,
}) => {
  const text = "<img src=x onerror=alert(1)> ![far](https://example.org/a.png) [go](javascript:alert(1)) [[3 | nodes]]";
  const steps = [{ title: "<b>Bold</b>", scene: line, text }];
  const choose = (lesson: object) =>
    page
      .locator("[aria-modal] input[type=file]")
      .setInputFiles({ name: "mine.yaml", mimeType: "text/plain", buffer: Buffer.from(JSON.stringify(lesson)) });
  await lab.open(undefined, "#lessons");
  await choose({ title: "Mine", stpes: steps });
  await expect(page.getByText('stpes: unknown key. Did you mean "steps"?')).toBeVisible();
  await choose({ title: "Mine", steps });
  await expect(drawerOf(page)).toBeVisible();

  await page.reload();
  await expect(drawerOf(page)).toContainText("<b>Bold</b><img src=x onerror=alert(1)>");
  await expect(drawerOf(page).locator("img, b, [href^=javascript]")).toHaveCount(0);
  await lab.press("More about this lesson");
  await page.getByRole("menuitem", { name: "Check its numbers" }).click();
  await expect(page.getByText('Step 1: "3" is not borne out: nodes gives 12.')).toBeVisible();

  await page.goto(`${lab.address}#lesson=greddy`);
  await expect(page.getByText('Did you mean "greedy"?')).toBeVisible();
  await page.goto(`${lab.address}#lesson=interpolation&step=3`);
  await expect(drawerOf(page)).toContainText("A kink spoils it");
  await lab.press("More about this lesson");
  await page.getByRole("menuitem", { name: "Leave, and keep this scene" }).click();
  expect((await lab.scene()).title).toBe("Interpolating a wave");
  await lab.press("Undo");
  await expect(page.getByRole("banner")).toContainText("Franke");
});
