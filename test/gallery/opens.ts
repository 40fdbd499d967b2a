import { expect } from "vitest";
import { solve } from "../../src/index.ts";

export async function expectOpensAsDeclared({ id, scene, warns = [] }) {
  const { status, warnings } = await solve(JSON.parse(JSON.stringify(scene())));
  expect(
    warnings.map(({ code }) => code),
    id,
  ).toEqual(warns);
  expect(status, id).toBe(warns.includes("large-error") ? "unreliable" : "ok");
}
