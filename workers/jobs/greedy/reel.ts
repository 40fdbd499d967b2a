import { evaluate } from "../../../src/core/expression/evaluate.ts";
import { noDerivative } from "../../../src/core/expression/tree.ts";
import { collocate } from "../../../src/core/forms/collocation.ts";
import { type Points, selectPoints, toList } from "../../../src/core/geometry/points.ts";
import { gather, indexRange } from "../../../src/core/linalg/vector.ts";
import type { Solution } from "../../../src/core/scene/solution.ts";
import { findMethod } from "../../../src/core/scene/methods/catalog.ts";
import { columnSites, rowSites } from "../../../src/core/scene/methods/sites.ts";
import type { Model } from "../../../src/core/scene/model.ts";
import type { Stop } from "../../../src/core/solvers/greedy/selection.ts";
import type { TrialSpace } from "../../../src/core/trial/space.ts";
import { type Deviation, type Layout, layoutOf, type View } from "../picture.ts";
import { type Hull, hullOf } from "./hull.ts";
import type { Recording, Take } from "./recording.ts";
import { samplerOf } from "./sampler.ts";

/** The function of one step, on the reel's mesh. */
export interface Still {
  values: Float64Array;
  deviation: Float32Array;
  /** The deviation at the vertices of a solid's hull. */
  onHull?: Float32Array;
  max: number;
}

export interface Frame extends Omit<Take, "detail"> {
  detail?: { maps: NonNullable<Take["detail"]>["maps"]; still: Still };
}

/** A greedy run, ready to be played back. */
export interface Reel {
  layout: Layout;
  hull?: Hull;
  fields: string[];
  field: number;
  /** Along an interval. */
  exact?: Float64Array;
  data?: Float64Array;
  kind: Deviation["kind"];
  /** Whether the candidates fill the domain, so that values at them can be spread into a map. */
  fills: boolean;
  rowSites: Points;
  columnSites: Points & { epsilon: Float64Array };
  /** Everything chosen so far, in order. */
  rows: Int32Array;
  columns: Int32Array;
  /** The number of the first of `frames`. While a run lasts, each message brings only the new ones. */
  first: number;
  frames: Frame[];
  /** Once the run is over: why it stopped, and the solution, which may have been fitted anew to all the rows. */
  end?: { stop: Stop; still: Still };
}

type Step = [space: TrialSpace, columns: Int32Array, coefficients: Float64Array];

const mostMisfits = 5000;

function gapsBetween(values: Float64Array, wanted: Float64Array): Float32Array {
  const gaps = new Float32Array(values.length);
  for (let i = 0; i < gaps.length; i++) gaps[i] = Math.abs(values[i] - wanted[i]);
  return gaps;
}

function largest(values: Float32Array = new Float32Array()): number {
  let max = 0;
  for (let i = 0; i < values.length; i++) if (values[i] > max && values[i] < Infinity) max = values[i];
  return max;
}

function residualsAt({ problem }: Model, field: number, points: Points): (step: Step) => Float32Array {
  const groups = collocate(problem, points, { skipNonFinite: true }).groups.filter((group) => group.field === field);
  const samplers = groups.map((group) => samplerOf(group.points, group.operator));
  return (step) => {
    const all = new Float32Array(points.count).fill(NaN);
    groups.forEach(({ indices, source }, k) =>
      gapsBetween(samplers[k](...step), source).forEach((gap, i) => (all[indices[i]] = gap)),
    );
    return all;
  };
}

/** Turns a recording into frames for one view, each step once. */
export class Projector {
  private readonly frames: Frame[] = [];
  private readonly recording: Recording;
  private readonly view: View;
  private readonly resolution: number;
  private readonly setting: Pick<Reel, "hull" | "fields" | "field" | "exact" | "data" | "kind" | "fills">;
  private readonly stillOf: (step: Step) => Still;

  constructor(recording: Recording, view: View, resolution: number) {
    this.recording = recording;
    this.view = view;
    this.resolution = resolution;
    const { model } = recording;
    const { problem, domain, scene } = model;
    const { vertices } = layoutOf(model, view, resolution).mesh;
    const field = view.field < problem.fields.length ? view.field : 0;
    const truth = problem.exact[field];
    const isResidual = problem.kind === "differential" && (!truth || view.measure === "residual");
    const kind = isResidual ? "residual" : truth ? "error" : "misfit";
    const hull = domain.dimension === 3 && kind !== "misfit" ? hullOf(domain) : undefined;
    const exact = truth && evaluate(truth, vertices);

    const identity = [{ field, derivative: noDerivative }];
    const gapsAt = (points: Points, wanted: Float64Array): ((step: Step) => Float32Array) => {
      const sample = samplerOf(points, identity);
      return (step) => gapsBetween(sample(...step), wanted);
    };
    const valuesAt = samplerOf(vertices, identity);
    const someNodes = selectPoints(model.nodes, indexRange(Math.min(model.nodes.count, mostMisfits)));
    const inside = isResidual ? residualsAt(model, field, vertices) : !truth && gapsAt(someNodes, model.values!);
    const outside =
      hull &&
      (isResidual
        ? residualsAt(model, field, domain.withNormals(toList(hull.vertices)))
        : gapsAt(hull.vertices, evaluate(truth!, hull.vertices)));
    this.stillOf = (step) => {
      const values = valuesAt(...step);
      const deviation = inside ? inside(step) : gapsBetween(values, exact!);
      const onHull = outside?.(step);
      return { values, deviation, onHull, max: Math.max(largest(deviation), largest(onHull)) };
    };
    this.setting = {
      hull,
      kind,
      field,
      fields: problem.fields,
      exact: domain.dimension === 1 ? exact : undefined,
      data: model.values,
      fills: !findMethod(scene.method?.name).boundaryOnly,
    };
  }

  get hasNews(): boolean {
    return this.frames.length < this.recording.takes.length;
  }

  /** The steps that have been recorded since the last call. */
  news(): Reel {
    const { step, discretization } = this.recording.latest!;
    return this.reelFrom(this.frames.length, discretization, step);
  }

  whole({ discretization, outcome, coefficients }: Solution): Reel {
    const { rows, columns, stop } = outcome.selection!;
    const still = this.stillOf([discretization.space, columns, gather(coefficients, columns)]);
    return { ...this.reelFrom(0, discretization, { rows, columns }), end: { stop, still } };
  }

  private reelFrom(
    first: number,
    discretization: Solution["discretization"],
    chosen: Pick<Reel, "rows" | "columns">,
  ): Reel {
    const { model, takes } = this.recording;
    for (const { detail, ...take } of takes.slice(this.frames.length)) {
      const columns = chosen.columns.subarray(0, take.columns);
      const still = detail && this.stillOf([discretization.space, columns, detail.coefficients]);
      this.frames.push({ ...take, detail: still && { maps: detail.maps, still } });
    }
    return {
      ...this.setting,
      layout: layoutOf(model, this.view, this.resolution, discretization),
      rowSites: rowSites(discretization),
      columnSites: columnSites(discretization),
      rows: chosen.rows.slice(),
      columns: chosen.columns.slice(),
      first,
      frames: this.frames.slice(first),
    };
  }
}
