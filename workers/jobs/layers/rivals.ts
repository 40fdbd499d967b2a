import { evaluate } from "../../../src/core/expression/evaluate.ts";
import { evenlySpaced } from "../../../src/core/geometry/grid.ts";
import { onLine } from "../../../src/core/geometry/line.ts";
import { difference, maxAbs } from "../../../src/core/linalg/vector.ts";
import { Refusal } from "../../../src/core/refusal.ts";
import { isLaplace } from "../../../src/core/scene/adaptive/laplace/methods.ts";
import { type Scheme, schemes } from "../../../src/core/scene/adaptive/laplace/schemes.ts";
import { fit } from "../../../src/core/scene/fit.ts";
import type { Solution } from "../../../src/core/scene/solution.ts";
import type { MethodSpec } from "../../../src/core/scene/schema.ts";
import { pilotOf, pilotValue } from "../../../src/core/solvers/two-point/pilot.ts";
import { complete } from "../../../src/core/task.ts";
import { fieldValues } from "../../../src/core/trial/trial-function.ts";

export type Against = "x" | "terms";

/** The errors of the three inversions and of local multiquadric collocation on one problem. */
export interface Rivals {
  against: Against;
  /** Without an exact solution, errors are measured from finite differences, which are good to about five digits. */
  hasExact: boolean;
  lines: { name: string; along: Float64Array; errors: Float64Array }[];
}

const local = {
  name: "rbf-fd",
  kernel: "multiquadric",
  degree: -1,
  epsilon: { rule: "condition", value: 1e12 },
} as const;
const usualStencil = 5;
const stencils = [3, 5, 7, 9, 11];
const mostLocalNodes = 2000;

const sizesOf: Record<Scheme["sizeKey"], number[]> = {
  contourPoints: [4, 8, 12, 16, 20, 24, 28, 34, 40, 48, 56, 64, 80, 100],
  eulerOrder: [2, 5, 8, 11, 14, 16, 18, 20, 23, 26, 30, 35],
  laguerreTerms: [4, 8, 14, 20, 28, 38, 50, 64],
};

function compare(solution: Solution, against: Against): Rivals | undefined {
  const { discretization, model } = solution;
  if (!isLaplace(discretization)) return undefined;
  const { problem } = discretization.laplace;
  const own = model.scene.method!;
  const [exact] = model.problem.exact;
  const x = evenlySpaced(problem.left, problem.right, against === "x" ? 301 : 101).subarray(1);
  const truth = exact ? evaluate(exact, onLine(x)) : x.map((at) => pilotValue(pilotOf(problem), problem.placeOf(at)));

  function errorsOf(method: MethodSpec): Float64Array {
    try {
      const rival = complete(fit({ ...model, scene: { ...model.scene, method, measures: undefined } }));
      return difference(fieldValues(rival, 1, onLine(x))[0], truth).map(Math.abs);
    } catch (error) {
      if (error instanceof Refusal) return x.map(() => NaN);
      throw error;
    }
  }
  const lineOf = (name: string, usual: MethodSpec, key: string, sizes: number[]): Rivals["lines"][number] =>
    against === "x"
      ? { name, along: x, errors: errorsOf(usual) }
      : {
          name,
          along: Float64Array.from(sizes),
          errors: Float64Array.from(sizes, (size) => maxAbs(errorsOf({ ...usual, [key]: size }))),
        };

  const inversions = schemes.map(({ name, label, sizeKey }) =>
    lineOf(
      label.split(" ").at(-1)!,
      name === own.name ? own : { name, slope: own.slope, transform: own.transform },
      sizeKey,
      sizesOf[sizeKey],
    ),
  );
  const collocation =
    model.nodes.count > mostLocalNodes
      ? []
      : [lineOf("Local multiquadrics", { ...local, stencil: usualStencil }, "stencil", stencils)];
  return { against, hasExact: exact !== undefined, lines: [...inversions, ...collocation] };
}

/** Each solution is drawn twice, quickly and finely. */
let latest: { solution: Solution; rivals?: Rivals } | undefined;

export function rivalsOf(solution: Solution, against: Against): Rivals | undefined {
  if (latest?.solution.discretization !== solution.discretization || latest.rivals?.against !== against)
    latest = { solution, rivals: compare(solution, against) };
  return latest.rivals;
}
