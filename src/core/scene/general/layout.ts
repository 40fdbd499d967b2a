import { noDerivative } from "../../expression/tree.ts";
import type { RowGroup } from "../../forms/collocation.ts";
import { SparseBuilder } from "../../forms/sparse-builder.ts";
import { addPointRows } from "../../forms/sparse-form.ts";
import { balancingFactors } from "../../forms/balance.ts";
import { joinPoints, type Points, selectPoints } from "../../geometry/points.ts";
import { checkDenseSize } from "../../limits.ts";
import { prepareProduct } from "../../linalg/sparse/product.ts";
import type { SparseMatrix } from "../../linalg/sparse/matrix.ts";
import { indexRange } from "../../linalg/vector.ts";
import { Refusal } from "../../refusal.ts";
import { denseAlternative, denseRemedies } from "../../solvers/direct.ts";
import { denseFactorer, type Factorer, greedyFactorer } from "../../solvers/nonlinear/linearization.ts";
import { oneWayFactorer } from "../../solvers/nonlinear/one-way.ts";
import type { Solver } from "../../solvers/solver.ts";
import type { Task } from "../../task.ts";
import { denseRowSpace, type StackedSpace } from "../../trial/stacked-space.ts";
import { stackedFor } from "../methods/local/bases.ts";
import { describeLocally, localSystem } from "../methods/local/discretize.ts";
import type { Slots } from "../methods/local/slots.ts";
import type { Discretization, Method } from "../methods/method.ts";
import type { Model } from "../model.ts";

/** The rows of the fields' equations in some trial space, with room left for those of the scalars. */
export interface Layout {
  space: StackedSpace;
  builder: SparseBuilder;
  groups: RowGroup[];
  /** For each field, the points whose values fix its coefficients. */
  anchors: Points[];
  /** Gives those values, and the scalars. Absent if they are the coefficients themselves. */
  toValues?: () => SparseMatrix;
  /** Present if the coefficients are nothing like the values. */
  valuesOf?: (coefficients: Float64Array) => Float64Array;
  factorer(): Factorer;
  /** Present if the rows are met by least squares. */
  weights?: Float64Array;
  description: Omit<Discretization, "space" | "form" | "system">;
}

function valueMatrix(space: StackedSpace, anchors: Points[]): SparseMatrix {
  const scalars = space.levelSize - space.firstScalar;
  const builder = new SparseBuilder(
    anchors.reduce((sum, { count }) => sum + count, scalars),
    space.levelSize,
  );
  let row = 0;
  anchors.forEach((points, field) => {
    const [rows] = space.rowsAt({ ...points, owners: indexRange(points.count) }, [{ field, derivative: noDerivative }]);
    for (let i = 0; i < points.count; i++) {
      builder.addShapes(rows, i, 1);
      builder.commit(row++);
    }
  });
  for (let k = 0; k < scalars; k++) {
    builder.add(space.firstScalar + k, 1);
    builder.commit(row++);
  }
  return builder.matrix;
}

/** One unknown for each node, in a sparse square system. */
export function* nodalLayout(model: Model, slots: Slots, solver: Solver): Task<Layout> {
  const local = yield* localSystem(model, slots, solver);
  const { stacked: space, builder, groups } = local;
  const anchors = local.space.bases.map(({ nodes }) => nodes);
  const ofScalars = selectPoints(model.nodes, new Int32Array(space.levelSize - space.firstScalar));
  const { axes } = joinPoints(...anchors, ofScalars);
  return {
    space,
    builder,
    groups,
    anchors,
    toValues: local.space.bases[0].interpolates ? undefined : () => valueMatrix(space, anchors),
    factorer: () =>
      ["qr", "svd"].includes(solver.name)
        ? denseFactorer(solver.name)
        : oneWayFactorer(axes, local.space.starts.slice(1, -1)),
    description: describeLocally(model, slots, local),
  };
}

function checkCoefficientMethod({ scene, problem }: Model, method: Method, solver: Solver): void {
  const instead = (key: string, reason: string, set: Record<string, string | boolean>): Refusal =>
    new Refusal(key, reason, { remedies: [{ label: "Change it for me", set }] });
  const kind = scene.time
    ? "time-dependent problems"
    : problem.periodic
      ? "periodic boxes"
      : "nonlinear problems or unknown scalars";
  if (!method.isGeneral)
    throw instead("method.name", `${method.name} does not take ${kind}. Use kansa or rbf-fd.`, {
      "method.name": "kansa",
    });
  if (scene.method?.precision === "double-double")
    throw instead("method.precision", `double-double does not take ${kind}. Use "double".`, {
      "method.precision": "double",
    });
  if (scene.method?.growPools)
    throw instead("method.growPools", `growing pools do not take ${kind}. Remove this key.`, {
      "method.growPools": false,
    });
  if (solver.needsDefinite && !solver.needsStableBasis)
    throw instead("method.solver", `${solver.name} does not take ${kind}. Use block-greedy.`, {
      "method.solver": "block-greedy",
    });
  if (problem.periodic)
    throw new Refusal(
      "domain.periodic",
      "a periodic box needs the nodes as centres, and kansa or a local method with its default solver.",
    );
}

/** The weights of the boundary parts. Unless the scene gives one, rows whose units put them far out of scale are evened out. */
function rowWeights({ scene }: Model, { form, space }: Discretization, count: number): Float64Array {
  const isTyped = scene.time !== undefined || scene.boundary?.some(({ weight }) => weight !== undefined);
  const factors = isTyped ? undefined : balancingFactors(form, space);
  const weights = new Float64Array(count).fill(1);
  let row = 0;
  for (const { indices, weight, relation } of form.groups)
    weights.fill(weight * (factors?.get(relation.key) ?? 1), row, (row += indices.length));
  return weights;
}

/** A global method's own coefficients as the unknowns, in a dense system of any shape. */
export function* coefficientLayout(model: Model, method: Method, solver: Solver): Task<Layout> {
  checkCoefficientMethod(model, method, solver);
  const { problem, nodes, scene } = model;
  const { space: plain, form, system, ...description } = method.discretize(model, solver);
  checkDenseSize(form.size, plain.size, "nodes", denseAlternative, 96, denseRemedies);
  const space = stackedFor(model, denseRowSpace(plain));
  // Side conditions only make up for missing rows. In least squares they would take freedom from the polynomials.
  const sides = form.size < plain.size ? indexRange(system.rows - form.size, form.size) : new Int32Array();
  const rows = form.size + sides.length + problem.scalarEquations.length;
  const builder = new SparseBuilder(rows, space.size);
  let first = 0;
  for (const group of form.groups) {
    const start = first;
    yield* addPointRows(builder, space, group, (k) => start + k);
    first += group.indices.length;
  }
  for (const row of sides) {
    system
      .block(Int32Array.of(row), indexRange(plain.size))
      .data.forEach((value, j) => value !== 0 && builder.add(j, value));
    builder.commit(row);
  }

  const anchors = problem.fields.map(() => nodes);
  const values = valueMatrix(space, anchors);
  const isLeastSquares = rows !== space.levelSize || solver.kind === "greedy";
  return {
    space,
    builder,
    anchors,
    groups: form.groups,
    toValues: () => values,
    valuesOf: prepareProduct(values),
    factorer: () =>
      solver.kind === "greedy"
        ? greedyFactorer(solver, { ...scene.method })
        : denseFactorer(solver.name, scene.method?.tolerance),
    weights: isLeastSquares ? rowWeights(model, { ...description, space: plain, form, system }, rows) : undefined,
    description,
  };
}
