import { describe, expect, it } from "vitest";
import { complete } from "../../src/core/task.ts";
import { papers } from "../../src/gallery/index.ts";
import { boundText, caseName } from "../../src/gallery/judge.ts";
import { verifyCase } from "../../src/gallery/verify.ts";

/** Cases that are quick enough for `meshless verify`, but left to the slow tests. Others of their examples stay. */
const dearCases = [
  /^ling2016-ex4\.2, 101 x 101/,
  /^ling2016-ex4\.3, .*(c = 0\.5|random, a = [24])$/,
  /^ling2009-ex1, .*116 x 116/,
  /^ling2009-ex2, 49 x 49/,
  /all nodes as support, 14 x 14/,
  /the four metals/,
  /worst of \w+ draws/,
  /21 x 5 to 61 x 13, jitter/,
];

/** Recomputes the figures of the slow cases, or of the others. */
export function checkFigures({ slow }) {
  const cases = papers.flatMap((paper) =>
    paper.cases
      .filter((of) => (of.slow || dearCases.some((name) => name.test(caseName(of)))) === slow)
      .map((of) => [caseName(of), paper, of]),
  );
  describe.each(cases)("%s", (_, paper, of) => {
    let rows;
    // A figure with a diagnosis is an expected failure: once it is met, the diagnosis has to go.
    it.each(
      of.figures.map((figure, k) => [
        figure.quantity,
        figure.diagnosis ? "is known to miss" : "is",
        boundText(figure.accept),
        k,
      ]),
    )("%s %s %s", (...[, , , k]) => {
      rows ??= complete(verifyCase(paper.id, of));
      expect(rows[k].met, `computed ${rows[k].computed}`).toBe(!of.figures[k].diagnosis);
    });
  });
}
