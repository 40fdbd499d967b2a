import type { Context } from "../core/expression/meaning.ts";
import { asNumber, readTest } from "../core/expression/read.ts";
import { Scope } from "../core/expression/scope.ts";
import { mistake } from "../core/expression/tokens.ts";
import { constant, type Expression } from "../core/expression/tree.ts";
import type { Result } from "../core/scene/result.ts";
import type { Scene } from "../core/scene/schema.ts";

/** The numbers of a run that a lesson can speak of, by name. One that the run lacks is NaN. */
export type Readings = Record<string, number>;

const first = <Value>(byField?: Record<string, Value>): Value | undefined => Object.values(byField ?? {})[0];

const ofEveryRun: Record<string, (result: Result, scene: Scene) => unknown> = {
  error: ({ error }) => first(error)?.max,
  rmsError: ({ error }) => first(error)?.rms,
  estimate: ({ estimate }) => first(estimate)?.error,
  reliable: ({ status }) => Number(status === "ok"),
  misfit: ({ misfit }) => misfit.max,
  residual: ({ residual }) => residual?.equation.max,
  condition: ({ condition }) => condition,
  leaveOneOut: ({ leaveOneOut }) => leaveOneOut,
  nodes: ({ nodes }) => nodes,
  selected: ({ selected }) => selected,
  epsilon: ({ method }) => method.epsilon,
  degree: ({ method }) => method.degree,
  smoothing: ({ method }) => method.smoothing ?? 0,
  steps: ({ time }) => time?.steps,
  reached: ({ time }) => time?.reached,
  maps: ({ maps }) => maps,
  stencil: (_, { method }) => method?.stencil,
};

/** Without a result only the parameters are known, which is enough to find a wrong name. */
export function readingsOf(scene: Scene, result?: Result): Readings {
  const entries: [string, unknown][] = [
    ...Object.entries(ofEveryRun).map(([name, read]): [string, unknown] => [name, result && read(result, scene)]),
    ...Object.entries(scene.parameters ?? {}).map(([name, given]): [string, number] => [
      name,
      typeof given === "number" ? given : given.value,
    ]),
    ...(scene.scalars ?? []).map((name): [string, unknown] => [name, result?.scalars[name]]),
    ...Object.keys(scene.measures ?? {}).map((name): [string, unknown] => [name, result?.measures[name]]),
  ];
  return Object.fromEntries(entries.map(([name, value]) => [name, typeof value === "number" ? value : NaN]));
}

/** The run that a formula is about. `before(...)` reads the step's opening run, and `after(k, ...)` step k's last. */
export interface Runs {
  now: Readings;
  before?: Readings;
  after?: Readings[];
}

function contextOf(readings: Readings): Context {
  const bindings = Object.entries(readings).map(([name, value]) => [name, constant(value)]);
  return { scope: new Scope(1).with(Object.fromEntries(bindings)), allowed: 0 };
}

const numberIn = (expression: Expression): number => (expression.kind === "constant" ? expression.value : NaN);

/** A formula of the equation language in the readings. A test gives 1 or 0. */
export function valueOf(text: string, { now, before, after = [] }: Runs): number {
  const context = contextOf(now);
  const special: Context["special"] = new Map([
    [
      "before",
      ([operand, ...rest], span, source) => {
        if (!before) throw mistake(source, span, '"before" can only be used in "explain" and "because".');
        if (!operand || rest.length > 0) throw mistake(source, span, '"before" takes 1 argument, as in before(error).');
        return asNumber(operand, source, contextOf(before));
      },
    ],
    [
      "after",
      ([step, operand, ...rest], span, source) => {
        const earlier = operand && rest.length === 0 && after[numberIn(asNumber(step, source, context)) - 1];
        if (!earlier)
          throw mistake(source, span, '"after" takes an earlier step and a formula, as in after(1, error).');
        return asNumber(operand, source, contextOf(earlier));
      },
    ],
  ]);
  return numberIn(readTest({ key: "formula", text }, { ...context, special }));
}
