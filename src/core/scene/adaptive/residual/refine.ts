import { meshOf, type Mesh } from "../../../geometry/mesh.ts";
import { NeighborSearch } from "../../../geometry/neighbors.ts";
import { indicesWhere, isOnBoundary, joinPoints, type Points, selectPoints, toList } from "../../../geometry/points.ts";
import { refinedNodes } from "../../../geometry/refined-nodes.ts";
import { findKernel } from "../../../kernels/catalog.ts";
import { indexRange, maxAbs } from "../../../linalg/vector.ts";
import { orderOfProblem } from "../../../problem/problem.ts";
import { Refusal } from "../../../refusal.ts";
import type { Task } from "../../../task.ts";
import { solverOf } from "../../methods/choices.ts";
import type { Solution } from "../../solution.ts";
import { findMethod } from "../../methods/catalog.ts";
import { slotsOf } from "../../methods/local/discretize.ts";
import type { Model } from "../../model.ts";
import { withMethod } from "../../tuning/variants.ts";
import { bestStep, concluded, type RefinementStep } from "../history.ts";
import type { RefinementStop } from "../result.ts";
import { checkPlainSolver } from "../two-point.ts";
import { residualIndicator } from "./indicator.ts";
import { type Evidence, evidenceOf, scoresOf } from "./scores.ts";

const defaults = { refineTo: 1e-4, threshold: 0.1 };
const mostSolves = 40;

function checkRefinable(model: Model): void {
  const { scene, problem, domain, values, centers } = model;
  const method = findMethod(scene.method?.name);
  const obstacle = [
    values && "data have no values at new nodes",
    domain.dimension > 2 && "it works in one and two dimensions",
    problem.periodic && "the two sides of a periodic box would no longer match",
    problem.scalarEquations.length > 0 && "the problem has unknown numbers, integrals or point values",
    centers && 'it needs the nodes as centres, without "centers"',
    scene.nodes?.triangles && "given triangles cannot take new nodes",
    method.boundaryOnly && `${method.name} has no nodes inside`,
    method.defaults &&
      slotsOf(model, method.defaults).form !== "collocation" &&
      "it follows the residual at points, which a weak form does not control",
  ].find(Boolean);
  if (obstacle)
    throw new Refusal("method.refine", `nodes cannot be refined here: ${obstacle}.`, {
      remedies: [{ label: "Do not refine", set: { "method.refine": false } }],
    });
  checkPlainSolver(model, solverOf(scene), "refinement");
}

/** No single epsilon suits nodes whose spacing varies a thousandfold. So a global method gets a kernel without one, or one for each center. */
function withGradedShape(model: Model): Model {
  const { name, kernel, degree, epsilon } = model.scene.method!;
  if (findMethod(name).defaults || (epsilon ?? "auto") !== "auto") return model;
  const { flatness } = kernel === undefined ? {} : findKernel(kernel, model.scene.method);
  // Kernels that shrink with the spacing converge only as far as their polynomial part lets them.
  if (flatness !== undefined && name !== "symmetric")
    return withMethod(model, { epsilon: { rule: "spacing", value: Math.min(0.6, 4 * flatness) }, degree: degree ?? 2 });
  if (kernel !== undefined) return model;
  // The lowest odd power that is smooth enough, since the condition number grows with the power.
  const derivatives = (name === "symmetric" ? 2 : 1) * orderOfProblem(model.problem);
  const order = Math.max(3, derivatives + 1 + (derivatives % 2));
  return withMethod(model, { kernel: "polyharmonic", order, degree: degree ?? (order + 1) / 2 });
}

/** The cells must reach the boundary, where interpolation has no nodes by default. */
function withRim({ domain, nodes }: Model): Points {
  const spacing = domain.spacingFor(nodes.count);
  const rim = domain.boundaryNodes(domain.boundaryCountFor(spacing, Math.max(nodes.count, 8)));
  const present = selectPoints(
    nodes,
    indicesWhere(nodes.count, (i) => isOnBoundary(nodes, i)),
  );
  const missing = present.count >= rim.count / 2 ? domain.withNormals(domain.corners) : rim;
  const own = new NeighborSearch(present);
  return joinPoints(
    nodes,
    domain.withNormals(toList(missing).filter((point) => own.distanceTo(point) > 4 * domain.tolerance)),
  );
}

/** Refines the cells above the threshold, or as many of the worst as the limit allows. Gives the threshold that held. */
function refineWithin(
  model: Model,
  mesh: Mesh,
  values: Float64Array,
  threshold: number,
  maxNodes: number,
): { nodes: Points; threshold: number; isCut: boolean } {
  const marked = indicesWhere(values.length, (cell) => values[cell] >= threshold).sort((a, b) => values[b] - values[a]);
  const { domain, nodes: old } = model;
  for (let count = marked.length; count > 0;) {
    const nodes = refinedNodes(domain, old, mesh, marked.subarray(0, count));
    const isCut = count < marked.length;
    if (nodes.count <= maxNodes) return { nodes, isCut, threshold: isCut ? values[marked[count - 1]] : threshold };
    count = Math.floor((0.9 * count * (maxNodes - old.count)) / (nodes.count - old.count));
  }
  return { nodes: old, threshold, isCut: true };
}

/** Three solves in a row that are far worse than the best, and not recovering. Finding a hidden feature raises the indicator too, but it then falls. */
function hasDiverged(steps: RefinementStep[]): boolean {
  const recent = steps.slice(-3).map(({ score }) => score);
  return steps.length > 3 && Math.min(...recent) > 4 * steps[bestStep(steps)].score && recent[2] > 0.9 * recent[0];
}

/** Solves, adds nodes where the residual is large, and solves again. */
export function* fitByResidual(given: Model, fitOn: (model: Model) => Task<Solution>): Task<Solution> {
  checkRefinable(given);
  const method = given.scene.method!;
  const usualLimit = findMethod(method.name).defaults ? 5000 : 1500;
  const {
    refineTo = defaults.refineTo,
    threshold = defaults.threshold,
    maxNodes = Math.max(usualLimit, 2 * given.nodes.count),
    solves,
  } = method;
  const steps: RefinementStep[] = [];
  const evidence: Evidence[] = [];

  function* refine(): Task<RefinementStop> {
    let model = withGradedShape({ ...given, scene: { ...given.scene, nodes: undefined }, nodes: withRim(given) });
    for (let wasCut = false; ;) {
      yield { stage: `Refining: ${model.nodes.count} nodes`, fraction: Math.min(1, model.nodes.count / maxNodes) };
      const solution = yield* fitOn(model);
      const mesh = meshOf(model.domain, model.nodes);
      const { sites, values } = residualIndicator(solution, mesh);
      const largest = maxAbs(values);
      const level = Math.min(largest, Math.max(solves ? 0 : refineTo / 2, threshold * largest));
      const step: RefinementStep = {
        solution,
        score: largest,
        indicator: { name: "scaled residual", sites, values, band: [0, level] },
      };
      evidence.push(evidenceOf(solution, largest, steps.at(-1)?.solution));
      steps.push(step);
      scoresOf(evidence).forEach((score, k) => (steps[k].score = score));
      if (steps.length === solves) return "solves";
      if (!solves && largest <= refineTo) return "converged";
      if (!solves && hasDiverged(steps)) return "diverged";
      if (wasCut) return "node-limit";
      if (steps.length === mostSolves) return "stalled";
      const { nodes, threshold: held, isCut } = refineWithin(model, mesh, values, level, maxNodes);
      if (nodes.count === model.nodes.count) return isCut ? "node-limit" : "stalled";
      step.indicator.band[1] = held;
      step.added = selectPoints(nodes, indexRange(nodes.count - model.nodes.count, model.nodes.count));
      [model, wasCut] = [{ ...model, nodes }, isCut];
    }
  }

  try {
    return concluded(steps, yield* refine(), maxNodes);
  } catch (error) {
    // New nodes can be refused where the first were not, as on a singularity of the source.
    if (!(error instanceof Refusal) || steps.length === 0) throw error;
    return concluded(steps, "stalled", maxNodes);
  }
}
