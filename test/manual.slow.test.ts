import { expect, it, vi } from "vitest";
import * as library from "../src/index.ts";
import { pages } from "./manual-pages.ts";

const blocksIn = (language) =>
  [...pages].flatMap(([path, page]) =>
    [...page.matchAll(new RegExp("```(?:" + language + ")\\n(.+?)```", "gs"))].map(([, text], k) => [
      path,
      k + 1,
      text,
    ]),
  );

const scenes = blocksIn("json").filter(([, , text]) => /"(equations|target|data)"/.test(text));
const programs = blocksIn("js|ts").filter(([, , text]) => text.includes('from "meshless-lab"'));

it("finds the manual's examples", () => {
  expect(scenes.length).toBeGreaterThan(10);
  expect(programs.length).toBeGreaterThan(1);
});

it.each(scenes)("%s: scene %d is solved", async (_page, _k, text) => {
  const { status, verdict } = await library.solve(JSON.parse(text));
  expect(status, verdict).toBe("ok");
});

it.each(programs)("%s: program %d runs", async (_page, _k, text) => {
  const code = text.replace(/import (\{.+?\}) from "meshless-lab";/, "const $1 = globalThis.meshlessLab;");
  vi.stubGlobal("meshlessLab", library);
  const log = vi.spyOn(console, "log").mockImplementation(() => {});
  await import(/* @vite-ignore */ `data:text/javascript,${encodeURIComponent(code)}`);
  expect(log.mock.calls.flat().join(" ")).not.toMatch(/NaN|undefined|nreliable/);
  log.mockRestore();
  vi.unstubAllGlobals();
});
