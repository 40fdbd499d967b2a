import { describe, expect, it } from "vitest";
import { complete } from "../../src/core/task.ts";
import { papers } from "../../src/gallery/index.ts";
import { boundText, caseName } from "../../src/gallery/judge.ts";
import { verifyCase } from "../../src/gallery/verify.ts";

const cases = papers.flatMap((paper) => paper.cases.filter(({ slow }) => !slow).map((of) => [caseName(of), paper, of]));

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
