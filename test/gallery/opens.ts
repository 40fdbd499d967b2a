import { expect } from "vitest";
import { papers } from "../../src/gallery/index.ts";
import { solve } from "../../src/index.ts";

/** Every third paper's first scene that is not slow. The slow tests open all others. */
export const sample = papers
  .filter((_, k) => k % 3 === 0)
  .flatMap(({ examples }) => examples.find(({ kind, slow }) => kind === "scene" && !slow) ?? []);

export async function expectOpensAsDeclared({ id, scene, warns = [] }) {
  const { status, warnings } = await solve(JSON.parse(JSON.stringify(scene())));
  expect(
    warnings.map(({ code }) => code),
    id,
  ).toEqual(warns);
  expect(status, id).toBe(warns.some((code) => ["large-error", "unconfirmed"].includes(code)) ? "unreliable" : "ok");
}
