import { expect, square, test } from "./lab.ts";

test("a polygon is drawn and reshaped, and the surface keeps to it", async ({ lab }) => {
  await lab.open(square);
  await lab.press("Draw a polygon");
  for (const corner of [
    [0, 0],
    [1, 0],
    [0, 1],
    [0, 0],
  ] as [number, number][])
    await lab.drag(corner);
  await lab.settled();
  expect((await lab.scene()).domain.vertices).toHaveLength(3);
  const reach = async () => {
    const [x, y] = await Promise.all(["x", "y"].map((axis) => lab.plotted("Plot of the solution", axis)));
    return Math.max(...x.map((value, i) => value + y[i]));
  };
  await expect.poll(reach).toBeCloseTo(1, 1.5);
  await lab.drag([0.5, 0.5], [0.8, 0.8]);
  expect((await lab.scene()).domain.vertices).toHaveLength(4);
  await expect.poll(reach).toBeCloseTo(1.6, 1.3);
});
