import type { Semidiscrete } from "../../evolution/stage.ts";
import { evaluate } from "../../expression/evaluate.ts";
import type { Expression } from "../../expression/tree.ts";
import { ResidualSystem, type State } from "../../forms/residual-system.ts";
import { assembledForm } from "../../forms/sparse-form.ts";
import { addSummedRow, type Quadrature } from "../../forms/summed-row.ts";
import { assemble } from "../../forms/system.ts";
import { joinPoints, type Points, selectPoints } from "../../geometry/points.ts";
import { concatenate, dot, isAllFinite } from "../../linalg/vector.ts";
import { highestRates, isLinearProblem, type ScalarEquation } from "../../problem/problem.ts";
import { Refusal } from "../../refusal.ts";
import { Gauge } from "../../solvers/nonlinear/gauge.ts";
import { denseFactorer } from "../../solvers/nonlinear/linearization.ts";
import type { Solver } from "../../solvers/solver.ts";
import type { Task } from "../../task.ts";
import { expressionValues, type TrialFunction } from "../../trial/trial-function.ts";
import { briefPoint } from "../../words.ts";
import { findMethod } from "../methods/catalog.ts";
import { hasFreeEpsilon } from "../methods/choices.ts";
import { slotsOf } from "../methods/local/discretize.ts";
import { checkStrongForm } from "../methods/local/pairing.ts";
import type { Slots } from "../methods/local/slots.ts";
import type { Discretization } from "../methods/method.ts";
import type { Model } from "../model.ts";
import { checkIntegrable, gaussQuadrature } from "../quadrature.ts";
import { coefficientLayout, type Layout, nodalLayout } from "./layout.ts";

/** Whether a model needs more than one linear solve of a method's own system. */
export function isGeneral({ scene, problem, values }: Model): boolean {
  if (hasFreeEpsilon(scene) && !values) return true;
  return scene.time !== undefined || problem.periodic !== undefined || !isLinearProblem(problem);
}

/** The slots by which a model is solved for nodal values. A global method is so in a run, unless its solver or centers forbid. */
export function nodalSlots(model: Model, solver: Solver): Slots | undefined {
  const { scene, problem, centers } = model;
  const { defaults, inNodalValues } = findMethod(scene.method?.name);
  if (defaults) return slotsOf(model, defaults);
  const isPlain =
    ["auto", "lu", "cholesky"].includes(solver.name) && !centers && scene.method?.precision !== "double-double";
  return inNodalValues && isPlain && (scene.time || problem.periodic)
    ? { ...inNodalValues, ...scene.method, trial: inNodalValues.trial, form: inNodalValues.form }
    : undefined;
}

/** The values of a field, or of a scalar, at some points; nothing if they are not given. */
export type Values = (field: number, points: Points) => Float64Array | undefined;

export function valuesFrom(formulas: (Expression | undefined)[], time = 0): Values {
  return (field, points) => formulas[field] && evaluate(formulas[field], { ...points, time });
}

function quadratureOf(model: Model, { over, key }: ScalarEquation): Quadrature {
  const { domain, nodes } = model;
  if (over === "domain") {
    checkIntegrable(domain, key);
    return gaussQuadrature(model);
  }
  if (over && !domain.contains(over)) throw new Refusal(key, `the point ${briefPoint(over)} lies outside the domain.`);
  return { points: over ? domain.withNormals([over]) : selectPoints(nodes, [0]), weights: Float64Array.of(1) };
}

/** A model that is discrete in space: any equations, with their scalars and derivatives in time. */
export class Discrete implements Semidiscrete {
  readonly model: Model;
  readonly layout: Layout;
  readonly system: ResidualSystem;
  readonly factor: Semidiscrete["factor"];
  readonly gauge: Gauge;
  readonly weights?: Float64Array;
  readonly firstScalarRow: number;
  private readonly quadratures: Quadrature[];

  private constructor(model: Model, layout: Layout) {
    const { problem, scope } = model;
    const { builder, space, anchors } = layout;
    [this.model, this.layout, this.weights, this.factor] = [model, layout, layout.weights, layout.factorer()];
    this.firstScalarRow = builder.rightSide.length - problem.scalarEquations.length;
    this.quadratures = problem.scalarEquations.map((equation) => quadratureOf(model, equation));
    problem.scalarEquations.forEach((equation, k) => {
      if (equation.over) builder.add(space.firstScalar + k, -1);
      addSummedRow(builder, space, equation, this.quadratures[k], this.firstScalarRow + k);
    });
    this.system = new ResidualSystem(builder, space.rates, scope.differentiator);
    let next = 0;
    const ranges = highestRates(problem).map((rate, k) => ({
      from: next,
      to: (next += anchors[k]?.count ?? 1),
      evolves: rate > 0,
    }));
    this.gauge = new Gauge(ranges, layout.valuesOf ?? ((coefficients) => coefficients));
  }

  static *of(model: Model, solver: Solver): Task<Discrete> {
    const slots = nodalSlots(model, solver);
    if (!slots) checkStrongForm(model);
    const layout = yield* slots
      ? nodalLayout(model, slots, solver)
      : coefficientLayout(model, findMethod(model.scene.method?.name), solver);
    return new Discrete(model, layout);
  }

  /** The coefficients that take given values. What is not given is zero, and a ghost node without a value too. */
  *project(valuesAt: Values): Task<Float64Array> {
    const { anchors, toValues, valuesOf, factorer } = this.layout;
    const { nodes } = this.model;
    const values = concatenate(
      this.gauge.ranges.map((_, field) => {
        const points = anchors[field] ?? selectPoints(nodes, [0]);
        const given = valuesAt(field, points) ?? new Float64Array(points.count);
        return given.map((value, i) => (i < nodes.count || Number.isFinite(value) ? value : 0));
      }),
    );
    const none = new Float64Array(this.system.size);
    if (values.every((value) => value === 0)) return none;
    if (!toValues || !isAllFinite(values)) return toValues ? none.fill(NaN) : values;
    const fit = yield* (valuesOf ? denseFactorer("qr") : factorer())(toValues());
    return (
      fit?.step(
        none,
        values.map((value) => -value),
      ) ?? values
    );
  }

  /** Gives the integrals and point values among the scalars the values that the fields imply. */
  withFunctionals(state: State, time?: number): State {
    const coefficients = state[0].slice();
    this.model.problem.scalarEquations.forEach(({ over, residual }, k) => {
      if (!over) return;
      const { points, weights } = this.quadratures[k];
      const value = dot(
        weights,
        expressionValues(this.trial(state.with(0, coefficients), time), [residual], points)[0],
      );
      coefficients[this.layout.space.firstScalar + k] = Number.isFinite(value) ? value : 0;
    });
    return state.with(0, coefficients);
  }

  trial(state: State, time?: number): TrialFunction {
    return { space: this.layout.space, coefficients: state.length > 1 ? concatenate(state) : state[0], time };
  }

  stateOf({ coefficients }: TrialFunction): State {
    const { size, rates } = this.system;
    return rates.map((_, level) => coefficients.subarray(level * size, (level + 1) * size));
  }

  /** The form gives the residual of a trial function, and the system is its Jacobian at this one, with time held still. */
  discretization(trial: TrialFunction): Discretization {
    const { system, layout } = this;
    const { space, groups, anchors, description } = layout;
    const matrix = system.jacobian(trial.time ?? 0, this.stateOf(trial), {
      weights: system.rates.map((rate) => Number(rate === 0)),
    });
    const form = {
      ...assembledForm(matrix, new Float64Array(system.rows)),
      groups,
      apply: (other: TrialFunction) => system.residual(other.time ?? 0, this.stateOf(other)),
    };
    const linear = assemble({ space: { ...space, size: system.size }, form, sideConditions: [] });
    const sparse = description.local && { matrix, axes: joinPoints(...anchors).axes };
    return { ...description, space, form, system: { ...linear, mixedRows: true, sparse } };
  }
}
