import { midpointsOf, monotoneCubic, subsample } from "../../evolution/subsampling.ts";
import { noDerivative } from "../../expression/tree.ts";
import type { Points } from "../../geometry/points.ts";
import { maxAbs } from "../../linalg/vector.ts";
import { localSpace } from "../../trial/local/local-space.ts";
import type { Values } from "../general/discrete.ts";
import { lineBasis } from "../methods/local/bases.ts";
import type { Slots } from "../methods/local/slots.ts";
import type { Model } from "../model.ts";

/** Of the size of the fields. With ten times as much, late nodes inherit their values from a smeared layer. */
const defaultInsertion = 1e-4;
const defaultMostNodes = 2000;

const asPoints = (places: Float64Array): Points => ({ count: places.length, axes: [places] });

/** Values between the nodes by the monotone cubic, which does not overshoot at a layer. */
export function monotoneValues({ nodes, problem }: Model, valuesAt: Values): Values {
  const places = nodes.axes[0].toSorted();
  const curves = problem.fields.map((_, field) => monotoneCubic(places, valuesAt(field, asPoints(places))!));
  return (field, points) => (field < curves.length ? points.axes[0].map(curves[field]) : valuesAt(field, points));
}

/** Adds and removes the nodes of a run on a line. */
export class MovingNodes {
  /** The time from one look at the nodes to the next. */
  readonly interval: number;
  hasBeenFull = false;
  private readonly slots: Slots;
  private readonly widest: number;
  private readonly settings: Exclude<Slots["subsampling"], boolean | undefined>;
  private readonly peaks: number[] = [];

  constructor({ scene, nodes }: Model, slots: Slots) {
    const places = nodes.axes[0].toSorted();
    this.slots = slots;
    this.settings = typeof slots.subsampling === "object" ? slots.subsampling : {};
    this.interval = this.settings.every ?? scene.time!.end / 100;
    this.widest = maxAbs(places.subarray(1).map((x, i) => x - places[i]));
  }

  /** The nodes that suit a target; the model's own if they still do. */
  nodesFor(model: Model, target: Values): Points {
    const { nodes, domain, problem } = model;
    const start = nodes.axes[0].toSorted();
    const fields = problem.fields.flatMap((_, field) => (target(field, nodes) ? [field] : []));
    for (const field of fields) this.peaks[field] = Math.max(this.peaks[field] ?? 0, maxAbs(target(field, nodes)!));
    const { insertAbove = defaultInsertion, removeBelow = insertAbove / 1000 } = this.settings;
    const missesAt = (places: Float64Array): Float64Array => {
      const [points, middles] = [places, midpointsOf(places)].map(asPoints);
      const space = localSpace([lineBasis(model, this.slots, points, "point").basis]);
      return fields.reduce(
        (worst, field) => {
          const [fitted] = space.evaluate(middles, [{ field: 0, derivative: noDerivative }], target(field, points)!);
          const scale = this.settings.insertAbove === undefined ? this.peaks[field] || 1 : 1;
          return target(field, middles)!.map((value, i) => Math.max(worst[i], Math.abs(value - fitted[i]) / scale));
        },
        new Float64Array(middles.count) as Float64Array,
      );
    };
    const maxNodes = this.settings.maxNodes ?? defaultMostNodes;
    const narrowest = 4 * domain.tolerance;
    const { places, isFull } = subsample(start, missesAt, {
      insertAbove,
      removeBelow,
      maxNodes,
      narrowest,
      widest: this.widest,
    });
    this.hasBeenFull ||= isFull;
    const isSame = places.length === start.length && places.every((x, i) => x === start[i]);
    if (isSame) return nodes;
    const moved = domain.withNormals(Array.from(places, (x) => [x]));
    return problem.periodic ? { ...moved, normals: [new Float64Array(moved.count)] } : moved;
  }
}
