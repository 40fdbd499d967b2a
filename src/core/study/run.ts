import { difference, rootMeanSquare } from "../linalg/vector.ts";
import { Refusal } from "../refusal.ts";
import { hasLeaveOneOut, leaveOneOut } from "../scene/diagnosis/leave-one-out.ts";
import { normsOf, normsOfRole, residualsOf } from "../scene/diagnosis/residuals.ts";
import { type Survey, surveyOf } from "../scene/diagnosis/survey.ts";
import { fit } from "../scene/fit.ts";
import { isSmoothed } from "../scene/methods/choices.ts";
import { typicalEpsilon } from "../scene/methods/method.ts";
import type { Solution } from "../scene/solution.ts";
import { measuresOf } from "../scene/measures.ts";
import { buildModel } from "../scene/build-model.ts";
import type { Model } from "../scene/model.ts";
import { parseScene } from "../scene/parse-scene.ts";
import type { Norms } from "../scene/result.ts";
import type { Scene } from "../scene/schema.ts";
import { canCrossValidate } from "../scene/tuning/criteria.ts";
import { findSolver } from "../solvers/catalog.ts";
import { crossValidate } from "../solvers/cross-validation.ts";
import { illConditioned, type Solver } from "../solvers/solver.ts";
import type { Task } from "../task.ts";
import { fieldValues } from "../trial/trial-function.ts";

/** The figures of one run of a study. They equal those of `solve`, which also pays for a verdict. */
export interface Run {
  nodes: number;
  /** The step of a grid with as many nodes. */
  spacing: number;
  /** The median, if each center has its own. */
  epsilon: number;
  condition: number;
  /** The condition number is past what the arithmetic in use can carry, or RBF-QR has left its range. */
  isRuledByRounding: boolean;
  selected?: number;
  /** Of the field that has the largest. */
  error?: Norms;
  /** Of the equations between the nodes, if there is no exact solution. */
  residual?: Norms;
  /** Only where there is neither an error nor a residual. */
  misfit?: Norms;
  leaveOneOut?: number;
  measures: Record<string, number>;
  /** For the solve, with any search for settings. */
  milliseconds: number;
}

export type RunOutcome = { run: Run } | { failure: string };

/** Beyond this, leave-one-out would triple the time of a run that is slow already. It can still be asked for by `report`. */
const mostNodesLeftOut = 3000;

// A sweep of a method's setting uses the same nodes again and again.
let latest: { description: string; model: Model; survey?: Survey } | undefined;

function prepared(scene: Scene): NonNullable<typeof latest> {
  // The model reads no more of the time and the method than this.
  const { name, solver } = scene.method ?? {};
  const description = JSON.stringify({
    ...scene,
    time: Boolean(scene.time),
    method: [name, solver, isSmoothed(scene)],
  });
  if (latest?.description !== description) latest = { description, model: buildModel(scene) };
  return latest;
}

/** LU that finds the leave-one-out errors from the factors it has anyway. */
function crossValidatingLu(nodes: number, report: (rms: number) => void): Solver {
  const plain = findSolver("auto");
  return {
    ...plain,
    *solve(system, options) {
      const found = yield* crossValidate(system, nodes);
      if (!found) return yield* plain.solve(system, options);
      // With as many polynomials as nodes, none can be spared.
      if (system.rows < 2 * nodes) report(rootMeanSquare(found.errors));
      return { coefficients: found.coefficients, condition: found.condition, solver: "lu", warnings: [] };
    },
  };
}

function accuracyOf(solution: Solution, survey: () => Survey): Pick<Run, "error" | "residual" | "misfit"> {
  const { problem, values } = solution.model;
  if (problem.exact.some(Boolean)) {
    const errors = survey().errorsOf(fieldValues(solution, problem.exact.length, survey().points));
    return { error: errors.filter((norms) => norms !== undefined).reduce((a, b) => (b.max > a.max ? b : a)) };
  }
  const { form } = solution.discretization;
  if (values) return { misfit: normsOf(difference(form.apply(solution), form.rightSide)) };
  // Fundamental solutions meet the equation exactly, and all their error comes from the boundary.
  const role = form.groups.some((group) => group.role === "equation") ? "equation" : "boundary";
  return { residual: normsOfRole(residualsOf(survey().between, solution), role) };
}

/** Double-double and RBF-QR say themselves when they have left their range. */
function isRuledByRounding({ model, outcome, warnings }: Solution): boolean {
  if (warnings.some(({ code }) => code === "beyond-double-double" || code === "beyond-rbf-qr")) return true;
  const isDouble = (model.scene.method?.precision ?? "double") === "double";
  return isDouble && !outcome.selection && outcome.condition > illConditioned;
}

function* measure(scene: Scene): Task<Run> {
  const cached = prepared(scene);
  const model = { ...cached.model, scene };
  const { solver = "auto", precision = "double" } = scene.method ?? {};
  const isPlain = precision === "double" && ["auto", "lu"].includes(solver);
  const wantsLeaveOneOut =
    canCrossValidate(model) && (model.nodes.count <= mostNodesLeftOut || scene.report?.includes("leaveOneOut"));

  let rms: number | undefined;
  const started = performance.now();
  const solution = yield* fit(
    model,
    wantsLeaveOneOut && isPlain ? { solver: crossValidatingLu(model.nodes.count, (found) => (rms = found)) } : {},
  );
  const milliseconds = performance.now() - started;
  if (solution.trouble) throw new Refusal(scene.time ? "time" : "equations", solution.trouble.message);
  const { outcome, discretization } = solution;
  if (wantsLeaveOneOut && !isPlain && hasLeaveOneOut(solution)) {
    const found = yield* leaveOneOut(solution);
    if (found && found.condition <= illConditioned) rms = found.rms;
  }

  const { nodes, domain } = solution.model;
  const survey =
    nodes === model.nodes && !scene.time ? () => (cached.survey ??= surveyOf(model)) : () => surveyOf(solution.model);
  const { epsilon } = discretization;
  return {
    nodes: nodes.count,
    spacing: domain.spacingFor(nodes.count),
    epsilon: typicalEpsilon(epsilon),
    condition: outcome.condition,
    isRuledByRounding: isRuledByRounding(solution),
    selected: outcome.selection?.columns.length ?? solution.report?.selected,
    ...accuracyOf(solution, survey),
    leaveOneOut: Number.isFinite(rms) ? rms : undefined,
    measures: measuresOf(solution),
    milliseconds,
  };
}

/** Solves one scene of a study. A refusal is an outcome like any other, so that it leaves a gap and not an end. */
export function* studyRun(scene: unknown): Task<RunOutcome> {
  try {
    return { run: yield* measure(parseScene(scene)) };
  } catch (error) {
    if (error instanceof Refusal) return { failure: error.message };
    throw error;
  }
}
