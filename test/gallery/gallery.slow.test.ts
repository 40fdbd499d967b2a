import { it } from "vitest";
import { examples } from "../../src/gallery/index.ts";
import { expectOpensAsDeclared, sample } from "./opens.ts";

it.each(examples.filter(({ id, kind }) => kind === "scene" && !sample.some((taken) => taken.id === id)))(
  "opens $id with only the warnings that it declares",
  (example) => expectOpensAsDeclared(example),
  900_000,
);
