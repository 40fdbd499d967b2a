import { it } from "vitest";
import { examples } from "../../src/gallery/index.ts";
import { expectOpensAsDeclared } from "./opens.ts";

it("opens each slow scene with only the warnings that it declares", { timeout: 900_000 }, async () => {
  for (const example of examples.filter(({ slow }) => slow)) await expectOpensAsDeclared(example);
});
