import { complexFunction, realOnlyOperation } from "../../../expression/complex.ts";
import { readExpression } from "../../../expression/read.ts";
import { coordinate, divide, type Expression, postOrder, Uses } from "../../../expression/tree.ts";
import type { ConstantEquation } from "../../../evolution/laplace/initial-value.ts";
import type { TwoPointProblem } from "../../../problem/two-point.ts";
import { Refusal } from "../../../refusal.ts";
import { brief } from "../../../words.ts";
import { sourceAt } from "../../build-scope.ts";
import type { Model } from "../../model.ts";
import { twoPointOf } from "../two-point.ts";

/** A two-point problem read as an initial value problem in t = x - left. */
export interface LaplaceSetup {
  problem: TwoPointProblem;
  equation: ConstantEquation;
  /** The transform of the source, in which s is the only leaf that is not a constant. */
  transform: Expression;
  /** u and u_x at the left end. */
  value: number;
  slope: number;
}

const withoutExtraInput = [{ label: "Use integrated multiquadrics", set: { "method.name": "integrated-mq" } }];

/** An interval has no y, so that coordinate is free to stand for s. */
const frequency = coordinate(1);

function transformOf({ scene, scope }: Model, { expressions: { source }, left }: TwoPointProblem): Expression {
  const key = "method.transform";
  const { name, transform: text } = scene.method!;
  if (text === undefined) {
    if (source.kind === "constant") return divide(source, frequency);
    const reason = `${name} needs the Laplace transform of the right side, taken from x = ${brief(left, 6)}, as an expression in s: 1/s^2 for a right side that rises from 0 with slope 1.`;
    throw new Refusal(key, reason, { remedies: withoutExtraInput });
  }
  const transform = readExpression(sourceAt(key, text), {
    scope: scope.with({ s: frequency }),
    allowed: Uses.position,
  });
  if (postOrder([transform]).some((node) => node.kind === "coordinate" && node !== frequency))
    throw new Refusal(key, "a transform is a function of s, and cannot use x.");
  const operation = realOnlyOperation(transform);
  if (!operation) return transform;
  throw new Refusal(
    key,
    `"${operation}" cannot be taken of the complex number s. Use arithmetic, powers, exp, log, and circular or hyperbolic functions.`,
  );
}

function slopeOf({ scene, scope }: Model, { left }: TwoPointProblem): number {
  const key = "method.slope";
  const { name, slope: text } = scene.method!;
  if (text === undefined) {
    const reason = `${name} needs u_x at x = ${brief(left, 6)} as an extra input. It marches from that end, and does not use the condition at the other.`;
    throw new Refusal(key, reason, { remedies: withoutExtraInput });
  }
  const slope = readExpression(sourceAt(key, text), { scope, allowed: 0 });
  if (slope.kind === "constant" && Number.isFinite(slope.value)) return slope.value;
  throw new Refusal(key, "this is not a finite number.");
}

export function laplaceSetup(model: Model): LaplaceSetup {
  const problem = twoPointOf(model);
  const { name } = model.scene.method!;
  const [a, b, c] = (["diffusion", "convection", "reaction"] as const).map((role, k) => {
    const coefficient = problem.expressions[role];
    if (coefficient.kind === "constant" && Number.isFinite(coefficient.value)) return coefficient.value;
    const term = model.problem.fields[0] + ["_xx", "_x", ""][k];
    throw new Refusal(problem.equation.key, `${name} needs constant coefficients, and that of ${term} is not one.`, {
      remedies: withoutExtraInput,
    });
  });
  const [start] = problem.ends;
  if (start.value === 0)
    throw new Refusal(
      start.condition.key,
      `${name} starts from the value at the left end, which this condition does not give.`,
      { remedies: withoutExtraInput },
    );
  const slope = slopeOf(model, problem);
  const transform = transformOf(model, problem);
  return {
    problem,
    transform,
    slope,
    value: (start.source - start.slope * slope) / start.value,
    equation: { a, b, c, source: complexFunction(transform) },
  };
}
