import { packScene } from "../../src/io/link.ts";
import { expect, line, test } from "./lab.ts";

test("a link to 50,000 nodes is refused, the kernel's formula shows, and so does each side's condition", async ({
  lab,
  page,
}) => {
  const show = (scene) => page.goto(`${lab.address}#scene=${packScene(scene)}`);
  await show({ ...line, nodes: { type: "halton", count: 50_000 } });
  await expect(lab.verdict).toContainText(/20 GB.*rbf-fd/);

  await show({ ...line, method: { kernel: "gaussian", epsilon: 2 } });
  await expect(page.locator(".shape-control .formula annotation")).toContainText(String.raw`e^{-(\varepsilon r)^2}`);

  await show({
    // prettier-ignore
    domain: { type: "polygon", vertices: [[0, 0], [2, 0], [2, 1], [1, 1], [1, 2], [0, 2]] },
    equations: ["lap(u) = 1"],
    boundary: [{ where: "y == 0", conditions: ["dn(u) = 0"] }, { conditions: ["u = 0"] }],
    nodes: { type: "halton", count: 150 },
    method: { epsilon: 2 },
  });
  await expect(page.getByRole("list", { name: "Legend" })).toContainText(/dn\(u\) = 0.*u = 0/);
});
