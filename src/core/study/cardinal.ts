import { constant, noDerivative, subtract, unknown } from "../expression/tree.ts";
import { wholeMatrix } from "../forms/system.ts";
import { type Points, selectPoints } from "../geometry/points.ts";
import { kernelValues } from "../kernels/profile.ts";
import { checkDenseSize } from "../limits.ts";
import { inverseOneNorm } from "../linalg/condition.ts";
import { factorLu, type Lu } from "../linalg/lu.ts";
import { oneNorm, transpose, zeros } from "../linalg/matrix.ts";
import { solveTriangular } from "../linalg/triangular.ts";
import { indexRange } from "../linalg/vector.ts";
import { taskWithWorkspace, type Workspace } from "../linalg/workspace.ts";
import type { Problem } from "../problem/problem.ts";
import { relationOf } from "../problem/relation.ts";
import { Refusal } from "../refusal.ts";
import { coincidentGroups } from "../scene/build-nodes.ts";
import type { Solution } from "../scene/solution.ts";
import type { Discretization } from "../scene/methods/method.ts";
import { columnSites } from "../scene/methods/sites.ts";
import type { Model } from "../scene/model.ts";
import { plainDiscretization } from "../scene/tuning/criteria.ts";
import { withMethod } from "../scene/tuning/variants.ts";
import type { Task } from "../task.ts";
import { fieldValues } from "../trial/trial-function.ts";

// The cardinal functions of interpolation with a solution's kernel, and the power and Lebesgue functions that come from
// them. With v(x) the basis functions at x and M the interpolation matrix, the cardinal functions are u(x) = inv(M')*v(x).

/** Interpolation at the solution's nodes, or at the centers that a greedy solver kept. This also serves a differential problem. */
export function interpolationBehind({ model, discretization, outcome }: Solution): Model {
  if (discretization.local) {
    const remedies = [{ label: "Use a global kernel", set: { "method.name": "kansa" } }];
    throw new Refusal(
      "method.name",
      "power, Lebesgue and cardinal functions are shown for global kernels. A local method has its shape functions instead.",
      { remedies },
    );
  }
  if (discretization.kernel.smoothness < 0)
    throw new Refusal(
      "method.name",
      "fundamental solutions are singular at their sources, so they have no cardinal functions.",
    );
  const equation = relationOf("target", subtract(unknown(0), constant(0)), model.scope.differentiator);
  const problem: Problem = {
    ...model.problem,
    scalars: [],
    scalarEquations: [],
    kind: "interpolation",
    fields: model.problem.fields.slice(0, 1),
    equations: [equation],
    boundary: [],
    exact: [undefined],
  };
  const { kernel, degree } = discretization;
  const plain = withMethod(
    { ...model, problem, values: undefined, centers: undefined },
    { name: "kansa", kernel: kernel.name, degree },
  );
  if (!outcome.selection) return plain;
  const sites = columnSites(discretization);
  const kept = selectPoints(
    sites,
    outcome.selection.columns.filter((j) => !Number.isNaN(sites.epsilon[j])),
  );
  if (kept.count === 0) throw new Refusal("method.solver", "no centre was kept, so there are no cardinal functions.");
  const nodes = selectPoints(
    kept,
    coincidentGroups(kept).map(([first]) => first),
  );
  return withMethod({ ...plain, nodes }, Array.isArray(model.scene.method?.smoothing) ? { smoothing: 0 } : {});
}

function* factored(space: Workspace, { system }: Discretization): Task<{ lu: Lu; condition: number }> {
  checkDenseSize(system.rows, system.columns, "nodes", "Use fewer nodes.");
  const matrix = wholeMatrix(system);
  const lu = yield* factorLu(space, space.upload(matrix));
  if (lu.singular)
    throw new Refusal(
      "method.epsilon",
      "the interpolation matrix is singular in double precision. Use a larger epsilon.",
    );
  return { lu, condition: oneNorm(matrix) * inverseOneNorm(lu) };
}

/** The interpolant of 1 at one node and 0 at all others. */
export function cardinalFunction(
  model: Model,
  node: number,
  points: Points,
): Task<{ values: Float64Array; condition: number }> {
  return taskWithWorkspace(function* (space) {
    const discretization = plainDiscretization(model);
    const { lu, condition } = yield* factored(space, discretization);
    const coefficients = lu.solve(new Float64Array(lu.size).map((_, i) => Number(i === node)));
    return { values: fieldValues({ space: discretization.space, coefficients }, 1, points)[0], condition };
  });
}

export interface ErrorBounds {
  /** sqrt(phi(0) - v'*u), the worst error for a function of norm 1. Absent if the centers differ in epsilon. */
  power?: Float64Array;
  /** The sum of |u_j|, the most that an error of 1 in the data can move the interpolant. */
  lebesgue: Float64Array;
  /** Past about 1e15 rounding rules both. */
  condition: number;
}

const pointsPerPanel = 512;

export function powerAndLebesgue(model: Model, points: Points): Task<ErrorBounds> {
  return taskWithWorkspace(function* (space) {
    const discretization = plainDiscretization(model);
    const { lu, condition } = yield* factored(space, discretization);
    const [peak] = kernelValues(discretization.kernel, Float64Array.of(0));
    const [power, lebesgue] = [new Float64Array(points.count), new Float64Array(points.count)];
    for (let first = 0; first < points.count; first += pointsPerPanel) {
      yield { stage: "Finding the cardinal functions", fraction: first / points.count };
      const panel = selectPoints(points, indexRange(Math.min(pointsPerPanel, points.count - first), first));
      const matrix = zeros(panel.count, lu.size);
      discretization.space.addMatrix(
        { matrix, row: 0, column: 0 },
        panel,
        [{ field: 0, derivative: noDerivative }],
        indexRange(lu.size),
      );
      const basis = transpose(matrix);
      space.temporarily(() => {
        const cardinals = space.upload(basis);
        solveTriangular(space, lu.factors, { part: "upper", transposed: true }, cardinals);
        solveTriangular(space, lu.factors, { part: "lower", unit: true, transposed: true }, cardinals);
        for (let j = 0; j < panel.count; j++) {
          const permuted = space.column(cardinals, j);
          let [explained, sum] = [0, 0];
          for (let i = 0; i < lu.size; i++) {
            explained += permuted[i] * basis.data[lu.order[i] + j * lu.size];
            if (lu.order[i] < model.nodes.count) sum += Math.abs(permuted[i]);
          }
          power[first + j] = Math.sqrt(Math.max(0, peak - explained));
          lebesgue[first + j] = sum;
        }
      });
    }
    return { power: typeof discretization.epsilon === "number" ? power : undefined, lebesgue, condition };
  });
}
