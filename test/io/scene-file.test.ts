import fc from "fast-check";
import { expect, test } from "vitest";
import { parseJson } from "../../src/io/json.ts";
import { readScene } from "../../src/io/scene-file.ts";

test("reads UTF-16, and warns of a code page", () => {
  const [text, warnings] = ['{"title": "Café"}', []];
  for (const encoding of ["utf16le", "latin1"])
    expect(readScene(Buffer.from(text, encoding), "a", ({ code }) => warnings.push(code))).toEqual({ title: "Café" });
  expect(warnings).toEqual(["code-page"]);
});

test.each([
  ['{\r\n "title": "a",\r\n}', /line 3, column 1: remove the comma/],
  ["{'title': 1}", /column 2: text needs straight double quotes/],
  ['{"target": 1 "title": ""}', /column 14: expected a comma/],
  ['{"target": 1, "target": 2}', /given twice/],
  ['{"probes": [[1]', /ends before its closing \]/],
  ['{"titel": ""}', /Did you mean "title"/],
])("refuses %j", (text, message) => {
  expect(() => readScene(text)).toThrow(message);
});

test("takes any valid JSON", () => {
  const property = fc.property(fc.json(), (text) => void expect(parseJson(text, "a")).toEqual(JSON.parse(text)));
  fc.assert(property, { seed: 1, numRuns: 500 });
});
