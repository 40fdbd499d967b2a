import { type Range, rangeOf } from "../../range.ts";
import { evaluate } from "../../../src/core/expression/evaluate.ts";
import { scalar } from "../../../src/core/expression/tree.ts";
import { type Points, selectPoints } from "../../../src/core/geometry/points.ts";
import { findMethod } from "../../../src/core/scene/methods/catalog.ts";
import { columnSites } from "../../../src/core/scene/methods/sites.ts";
import type { Model } from "../../../src/core/scene/model.ts";
import { type Frame, frameNearest } from "../../../src/core/scene/time/history.ts";
import { type Sampler, samplerAt } from "../../../src/core/trial/sampler.ts";
import { expressionValues } from "../../../src/core/trial/trial-function.ts";
import { type Mesh, meshOf } from "../mesh.ts";
import { type Overlay, overlayOf } from "../overlay.ts";
import type { View } from "../picture.ts";
import { quantityOf } from "../quantity.ts";
import type { Session } from "./session.ts";

/** What the canvas shows of one moment. */
export interface Still {
  time: number;
  step: number;
  index: number;
  name: string;
  /** At the vertices of the film's mesh. */
  values: Float64Array;
  /** On an interval only. */
  exact?: Float64Array;
  /** The range of the values so far, so that decay shows as decay. */
  low: number;
  high: number;
  overlay: Overlay;
  scalars: Record<string, number>;
  /** If they move. */
  nodes?: Points;
  /** Those that a greedy solver kept. */
  centers?: Points;
}

/** Two cells to a spacing. A global space costs every node at every vertex, so it gets no more than it can fill quickly. */
function resolutionFor({ scene, nodes, domain }: Model): number {
  if (domain.dimension === 1) return 40;
  const wanted = Math.min(150, Math.max(64, 2 * nodes.count ** (1 / domain.dimension)));
  const affordable = findMethod(scene.method?.name).defaults ? Infinity : Math.sqrt(2e6 / nodes.count);
  return Math.round(Math.max(36, Math.min(wanted, affordable)));
}

function scalarsOf(frame: Frame): Record<string, number> {
  const { scene, problem, nodes } = frame.model;
  const names = scene.scalars ?? [];
  const leaves = names.map((_, k) => scalar(problem.fields.length + k));
  const values = names.length > 0 ? expressionValues(frame, leaves, selectPoints(nodes, [0])) : [];
  return Object.fromEntries(names.map((name, k) => [name, values[k][0]]));
}

/** Polynomials have no place, and are left out. */
export function centersOf(session: Session, frame: Frame): Points | undefined {
  if (!frame.columns) return undefined;
  const sites = columnSites(session.solutionAt(frame).discretization);
  return selectPoints(
    sites,
    frame.columns.filter((column) => sites.epsilon[column] >= 0),
  );
}

/** Frames further apart than this share of the run would make a jerky film. */
const smoothGap = 1 / 250;

/** A mixture of the frames on either side of a time if they are far apart, and else the nearer. */
function blendAt(frames: Frame[], time: number, end: number): Frame {
  const k = frames.findLastIndex((frame) => frame.time <= time);
  const [before, after] = [frames[k], frames[k + 1]];
  if (!after || after.space !== before.space || after.time - before.time < smoothGap * end)
    return frameNearest(frames, time);
  const share = (time - before.time) / (after.time - before.time);
  const coefficients = before.coefficients.map((value, i) => value + share * (after.coefficients[i] - value));
  return { ...before, time, coefficients };
}

/** Turns the frames of a run into stills on one mesh. */
export class Camera {
  readonly mesh: Mesh;
  private readonly session: Session;
  private readonly sample: Sampler;
  private ranges = { name: "", of: new WeakMap<Frame, Range>() };

  constructor(session: Session, slice: View["slice"]) {
    this.session = session;
    this.mesh = meshOf(session.model.domain, slice, resolutionFor(session.model));
    this.sample = samplerAt(this.mesh.vertices);
  }

  /** `mayBlend` allows a moment between two frames. */
  stillAt(time: number, view: View, mayBlend: boolean): Still {
    const { frames, status } = this.session;
    const frame = mayBlend ? blendAt(frames, time, status.end) : frameNearest(frames, time);
    const { model, step, index } = frame;
    const { name, exact } = quantityOf(model, view.field, view.definition);
    const values = this.valuesOf(frame, view);
    if (this.ranges.name !== name) this.ranges = { name, of: new WeakMap() };
    this.ranges.of.set(frame, rangeOf(values));
    const [low, high] = this.rangeOver([...frames.filter((other) => other.time <= frame.time), frame], view);
    const isLine = model.domain.dimension === 1;
    return {
      time: frame.time,
      step,
      index,
      name,
      values,
      exact: isLine && exact ? evaluate(exact, { ...this.mesh.vertices, time: frame.time }) : undefined,
      low,
      high,
      overlay: overlayOf(model, view.overlay, (expressions) => this.sample(frame, expressions)),
      scalars: scalarsOf(frame),
      nodes: status.hasMovingNodes ? model.nodes : undefined,
      centers: centersOf(this.session, frame),
    };
  }

  private valuesOf(frame: Frame, view: View): Float64Array {
    return this.sample(frame, [quantityOf(frame.model, view.field, view.definition).computed])[0];
  }

  /** Of the frames already seen, and of enough others that a jump ahead misses little. */
  private rangeOver(frames: Frame[], view: View): Range {
    const known = this.ranges.of;
    const gap = Math.ceil(frames.length / 6);
    let unseen = gap;
    const ends = frames.flatMap((frame) => {
      if (!known.has(frame) && ++unseen >= gap) known.set(frame, rangeOf(this.valuesOf(frame, view)));
      if (known.has(frame)) unseen = 0;
      return known.get(frame) ?? [];
    });
    const [low, high] = rangeOf(ends);
    return low <= high ? [low, high] : [0, 0];
  }
}
