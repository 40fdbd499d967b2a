import type { Slice } from "../plane.ts";
import { evaluate } from "../../src/core/expression/evaluate.ts";
import { collocate } from "../../src/core/forms/collocation.ts";
import { evenlySpaced } from "../../src/core/geometry/grid.ts";
import { type Bounds, type Points, selectPoints } from "../../src/core/geometry/points.ts";
import { kernelValues } from "../../src/core/kernels/profile.ts";
import { difference, indexRange } from "../../src/core/linalg/vector.ts";
import { boundaryPartsAt, interiorPoint } from "../../src/core/problem/problem.ts";
import { fieldsOf } from "../../src/core/problem/relation.ts";
import { isLaplace } from "../../src/core/scene/adaptive/laplace/methods.ts";
import { isStretched } from "../../src/core/scene/adaptive/layers/method.ts";
import { normsOf, residualsOf } from "../../src/core/scene/diagnosis/residuals.ts";
import type { Solution } from "../../src/core/scene/solution.ts";
import { isGeneral } from "../../src/core/scene/general/discrete.ts";
import { findMethod } from "../../src/core/scene/methods/catalog.ts";
import type { Discretization } from "../../src/core/scene/methods/method.ts";
import type { Model } from "../../src/core/scene/model.ts";
import { expressionValues } from "../../src/core/trial/trial-function.ts";
import { type Extra, type Extras, extrasOf } from "./extras.ts";
import type { RefinementPicture } from "./layers/refinement.ts";
import { type Mesh, meshOf } from "./mesh.ts";
import { type Overlay, overlayOf } from "./overlay.ts";
import { plottableDefinitions, quantityOf, quantityValues } from "./quantity.ts";

/** What to draw of a solution. */
export interface View {
  field: number;
  slice: Slice;
  /** The error needs an exact solution; without one the residual is drawn. */
  measure: "error" | "residual";
  /** A definition to plot in place of the field. */
  definition?: string;
  /** One of the overlay's choices, or "" for none. */
  overlay?: string;
  extra?: Extra;
  /** A solve of a refinement, counted from 0, in place of its result. */
  step?: number;
}

/** The domain and nodes, which are known even if the solve is refused. */
export interface Layout {
  bounds: Bounds;
  diameter: number;
  spacing: number;
  mesh: Mesh;
  nodes: Points;
  /** How many of the nodes the scene gave. Growing pools add the rest. */
  given: number;
  /** For each node, as `boundaryPartsAt` gives them. */
  parts: Int32Array;
  /** Those that the scene gives, or the sources that a boundary method placed. */
  centers?: Points;
}

/** Absolute values at the mesh's vertices; a misfit is at the nodes. */
export interface Deviation {
  kind: "error" | "residual" | "misfit";
  values: Float64Array;
  max: number;
}

export interface Picture {
  layout: Layout;
  fields: string[];
  field: number;
  definitions: string[];
  /** The name of the field or definition that is plotted. */
  quantity: string;
  extras: Extras;
  overlay: Overlay;
  /** Whether its nodes have stencils to show. */
  isLocal: boolean;
  /** Nonlinear, periodic, with scalars or in time: more than one linear system. */
  isGeneral: boolean;
  /** Of a frame of a run. */
  time?: number;
  iterations?: NonNullable<Solution["iterations"]> & { isConverged: boolean };
  /** Set by the methods for two-point problems. */
  twoPoint?: "stretched" | "inverted";
  refinement?: RefinementPicture;
  /** Two fields in the plane whose second derivatives are coupled, as those of a displacement are. */
  isSolid: boolean;
  /** At the mesh's vertices. */
  values: Float64Array;
  exact?: Float64Array;
  /** The data if there are any, else the solution at the first few thousand nodes. */
  nodeValues: Float64Array;
  deviation: Deviation;
  condition: number;
  /** The median, if each center has its own. */
  epsilon: number;
  /** Present if each center has its own. */
  shapes?: { centers: Points; epsilon: Float64Array };
  /** The profile is phi(epsilon*r) for r from 0 to half the diameter. */
  kernel: { name: string; formula: string; hasShape: boolean; profile: Float64Array };
}

export function layoutOf(model: Model, view: View, resolution: number, discretization?: Discretization): Layout {
  const { scene, domain, problem } = model;
  const nodes = discretization?.nodes ?? model.nodes;
  const centers = model.centers ?? (findMethod(scene.method?.name).boundaryOnly ? discretization?.centers : undefined);
  const isDifferential = problem.kind === "differential";
  return {
    bounds: { min: domain.min, max: domain.max },
    diameter: domain.diameter,
    spacing: domain.spacingFor(nodes.count),
    mesh: meshOf(domain, view.slice, resolution),
    nodes,
    given: model.nodes.count,
    parts: isDifferential ? boundaryPartsAt(problem, nodes) : new Int32Array(nodes.count).fill(interiorPoint),
    centers,
  };
}

function equationResidual(solution: Solution, field: number, points: Points): Float64Array {
  const residual = new Float64Array(points.count).fill(NaN);
  const form = collocate(solution.model.problem, points, { skipNonFinite: true });
  const groups = form.groups.filter((group) => group.field === field);
  for (const { group, values } of residualsOf({ ...form, groups }, solution))
    group.indices.forEach((index, k) => (residual[index] = values[k]));
  return residual;
}

function deviationOf(kind: Deviation["kind"], signed: Float64Array): Deviation {
  return { kind, values: signed.map(Math.abs), max: normsOf(signed).max };
}

const mostMarked = 5000;

export function pictureOf(solution: Solution, view: View, resolution: number): Picture {
  const { model, discretization, outcome, run } = solution;
  const { problem } = model;
  const layout = layoutOf(model, view, resolution, discretization);
  const { vertices } = layout.mesh;
  const field = view.field < problem.fields.length ? view.field : 0;
  const quantity = quantityOf(model, field, view.definition);
  const marked = selectPoints(layout.nodes, indexRange(Math.min(layout.nodes.count, mostMarked)));
  const [values, fitted] = [vertices, marked].map((points) => quantityValues(solution, quantity, points));
  const exact = quantity.exact && evaluate(quantity.exact, { ...vertices, time: solution.time });

  let deviation: Deviation;
  if (problem.kind === "differential" && (!exact || view.measure === "residual"))
    deviation = deviationOf("residual", equationResidual(solution, field, vertices));
  else if (exact) deviation = deviationOf("error", difference(values, exact));
  else deviation = deviationOf("misfit", difference(discretization.form.apply(solution), model.values!));

  const { kernel, epsilon: shapes } = discretization;
  const epsilon = typeof shapes === "number" ? shapes : shapes.toSorted()[shapes.length >> 1];
  const profile = kernelValues(kernel, evenlySpaced(0, (epsilon * layout.diameter) / 2, 80));
  return {
    layout,
    fields: problem.fields,
    field,
    definitions: plottableDefinitions(model),
    quantity: quantity.name,
    overlay: overlayOf(model, view.overlay, (expressions) => expressionValues(solution, expressions, vertices)),
    isLocal:
      discretization.local !== undefined &&
      !run?.spaceTime &&
      !run?.hasMovingNodes &&
      (!isGeneral(model) || findMethod(model.scene.method?.name).defaults !== undefined),
    isGeneral: isGeneral(model),
    time: solution.time,
    iterations: solution.iterations && { ...solution.iterations, isConverged: !solution.trouble },
    twoPoint: isStretched(discretization) ? "stretched" : isLaplace(discretization) ? "inverted" : undefined,
    isSolid:
      !run &&
      vertices.axes.length === 2 &&
      problem.equations.length === 2 &&
      problem.equations.every((equation) => equation.order === 2 && fieldsOf(equation, "leading").length === 2),
    extras: extrasOf(solution, view.extra, layout.mesh, field, quantity),
    values,
    exact: layout.bounds.min.length === 1 ? exact : undefined,
    nodeValues: model.values ?? fitted,
    deviation,
    condition: outcome.condition,
    epsilon,
    shapes:
      typeof shapes === "number" || isStretched(discretization)
        ? undefined
        : { centers: discretization.centers, epsilon: shapes },
    kernel: { name: kernel.name, formula: kernel.formula, hasShape: kernel.flatness !== undefined, profile },
  };
}
