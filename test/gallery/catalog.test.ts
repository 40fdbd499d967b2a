import katex from "katex";
import { readFileSync } from "node:fs";
import Papa from "papaparse";
import { describe, expect, it } from "vitest";
import { subjectOf } from "../../scripts/thumbnails/subject.ts";
import { sceneSvg } from "../../scripts/thumbnails/svg.ts";
import { findListings, listings } from "../../src/gallery/catalog.ts";
import { findExample, papers } from "../../src/gallery/index.ts";

const ids = (filter) => findListings(filter).map(({ example }) => example.id);

describe("the catalog", () => {
  it("finds by a word's beginning, an author, a kernel or a near miss", () => {
    expect(ids({ query: "cyclid" })).toEqual(["ling2016-ex4.5"]);
    expect(ids({ query: "schaback cube" })).toEqual(["ling2009-ex3"]);
    expect(ids({ query: "thin plate spline" })).toContain("interp-pins");
    expect(ids({ query: "helmholz" })).toContain("helmholtz-sources");
    expect(ids({ query: "zzzz (" })).toEqual([]);
  });

  it("combines its filters", () => {
    expect(ids({ paper: "ling2016", topic: "three dimensions" })).toEqual(["ling2016-ex4.5"]);
    expect(ids({ paper: "liu2005", method: "Linearly conforming PIM", query: "wheel" })).toEqual(["liu2005-ex3.5"]);
    expect(ids({ paper: "liu2005", topic: "interpolation" })).toEqual([]);
    expect(listings.filter(({ topics, methods }) => topics.length === 0 || methods.length === 0)).toEqual([]);
  });

  it.each(papers.filter(({ citation }) => citation))("explains $id, with TeX that can be typeset", (paper) => {
    expect(paper.method.length).toBeGreaterThan(200);
    for (const text of [paper.method, ...(paper.misprints ?? [])])
      for (const [, tex] of text.matchAll(/\$\$?([^$]+)\$\$?/g)) katex.renderToString(tex);
  });
});

describe("the real data", () => {
  const read = (path) => readFileSync(`node_modules/vega-datasets/${path}`, "utf8");
  const licenceOf = (path) =>
    JSON.parse(read("datapackage.json")).resources.find((resource) => resource.path === path).licenses[0].name;

  it("are the published carbon dioxide values", () => {
    const { points, values } = findExample("mauna-loa").scene().data;
    const dated = points.map(([year], k) => [
      `${Math.floor(year)}-${String(Math.ceil(12 * (year % 1))).padStart(2, "0")}-01`,
      values[k],
    ]);
    const rows = Papa.parse(read("data/co2-concentration.csv")).data.filter(([date]) => date && date < "1968");
    expect(dated).toEqual(rows.map(([date, ppm]) => [date, Number(ppm)]));
    expect(licenceOf("co2-concentration.csv")).toBe("CC-BY-4.0");
  });

  it("are the published precipitation", () => {
    const { points, values } = findExample("australian-rain").scene().data;
    const { width, translate, values: grid } = JSON.parse(read("data/annual-precip.json"));
    expect(values).toEqual(points.map(([east, north]) => grid[(translate[1] - north) * width + east - translate[0]]));
    expect(licenceOf("annual-precip.json")).toBe("other-pd");
  });
});

it("draws a thumbnail from the computed solution, high values upwards", () => {
  const scene = {
    domain: { type: "box", min: [0], max: [1] },
    equations: ["u_xx = 0"],
    boundary: [{ conditions: ["u = x"] }],
    nodes: { type: "grid", count: 9 },
  };
  const subject = subjectOf(scene, false);
  subject.values.forEach((value, i) => expect(value).toBeCloseTo(subject.mesh.vertices.axes[0][i], 3));
  const [left, bottom, ...moves] = /d="([^"]+)"/.exec(sceneSvg(subject))[1].match(/-?\d+/g).map(Number);
  const total = (axis) => moves.filter((_, k) => k % 2 === axis).reduce((a, b) => a + b);
  expect([left, bottom, left + total(0), bottom + total(1)]).toEqual([20, 300, 620, 30]);
});

it("draws a slow run from its exact solution at the end", () => {
  const scene = {
    domain: { type: "box", min: [0], max: [1] },
    equations: ["u_t = u_xx + 1"],
    boundary: [{ conditions: ["u = t"] }],
    exact: { u: "t" },
    time: { end: 7 },
  };
  expect([...new Set(subjectOf(scene, true).values)]).toEqual([7]);
});
