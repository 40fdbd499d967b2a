import type { Point } from "../../../src/core/geometry/points.ts";
import { Refusal } from "../../../src/core/refusal.ts";
import { Discrete } from "../../../src/core/scene/general/discrete.ts";
import { frameNearest } from "../../../src/core/scene/time/history.ts";
import { findSolver } from "../../../src/core/solvers/catalog.ts";
import { spectrumOf } from "../../../src/core/study/spectrum.ts";
import { complete } from "../../../src/core/task.ts";
import { brief } from "../../../src/core/words.ts";
import type { View } from "../picture.ts";
import { type Chart, type Curve, Readings, type Subject } from "./chart.ts";
import { diagramOffers } from "./diagrams.ts";
import { historyOffers } from "./histories.ts";
import type { Session } from "./session.ts";

export interface ChartRequest {
  /** If it is not on offer, the first is taken. */
  label: string;
  time: number;
  probe?: Point;
  isResting: boolean;
}

export interface Charts {
  labels: string[];
  label: string;
  time: number;
  chart?: Chart;
  /** Why there is no chart. */
  excuse?: string;
}

/** Of more unknowns than this, eigenvalues would hold up the film. */
const mostWhilePlaying = 150;

function spectrumChart({ session, frame, readings, isResting }: Subject): Chart {
  const { model } = frame;
  const { discrete } = session.evolution!;
  if (!isResting && discrete.system.size > mostWhilePlaying)
    throw new Refusal("time", "the eigenvalues are found while the run is paused.");
  const [{ real, imaginary }] = readings.of("spectrum", [frame], model.nodes, () =>
    spectrumOf(
      model === discrete.model
        ? discrete
        : complete(Discrete.of(model, findSolver(model.scene.method?.solver ?? "auto"))),
      frame,
    ),
  );
  // A mode counts as growing if it would gain a percent over the run.
  const growing = real.filter((rate) => rate * session.status.end > 0.01).length;
  const part = (from: number, to?: number): Curve => ({ x: real.slice(from, to), y: imaginary.slice(from, to) });
  const finding =
    growing > 0 ? `Growing modes: ${growing}, in the problem itself or false ones of the method.` : "No mode grows.";
  return {
    x: { title: "real part" },
    y: { title: "imaginary part" },
    curves: [
      { ...part(growing), style: "dots" },
      { ...part(0, growing), style: "alarm" },
    ],
    caption: `Linearised at t = ${brief(frame.time, 3)}, the largest real part is ${brief(real[0] ?? NaN, 4)}. ${finding}`,
  };
}

const readingsOf = new WeakMap<Session, Readings>();

export function chartsOf(session: Session, { label, time, probe, isResting }: ChartRequest, view: View): Charts {
  if (!readingsOf.has(session)) readingsOf.set(session, new Readings());
  const { frames } = session;
  const frame = frameNearest(frames, time);
  const subject = { session, frames, frame, view, readings: readingsOf.get(session)!, probe, isResting };
  const offers = [
    ...diagramOffers(subject),
    ...historyOffers(subject),
    !session.status.isSpaceTime && { label: "Eigenvalues", make: () => spectrumChart(subject) },
  ].filter((offer) => offer !== false);
  const offer = offers.find((own) => own.label === label) ?? offers[0];
  const menu = { labels: offers.map((own) => own.label), label: offer.label, time: frame.time };
  try {
    return { ...menu, chart: offer.make() };
  } catch (error) {
    if (error instanceof Refusal) return { ...menu, excuse: error.reason };
    throw error;
  }
}
