import { papers } from "../../src/gallery/index.ts";
import { line, test } from "./lab.ts";
import { openEach } from "./walk.ts";

for (const { id, examples } of papers) {
  const quick = examples.filter(({ kind, slow }) => kind === "scene" && !slow);
  test(`${quick.length > 0 ? "every quick" : "the first"} scene of ${id} opens from its card`, async ({ lab }) => {
    test.setTimeout(900_000);
    await lab.open(line);
    await openEach(lab, quick.length > 0 ? quick : examples.slice(0, 1));
  });
}
