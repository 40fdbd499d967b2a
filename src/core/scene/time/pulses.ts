import { evaluateAll } from "../../expression/evaluate.ts";
import { constant, coordinate, type Expression, postOrder, rewrite, Uses, zero } from "../../expression/tree.ts";
import { evenlySpaced } from "../../geometry/grid.ts";
import { goldenPoints } from "../../geometry/sequences.ts";
import { relationsOf } from "../../problem/problem.ts";
import type { Model } from "../model.ts";

// Error control cannot see what begins and ends between two stages of a step. It resolves a pulse once a step lands in it.

const mostSamples = 20_000;
/** Many or large formulas are sampled more coarsely, to keep within this many values. */
const mostValues = 1e6;
/** A pulse is over within this share of the run on either side of its peak. Anything wider meets some stage. */
const halfWidth = 0.01;

/** Every part of the lines that is a known function of time, at one place, and with x standing for t. */
function signalsOf({ problem, domain }: Model): Expression[] {
  const lines = [...relationsOf(problem), ...problem.scalarEquations].filter(
    ({ residual }) => residual.uses & Uses.time,
  );
  if (lines.length === 0) return [];
  const [place] = domain.interiorPoints(goldenPoints(domain), 1);
  const atPlace = lines.map(({ residual }) =>
    rewrite(residual, (node, original) => {
      if (original.kind === "coordinate") return constant(place[original.axis]);
      if (original.kind === "time") return coordinate(0);
      return original.kind === "normal" ? zero : node;
    }),
  );
  return postOrder(atPlace).filter(({ kind, uses }) => kind === "apply" && uses === Uses.position);
}

/** The middles of the peaks and troughs that stand out from calm surroundings, `reach` samples away. */
function pulsesIn(values: Float64Array, reach: number): number[] {
  const found: number[] = [];
  for (let from = 1, to = 1; to + 1 < values.length; from = ++to) {
    while (to + 2 < values.length && values[to + 1] === values[from]) to++;
    const peak = values[from];
    if (to - from > 2 * reach || !(Math.sign(peak - values[from - 1]) * Math.sign(peak - values[to + 1]) > 0)) continue;
    const sides = [
      values.subarray(Math.max(0, from - 2 * reach), Math.max(1, from - reach)),
      values.subarray(Math.min(values.length - 1, to + reach), to + 2 * reach),
    ];
    const isCalm = (side: Float64Array): boolean =>
      Math.abs(peak - side[0]) > 1e-9 * Math.abs(peak) &&
      side.every((value) => Math.abs(value - side[0]) < 0.05 * Math.abs(peak - side[0]));
    if (sides.every(isCalm)) found.push((from + to) >> 1);
  }
  return found;
}

/** The times, in order, at which a source, coefficient or condition has a pulse that a step could pass over. */
export function pulseTimes(model: Model): number[] {
  const signals = signalsOf(model);
  if (signals.length === 0) return [];
  const count = Math.ceil(Math.min(mostSamples, mostValues / signals.length));
  const times = evenlySpaced(0, model.scene.time!.end, count + 1);
  const found = evaluateAll(signals, { count: times.length, axes: [times] }).flatMap((values) =>
    pulsesIn(values, Math.ceil(halfWidth * count)),
  );
  return [...new Set(found)].toSorted((a, b) => a - b).map((sample) => times[sample]);
}
