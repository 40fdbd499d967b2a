import { toList, toPoints } from "../core/geometry/points.ts";
import { maxAbs } from "../core/linalg/vector.ts";
import { Refusal } from "../core/refusal.ts";
import { fit } from "../core/scene/fit.ts";
import { measuresOf } from "../core/scene/measures.ts";
import { buildModel } from "../core/scene/build-model.ts";
import { parseScene } from "../core/scene/parse-scene.ts";
import type { Scene } from "../core/scene/schema.ts";
import { isGreedyProgress } from "../core/solvers/greedy/selection.ts";
import { spectrumOfSolution } from "../core/study/spectrum.ts";
import { mapSteps, type Progress, type Task } from "../core/task.ts";
import { fieldValues } from "../core/trial/trial-function.ts";
import { suggestion } from "../core/words.ts";
import { papers } from "./index.ts";
import { caseName, judge } from "./judge.ts";
import { solveMatrix } from "./matrix.ts";
import type { Case, MatrixProblem, Outcome, Paper, VerifiedFigure } from "./types.ts";

/** The stage names the case, and the fraction is that of the whole run. */
export interface VerifyProgress extends Progress {
  /** The figures of a case that has just finished. */
  figures?: VerifiedFigure[];
}

export interface VerifyOptions {
  /** All papers if absent. */
  paper?: string;
  slow?: boolean;
}

/** No figure needs the verdict, which can cost more than the solve, so it is left out. */
function* sceneOutcome(scene: Scene): Task<Outcome> {
  const steps: Outcome["steps"] = [];
  const solution = yield* mapSteps(fit(buildModel(parseScene(scene))), (progress) => {
    if (isGreedyProgress(progress)) {
      const { residual, drivers } = progress.step;
      steps.push({ residual, powerBefore: drivers.power && maxAbs(drivers.power) });
    }
    return progress;
  });
  const { model, outcome } = solution;
  return {
    rows: [...(outcome.selection?.rows ?? [])],
    columns: [...(outcome.selection?.columns ?? [])],
    steps,
    solution,
    spectrum: () => spectrumOfSolution(solution),
    nodes: toList(model.nodes),
    measures: measuresOf(solution),
    valuesAt: (points) => fieldValues(solution, 1, toPoints(points, model.domain.dimension))[0],
  };
}

const blank: Outcome = {
  rows: [],
  columns: [],
  steps: [],
  measures: {},
  nodes: [],
  valuesAt: () => {
    throw new TypeError("This outcome has no field.");
  },
};

function* matrixOutcome(problem: MatrixProblem): Task<Outcome> {
  const { selection, measures } = yield* solveMatrix(problem);
  return { ...blank, rows: selection.rows, columns: selection.columns, measures };
}

export function* verifyCase(paper: string, of: Case): Task<VerifiedFigure[]> {
  const outcomes: Outcome[] = [];
  for (const variant of of.variants()) {
    try {
      outcomes.push(yield* "matrix" in variant ? matrixOutcome(variant) : sceneOutcome(variant));
    } catch (error) {
      if (!(error instanceof Refusal && error.key === of.refusedAt)) throw error;
      outcomes.push({ ...blank, refused: true });
    }
  }
  return of.figures.map((figure) => judge(paper, of, figure, figure.read(...outcomes)));
}

function papersWithFigures(id?: string): Paper[] {
  const known = papers.filter(({ cases }) => cases.length > 0);
  const chosen = known.filter((paper) => id === undefined || paper.id === id);
  if (chosen.length > 0) return chosen;
  const ids = known.map((paper) => paper.id);
  throw new Refusal("paper", `there are figures for ${ids.join(", ")}, but not for "${id}".${suggestion(id!, ids)}`);
}

/** Recomputes the figures, and reports each case as it finishes. */
export function* verify({ paper, slow }: VerifyOptions = {}): Task<VerifiedFigure[], VerifyProgress> {
  const queue = papersWithFigures(paper).flatMap(({ id, cases }) =>
    cases.filter((of) => slow || !of.slow).map((of) => ({ id, of })),
  );
  const all: VerifiedFigure[] = [];
  for (const [done, { id, of }] of queue.entries()) {
    const progress = { stage: caseName(of), fraction: done / queue.length };
    yield progress;
    const figures = yield* mapSteps(verifyCase(id, of), () => progress);
    all.push(...figures);
    yield { ...progress, fraction: (done + 1) / queue.length, figures };
  }
  return all;
}
