import { GifReader } from "omggif";
import { PNG } from "pngjs";
import { expect, test } from "./lab.ts";

const names = ["=1+1</text><script>alert(1)</script>", `<a href="x">$\\pi$</a> &lt;\u0001`];
const points = Array.from({ length: 9 }, (_, k) => [k]);
const scene = {
  data: { points, values: points.map(([x]) => Math.sin(x)), names },
  method: { kernel: "gaussian", epsilon: 0.5, solver: "f-greedy", maxCenters: 3 },
};

/** The pixels in the color of the computed curve. */
function curveIn(rgba: Uint8Array): number[] {
  const isCurve = (at: number) => [0, 114, 178].every((level, k) => Math.abs(rgba[4 * at + k] - level) < 12);
  return Array.from({ length: rgba.length / 4 }, (_, at) => at).filter(isCurve);
}

test("figures, an animation and tables read back, and a column's name stays text in all of them", async ({
  lab,
  page,
}) => {
  await lab.open(scene);
  await expect(page.getByRole("figure", { name: "Plot of the solution" }).locator(".xtitle")).toHaveText(names[0]);

  await lab.press("Export");
  await page.getByRole("menuitem", { name: "Figure" }).click();
  const png = PNG.sync.read(await lab.downloaded(() => lab.press("Save PNG")));
  expect([png.width, png.height]).toEqual([1920, 1440]);
  expect(curveIn(png.data).length).toBeGreaterThan(10_000);
  const svg = String(await lab.downloaded(() => lab.press("Save SVG")));
  const read = await page.evaluate((text) => {
    const file = new DOMParser().parseFromString(text, "image/svg+xml");
    const all = (selector: string) => [...file.querySelectorAll(selector)].map((element) => element.textContent);
    return {
      faults: all("parsererror, script, a"),
      titles: all(".xtitle, .ytitle"),
      points: all(".trace .point").length,
    };
  }, svg);
  expect(read).toEqual({ faults: [], titles: [names[0], names[1].replace("\u0001", " ")], points: 9 });
  await page.keyboard.press("Escape");

  await lab.press("Export");
  const gif = new GifReader(await lab.downloaded(() => page.getByRole("menuitem", { name: "Animation" }).click()));
  const curves = Array.from({ length: gif.numFrames() }, (_, k) => {
    const rgba = new Uint8Array(4 * gif.width * gif.height);
    gif.decodeAndBlitFrameRGBA(k, rgba);
    return curveIn(rgba).filter((at) => at % gif.width > gif.width / 2);
  });
  // Three steps, each with its own curve, and the result.
  expect(curves.map((curve) => curve.length > 500)).toEqual([true, true, true, true]);
  expect(new Set(curves.slice(0, 3).map(String)).size).toBe(3);
  await expect(page.getByTestId("place")).toContainText("Result");

  expect(await lab.exported("Values at the nodes")).toMatch(/^"'=1\+1/);
  expect(await lab.exported("Results")).toContain("Columns chosen & $3$");
  expect(await lab.exported("Matrix (")).toMatch(/^%%MatrixMarket matrix array real general\n%.*\n9 9\n1\n/);
  await page.getByRole("tab", { name: "Sweep" }).click();
  await expect(page.locator(".study-picture")).toHaveAttribute("data-state", "done");
  const [table, rows] = [
    await lab.downloaded(() => lab.press("Download as LaTeX")),
    await lab.downloaded(() => lab.press("Download as CSV")),
  ];
  expect(String(table)).toContain(String.raw`$\varepsilon$ & `);
  expect(String(table).match(/\\\\\n/g)).toHaveLength(String(rows).trim().split("\n").length);
});
