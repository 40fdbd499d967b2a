import { writeFileSync } from "node:fs";
import { afterAll, describe, expect, it } from "vitest";
import { methodCatalog } from "../../src/core/scene/methods/catalog.ts";
import { Refusal, solve } from "../../src/index.ts";
import { problems } from "./problems.ts";

// With SUITABILITY set to a path, the table of docs/suitability.md is written there.

const cells = new Map(methodCatalog.map(({ name }) => [name, problems.map(() => "")]));

describe.each(problems.map(([title, scene], k) => [title, scene, k]))("%s", (_, scene, k) => {
  it.each([...cells.keys()])("by %s is accurate, unreliable or refused", async (name) => {
    const result = await solve({ ...scene, method: { name } }).catch((error) => error);
    if (result instanceof Error) {
      if (!(result instanceof Refusal)) throw result;
      cells.get(name)[k] = "–";
      return;
    }
    const share = result.error.u.max / result.estimate.u.size;
    cells.get(name)[k] =
      result.status === "ok" ? String(Math.min(15, Math.floor(-Math.log10(share)))) : share > 0.05 ? "✗" : "?";
    expect(result.status === "ok" && !(share <= 0.05), `off by ${share} of its size: ${result.verdict}`).toBe(false);
  });
});

afterAll(() => {
  if (!process.env.SUITABILITY) return;
  const letters = problems.map((_, k) => String.fromCharCode(65 + k));
  const rows = [
    ["Method", ...letters],
    ["-", ...letters.map(() => "-")],
    ...[...cells].map(([name, row]) => [`\`${name}\``, ...row]),
  ];
  writeFileSync(process.env.SUITABILITY, rows.map((row) => `| ${row.join(" | ")} |\n`).join(""));
});
