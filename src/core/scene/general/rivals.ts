import { type Expression, postOrder, Uses } from "../../expression/tree.ts";
import type { Points } from "../../geometry/points.ts";
import { difference, maxAbs } from "../../linalg/vector.ts";
import { differentiatesJump } from "../../problem/flux.ts";
import { orderOfProblem, relationsOf } from "../../problem/problem.ts";
import { findSolver } from "../../solvers/catalog.ts";
import type { Task } from "../../task.ts";
import { fieldValues, type TrialFunction } from "../../trial/trial-function.ts";
import type { CheckPoints } from "../diagnosis/check-points.ts";
import type { Judge } from "../diagnosis/comparison.ts";
import { coarserNodes, finerNodes } from "../diagnosis/other-nodes.ts";
import { referenceNodes } from "../diagnosis/reference-nodes.ts";
import { manyUnknowns, splineOrder } from "../diagnosis/reference.ts";
import { solverOf } from "../methods/choices.ts";
import type { Model } from "../model.ts";
import { withoutSeams } from "../periodic.ts";
import type { MethodSpec, Scene } from "../schema.ts";
import { Evolution } from "../time/evolution.ts";
import { frameNearest, type History } from "../time/history.ts";
import { givenStart } from "../time/start.ts";
import { nodalSlots, type Values } from "./discrete.ts";
import { iterate, valuesOfTrial } from "./iterate.ts";

// Other solutions of a nonlinear or time-dependent problem, by other methods on other nodes, to judge one by.

/** Landing on a checkpoint costs a rival two factorizations, which repays in a long run, or one from noise. */
const [mostCheckpoints, stepsPerCheckpoint] = [8, 60];
/** A rival that is this far off at two checkpoints in a row has gone its own way, and need not be followed to the end. */
const lost = 0.25;
/** Beyond this many unknowns, a finer rival of a run with fixed steps halves them: error control would cost many times more. */
const mostControlled = 1000;
/** The share by which a rival's starting values are moved: far more than rounding, and far less than any tolerance. */
const nudge = 1e-10;

const noiseIn = (expressions: (Expression | undefined)[]): Expression[] =>
  postOrder(expressions.filter((expression) => expression !== undefined)).filter(
    (node) => node.kind === "apply" && node.operation === "noise",
  );

/** Error-controlled steps, unless the data are drawn anew at each step, which only the same steps can follow. */
function rivalTime({ scene, problem, scope, nodes }: Model, isFiner: boolean): Scene["time"] {
  const { end, step, scheme, sweeps, doubling, grading } = scene.time!;
  const isDrawn = noiseIn(relationsOf(problem).map(({ residual }) => residual)).some(({ uses }) => uses & Uses.time);
  if (isDrawn && step) return { end, step, scheme: "crank-nicolson", frames: 2 };
  const isDear = isFiner && problem.fields.length * nodes.count > mostControlled;
  if (isDear && step && scheme === "crank-nicolson" && !doubling && !grading)
    return { end, step: step / 2, scheme, sweeps: sweeps && Math.max(2, sweeps), frames: 2 };
  if (scope.usage.hasMemory) return { end, tolerance: 2e-4, frames: 2 };
  // Over many periods or a steep growth the first rival's own steps may be why it disagrees.
  const isStrict = isFiner && !isDear && (scheme ?? "adaptive") === "adaptive";
  return { end, step: end / 400, tolerance: isStrict ? 1e-5 : 1e-4, frames: 2 };
}

/** Moves starting values away from where a run ended. If rounding tipped it off an unstable state, a rival then falls the other way. */
function leaningAway(start: Values, end: Values): Values {
  return (field, points) => {
    const given = start(field, points);
    const reached = given && end(field, points);
    return given?.map((value, i) => {
      const way = reached![i] - value;
      return value - (nudge * Math.sign(way) * Math.min(Math.abs(way), Math.abs(value)) || 0);
    });
  };
}

/** Nothing if the rival breaks down, or needs far more steps than the run that it judges. */
function* rivalRun(rival: Model, { frames, steps }: History, points: Points): Task<TrialFunction | undefined> {
  const { end } = rival.scene.time!;
  const isNoisy = noiseIn(rival.problem.initial.flat()).length > 0;
  const checkpoints = isNoisy ? mostCheckpoints : Math.min(mostCheckpoints, Math.ceil(steps / stepsPerCheckpoint));
  const marks = [
    ...new Set(Array.from({ length: checkpoints }, (_, k) => frameNearest(frames, (end * (k + 1)) / checkpoints))),
  ];
  // Noise differs from one set of nodes to another, so the rival starts from the run's own first frame.
  const [values, ...rates] = isNoisy ? [valuesOfTrial(frames[0]), valuesOfTrial(frames[0], 1)] : givenStart(rival);
  const run = yield* Evolution.start(rival, {
    solver: findSolver("auto"),
    stops: marks.map(({ time }) => time),
    start: [leaningAway(values, valuesOfTrial(frames.at(-1)!)), ...rates],
  });
  let strayed = 0;
  for (const mark of marks) {
    while (run.time < mark.time) {
      if (run.stop || run.frame.index > 2000 + 2 * steps) return undefined;
      yield* run.step();
      yield { stage: "Checking the answer", fraction: run.time / end };
    }
    const [own, other] = [mark, run.frame].map((trial) => fieldValues(trial, rival.problem.fields.length, points));
    const isOff = own.some(
      (values, field) => maxAbs(difference(values, other[field])) > lost * run.discrete.gauge.peaks[field],
    );
    strayed = isOff ? strayed + 1 : 0;
    if (strayed === 2 && mark.time < end) return undefined;
  }
  return run.frame;
}

/** The cheapest first. A steady rival starts from the solution, so that it stays on the same branch. */
export function rivalsOf(
  model: Model,
  solution: TrialFunction,
  history: History | undefined,
  checks: CheckPoints,
): Judge[] {
  const { problem, scope, nodes, domain, scene } = model;
  const rival = (points: () => Points, method: MethodSpec, isFiner: boolean, enough: number): Judge => ({
    isFiner,
    enough,
    *solve() {
      const other: Model = {
        ...model,
        nodes: withoutSeams(points(), domain, problem.periodic),
        centers: undefined,
        scene: {
          ...scene,
          nodes: undefined,
          centers: undefined,
          nonlinear: { maxIterations: 15, tolerance: 1e-7 },
          method,
          time: history && rivalTime(model, isFiner),
        },
      };
      if (history) return yield* rivalRun(other, history, checks.even);
      const { discrete, coefficients, failure } = yield* iterate(other, findSolver("auto"), valuesOfTrial(solution));
      return failure ? undefined : discrete.trial([coefficients]);
    },
  });
  const fields = problem.fields.length;
  const slots = nodalSlots(model, solverOf(scene));

  const isLarge = fields * nodes.count > manyUnknowns;
  const hasJump = problem.equations.some((equation) => differentiatesJump(equation, scope.differentiator));
  const denseCount = Math.max(
    60,
    Math.ceil(
      Math.min((history ? 600 : 800) / fields, 1.3 * Math.max([100, 250, 400][domain.dimension - 1], nodes.count)),
    ),
  );
  const splines = {
    name: "kansa",
    kernel: "polyharmonic",
    order: splineOrder(problem),
    epsilon: 1 / domain.diameter,
    equationsOnBoundary: true,
  };
  const strong = { name: "rbf-fd", scaleAxes: scene.method?.scaleAxes };
  let finer: Points | undefined;
  const refined = (method: MethodSpec): Judge => rival(() => (finer ??= finerNodes(model, checks)), method, true, 0.8);
  if (history?.hasMovingNodes) {
    const first = history.frames[0].model;
    const keener = { name: scene.method?.name, degree: 2, subsampling: { every: scene.time!.end / 150 } };
    return [rival(() => finerNodes(first, checks), keener, true, 0.8), refined({ name: "fem" })];
  }
  const weak = domain.dimension < 3 && orderOfProblem(problem) <= 2 ? [refined({ name: "fem" })] : [];
  const dense = rival(() => referenceNodes(model, checks, denseCount), splines, false, isLarge ? 0.1 : 0.2);
  if (!isLarge) return hasJump ? weak : [dense, refined(strong), ...weak];
  const coarse = rival(() => coarserNodes(model), hasJump ? { name: "fem" } : strong, false, 0.2);
  if (hasJump) return [coarse, ...weak];
  if (!history) return [dense, coarse, refined(strong), ...weak];
  // A large run can afford one finer rival. It is of the run's own kind, which is known to be stable on this problem.
  const isGalerkin = slots?.form === "galerkin" || slots?.form === "nodal-galerkin";
  return [coarse, isGalerkin ? weak[0] : refined(strong)];
}
