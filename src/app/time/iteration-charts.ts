import type { Picture } from "../../../workers/jobs/picture.ts";
import type { Chart, Curve } from "../../../workers/jobs/time/chart.ts";
import type { Scene } from "../../core/scene/schema.ts";
import type { Iteration } from "../../core/solvers/nonlinear/iteration.ts";
import { defaultLimits } from "../../core/solvers/nonlinear/limits.ts";
import { plural } from "../../core/words.ts";
import { compact, fieldName } from "../labels.ts";

/** `isConverged` is absent while the iteration goes on. */
export type Iterations = Omit<NonNullable<Picture["iterations"]>, "isConverged"> & { isConverged?: boolean };

function outcomeOf({ steps, isConverged }: Iterations, scene: Scene): string {
  const count = steps.filter((step, k) => k > 0 && step.parameter === steps[k - 1].parameter).length;
  const { residual, change, parameter } = steps.at(-1)!;
  const ending = `${plural(count, "step")}, with a residual of ${compact(residual)}.`;
  if (isConverged === undefined) return `So far ${ending}`;
  if (!isConverged) return `No convergence. It ended after ${ending}`;
  const { maxIterations, tolerance } = { ...defaultLimits, ...scene.nonlinear };
  const lastCount = steps.filter((step) => step.parameter === parameter).length - 1;
  return lastCount >= maxIterations && change >= tolerance
    ? `It reached the limit after ${ending} The last step changed the fields by ${compact(change)} of their size.`
    : `Converged in ${ending}`;
}

/** The charts of a nonlinear solve, by their names. */
export function iterationCharts(iterations: Iterations, scene: Scene): Record<string, Chart> {
  const { steps, path, isConverged } = iterations;
  const outcome = outcomeOf(iterations, scene);
  /** The starting guess has a residual and an epsilon, but no step led to it. */
  const series = (key: keyof Iteration, name?: string): Curve[] => {
    const isOfStep = key === "change" || key === "damping";
    const x = steps.map((_, k) => k);
    const y = steps.map((step, k) =>
      isOfStep && (k === 0 || step.parameter !== steps[k - 1].parameter) ? NaN : step[key]!,
    );
    return [{ name, x, y, isMarked: true }];
  };
  const x = { title: "iteration" };
  const hasEpsilon = steps[0].epsilon !== undefined;
  const isMarquardt = hasEpsilon || scene.nonlinear?.solver === "levenberg-marquardt";
  const damping = isMarquardt
    ? "The larger it is, the shorter and more cautious the step."
    : "1 is Newton's full step.";
  const parameter = scene.nonlinear?.continuation?.parameter ?? "parameter";
  return {
    ...(path &&
      path.length > 0 && {
        Continuation: {
          x: { title: parameter },
          y: { title: `max |${fieldName(scene, 0)}|` },
          curves: [{ x: path.map((point) => point.parameter), y: path.map(({ size }) => size), isMarked: true }],
          caption: `Each solution is the guess for the next. ${isConverged ? "It reached" : "No convergence beyond"} ${parameter} = ${compact(path.at(-1)!.parameter, 5)}.`,
        },
      }),
    Residual: {
      x,
      y: { title: "size", isLog: true },
      curves: [...series("residual", "residual"), ...series("change", "relative change")],
      caption: outcome,
    },
    Damping: { x, y: { title: "damping", isLog: true }, curves: series("damping"), caption: `${damping} ${outcome}` },
    ...(hasEpsilon && {
      "Shape parameter": {
        x,
        y: { title: "ε" },
        curves: series("epsilon"),
        caption: `ε is one of the unknowns. ${outcome}`,
      },
    }),
  };
}
