import { Refusal, type Warning } from "../../refusal.ts";
import { illConditioned, type Solver } from "../../solvers/solver.ts";
import type { Task } from "../../task.ts";
import type { TrialFunction } from "../../trial/trial-function.ts";
import { brief } from "../../words.ts";
import type { MeasureNeeds } from "../measures.ts";
import { hasFreeEpsilon } from "../methods/choices.ts";
import type { Model } from "../model.ts";
import type { Solution } from "../solution.ts";
import { Evolution } from "../time/evolution.ts";
import { type Frame, type History, modelAt } from "../time/history.ts";
import { prismOf, sliceOf } from "../time/space-time.ts";
import type { Discrete } from "./discrete.ts";
import { examineGeneral } from "./examine.ts";
import { solveSteady } from "./steady.ts";

function solutionOf(discrete: Discrete, trial: TrialFunction, solver: string, given: number): Solution {
  const discretization = discrete.discretization(trial);
  const condition = Math.min(Math.max(given, discretization.local?.condition ?? 0), Number.MAX_VALUE);
  const message = `The condition number is about ${brief(condition, 1)}, so rounding rules the coefficients. The solution may still be good: judge it by its error.`;
  const warnings: Warning[] =
    condition > illConditioned && given < Infinity && !solver.endsWith("greedy")
      ? [{ code: "ill-conditioned", message }]
      : [];
  return {
    ...trial,
    model: discrete.model,
    discretization,
    outcome: { coefficients: trial.coefficients, condition, solver, warnings },
    tuned: {},
    warnings: [...discretization.warnings, ...warnings],
  };
}

function* fitSteady(model: Model, solver: Solver, held?: number): Task<Solution> {
  const found = yield* solveSteady(model, solver, undefined, held);
  const { discrete, iterations, path, trouble, linearization } = found;
  const solution = solutionOf(discrete, discrete.trial([found.coefficients]), found.solver, found.condition);
  const { epsilon } = discrete.model.scene.method ?? {};
  const isSearched = typeof epsilon === "number" && (model.scene.method?.epsilon ?? "auto") === "auto";
  const count = iterations.filter((_, k) => k > 0 && iterations[k].parameter === iterations[k - 1].parameter).length;
  return {
    ...solution,
    tuned: isSearched ? { epsilon } : {},
    trouble,
    iterations: discrete.system.isAffine ? undefined : { steps: iterations, path },
    examine: () => examineGeneral(discrete.model, solution, trouble),
    report: {
      ...(!discrete.system.isAffine && {
        iterations: { count, converged: !trouble, residual: iterations.at(-1)!.residual },
      }),
      ...(linearization?.columns && { selected: linearization.columns.length }),
    },
  };
}

/** The same solution at the time of one of its frames. */
export function solutionAt(solution: Solution, frame: Frame): Solution {
  const { space, coefficients, time } = frame;
  return { ...solution, space, coefficients, time, model: modelAt(frame) };
}

function withHistory(solution: Solution, history: History): Solution {
  const { frames, scheme, steps, factorizations, shortestStep, longestStep } = history;
  const last = frames.at(-1)!;
  const model = modelAt(last);
  return {
    ...solutionAt(solution, last),
    run: history,
    examine: () => examineGeneral(model, last, solution.trouble, history),
    report: {
      ...solution.report,
      ...(last.columns && { selected: last.columns.length }),
      time: {
        reached: last.time,
        scheme,
        steps,
        factorizations,
        shortestStep: Math.min(shortestStep, longestStep),
        longestStep,
      },
    },
  };
}

/** A run as far as it has come. */
export function solutionOfRun(run: Evolution): Solution {
  const { linearization, discrete, frame } = run;
  const solution = solutionOf(discrete, frame, linearization?.solver ?? "none", linearization?.condition() ?? Infinity);
  return withHistory(
    { ...solution, trouble: run.stop, warnings: [...solution.warnings, ...run.warnings] },
    run.history,
  );
}

function* fitRun(model: Model, solver: Solver, { stops, readsFrames }: MeasureNeeds): Task<Solution> {
  const run = yield* Evolution.start(model, { solver, stops, frames: readsFrames ? 20_000 : undefined });
  for (;;) {
    yield { stage: "Stepping in time", fraction: run.time / run.plan.spec.end };
    if (run.isDone) return solutionOfRun(run);
    yield* run.step();
  }
}

const slices = 100;

function* fitSpaceTime(model: Model, solver: Solver, { stops }: MeasureNeeds, held?: number): Task<Solution> {
  const prism = prismOf(model);
  const inner = yield* fitSteady(prism.model, solver, held);
  const { end, stops: own = [] } = model.scene.time!;
  const even = Array.from({ length: slices + 1 }, (_, k) => (k * end) / slices);
  const times = [...new Set([...even.slice(0, -1), ...own, ...stops, end])]
    .filter((time) => time <= end)
    .toSorted((a, b) => a - b);
  const frames = times.map((time, k) => sliceOf(model, prism, inner, time, k, time - (times[k - 1] ?? 0)));
  const spaceTime = { length: prism.length, model: inner.model, trial: inner };
  const levels = prism.model.nodes.count / model.nodes.count - 1;
  const history = {
    scheme: "space-time",
    frames,
    steps: levels,
    factorizations: 1,
    shortestStep: end / levels,
    longestStep: end / levels,
    spaceTime,
  };
  const { form } = inner.discretization;
  const discretization = { ...inner.discretization, form: { ...form, apply: () => form.apply(inner) } };
  return withHistory({ ...inner, discretization }, history);
}

/** Fits whatever is more than one linear system: a nonlinear problem, one with scalars or a periodic box, or a run in time. */
export function fitGeneral(model: Model, solver: Solver, needs: MeasureNeeds, held?: number): Task<Solution> {
  const { time } = model.scene;
  if (!time) return fitSteady(model, solver, held);
  if (time.scheme === "space-time") return fitSpaceTime(model, solver, needs, held);
  if (hasFreeEpsilon(model.scene))
    throw new Refusal("method.epsilon", 'epsilon cannot be an unknown of a run in time. Use "auto".');
  return fitRun(model, solver, needs);
}
