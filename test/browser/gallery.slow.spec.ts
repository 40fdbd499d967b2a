import { papers } from "../../src/gallery/index.ts";
import { line, test } from "./lab.ts";
import { openEach } from "./walk.ts";

for (const { id, examples } of papers) {
  test(`every scene of ${id} that is not slow opens from its card`, async ({ lab }) => {
    test.setTimeout(900_000);
    await lab.open(line);
    await openEach(
      lab,
      examples.filter(({ kind, slow }) => kind === "scene" && !slow),
    );
  });
}
