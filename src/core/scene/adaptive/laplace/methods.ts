import { solutionTransform } from "../../../evolution/laplace/initial-value.ts";
import { collocate } from "../../../forms/collocation.ts";
import type { LinearSystem } from "../../../forms/system.ts";
import { tabulate } from "../../../linalg/matrix.ts";
import { Refusal } from "../../../refusal.ts";
import { evaluatedSpace } from "../../../trial/evaluated-space.ts";
import type { TrialSpace } from "../../../trial/space.ts";
import { type Discretization, type Method, noKernel } from "../../methods/method.ts";
import { checkPlainSolver } from "../two-point.ts";
import { schemes, type SettledInversion, settleInversion } from "./schemes.ts";
import { type LaplaceSetup, laplaceSetup } from "./setup.ts";

export interface LaplaceDiscretization extends Discretization {
  laplace: LaplaceSetup & { inversion: SettledInversion };
}

export function isLaplace(discretization: Discretization): discretization is LaplaceDiscretization {
  return "laplace" in discretization;
}

/** The responses to the starting value, the starting slope and the source. Each point is computed on its own. */
function responses({ problem, equation }: LaplaceSetup, inversion: SettledInversion): TrialSpace {
  return evaluatedSpace(3, ({ axes: [x] }, unknowns, start) =>
    unknowns.map(({ derivative: [order] }) => {
      if (order > 2) throw new Refusal("method.name", "a Laplace inversion gives derivatives up to the second.");
      const inverse = inversion.invert(solutionTransform(equation, start, order));
      // Contours grow as 1/t, so the start itself is taken from the data, or from just after it.
      const first = order < 2 ? start[order] : inverse(1e-20 * problem.length);
      return x.map((at) => (at > problem.left ? inverse(at - problem.left) : first));
    }),
  );
}

/** Nothing is left to solve for: the weights of the three responses are given. */
function givenWeights({ value, slope }: LaplaceSetup): LinearSystem {
  return {
    rows: 3,
    columns: 3,
    rightSide: Float64Array.of(value, slope, 1),
    block: (rows, columns) => tabulate(rows.length, columns.length, (i, j) => Number(rows[i] === columns[j])),
  };
}

export const laplaceMethods: Method[] = schemes.map((scheme) => ({
  name: scheme.name,
  label: scheme.label,
  summary: `${scheme.summary} It needs constant coefficients, and the slope at the left end as an extra input.`,
  options: ["slope", "transform", scheme.sizeKey, ...scheme.otherKeys],
  discretize(model, solver): LaplaceDiscretization {
    const setup = laplaceSetup(model);
    checkPlainSolver(model, solver);
    const inversion = settleInversion(scheme, setup, model.scene.method!);
    const { nodes: centers, problem } = model;
    return {
      laplace: { ...setup, inversion },
      space: responses(setup, inversion),
      form: collocate(problem, centers, { skipNonFinite: true }),
      system: givenWeights(setup),
      kernel: noKernel,
      degree: -1,
      centerGroups: [],
      centers,
      epsilon: 1,
      warnings: [],
    };
  },
}));
