import { describe, expect, it } from "vitest";
import { buildModel } from "../../src/core/scene/build-model.ts";
import { complete } from "../../src/core/task.ts";
import { atMost, between, within } from "../../src/gallery/figures.ts";
import { examples, findExample, papers } from "../../src/gallery/index.ts";
import { boundText, caseName, isInside, judge } from "../../src/gallery/judge.ts";
import { seriesSolution } from "../../src/gallery/ling2009/series.ts";
import { cyclidePoints } from "../../src/gallery/ling2016/cyclide.ts";
import { solveMatrix } from "../../src/gallery/matrix.ts";
import { verify } from "../../src/gallery/verify.ts";
import { parseScene } from "../../src/index.ts";
import { expectOpensAsDeclared, sample } from "./opens.ts";

const cases = papers.flatMap((paper) => paper.cases);

describe("the gallery", () => {
  it("has at least ninety scenes", () => {
    expect(examples.filter(({ kind }) => kind === "scene").length).toBeGreaterThanOrEqual(90);
  });

  it("names each example and case once, and ties each case to an example of its paper", () => {
    expect(new Set(examples.map(({ id }) => id)).size).toBe(examples.length);
    expect(new Set(cases.map(caseName)).size).toBe(cases.length);
    for (const paper of papers)
      for (const { example } of paper.cases) expect(findExample(example).paper).toBe(paper.id);
  });

  it("has bounds that admit the independent check", () => {
    for (const of of cases)
      for (const { reference, accept } of of.figures) expect(isInside(reference, accept), caseName(of)).toBe(true);
  });

  it.each(sample)("opens $id with only the warnings that it declares", (example) => expectOpensAsDeclared(example));

  it("hands out scenes that can be edited without harm", () => {
    findExample("ling2016-ex4.2").scene().domain.min[0] = 7;
    expect(findExample("ling2016-ex4.2").scene().domain.min).toEqual([-1, -1]);
  });

  it("judges a plain matrix by its misfit", () => {
    const problem = findExample("ling2016-ex1.1").problem();
    expect(complete(solveMatrix(problem))).toMatchObject({ status: "ok", selected: 2 });
    expect(complete(solveMatrix({ ...problem, rightSide: [1, -2, 1] })).status).toBe("unreliable");
  });

  it("puts the cyclide's surface points on its boundary", () => {
    expect([cyclidePoints(44, 22, 0.3).length, cyclidePoints(54, 28, 0.26).length]).toEqual([2747, 4263]);
    const { nodes } = buildModel(parseScene(findExample("ling2016-ex4.5").scene()));
    const onBoundary = nodes.normals[0].filter((_, i) => nodes.normals.some((axis) => axis[i] !== 0));
    expect([nodes.count, onBoundary.length]).toEqual([1382, 36 * 18]);
  });

  it("sums a series that takes the boundary values", () => {
    const values = seriesSolution([0, 0.5, 1], [0, -1, 1]);
    expect(values[0]).toBeCloseTo(0.473427, 6);
    [0, 1, 0.5625, 0, 0, 0, 0].forEach((value, k) => expect(values[k + 2]).toBeCloseTo(value, 7));
  });
});

describe("verifying", () => {
  const standing = (figure, computed, of = {}) => {
    const { met, reproducesPaper } = judge("", of, figure, computed);
    return [met, reproducesPaper];
  };

  it("tells reproducing the paper from matching the independent check", () => {
    const count = { published: 163, accept: between(150, 185) };
    expect(standing(count, 169)).toEqual([true, true]);
    expect(standing(count, 186)).toEqual([false, false]);
    expect(standing(count, NaN)).toEqual([false, false]);
    expect(standing(count, 169, { differsFromPaper: true })).toEqual([true, false]);
    expect(standing({ ...count, published: 813 }, 169)).toEqual([true, false]);
    expect(standing({ ...count, published: undefined }, 169)).toEqual([true, false]);
    expect(standing({ published: 1e-5, accept: atMost(2e-4) }, 2e-5)).toEqual([true, true]);
    expect(standing({ published: 1e-5, accept: atMost(2e-4) }, 7e-5)).toEqual([true, false]);
    expect(standing({ accept: atMost(1), diagnosis: "Known." }, 2)).toEqual([false, false]);
  });

  it("prints the two ends of a narrow bound apart", () => {
    expect(boundText(within(1e-9, 0.3447134472))).toBe("0.3447134462 to 0.3447134482");
  });

  it("streams the rows that it returns", () => {
    const steps = [...verify({ paper: "interpolation" })];
    expect(steps.flatMap(({ figures }) => figures ?? [])).toEqual(complete(verify({ paper: "interpolation" })));
    const fractions = steps.map(({ fraction }) => fraction);
    expect(fractions).toEqual(fractions.toSorted((a, b) => a - b));
    expect(fractions.at(-1)).toBe(1);
  });

  it("refuses an unknown paper", () => {
    expect(() => complete(verify({ paper: "ling2017" }))).toThrow(/Did you mean "ling2016"/);
  });
});
