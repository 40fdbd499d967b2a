import type { Point, Points } from "../../../src/core/geometry/points.ts";
import type { Frame } from "../../../src/core/scene/time/history.ts";
import { type Sampler, samplerAt } from "../../../src/core/trial/sampler.ts";
import type { View } from "../picture.ts";
import type { Session } from "./session.ts";

type Numbers = number[] | Float64Array;

export interface Curve {
  /** Those without a name stay out of the key. */
  name?: string;
  x: Numbers;
  y: Numbers;
  /** A line with a dot at each point. */
  isMarked?: boolean;
  style?: "exact" | "dots" | "alarm" | "faint" | "ink" | "nodes";
}

export interface ChartAxis {
  title: string;
  isLog?: boolean;
  range?: [number, number];
}

/** A plot of a run, as plain data. */
export interface Chart {
  x: ChartAxis;
  y: ChartAxis;
  curves: Curve[];
  /** Evenly spaced rows under the curves, from the bottom up. */
  map?: { name: string; x: [number, number]; y: [number, number]; rows: number[][] };
  caption: string;
  /** The points whose history it shows. */
  probes?: Point[];
}

/** Holds what the open chart has read from each frame, so that a run that grows costs only its new frames. */
export class Readings {
  private key = "";
  private known = new WeakMap<Frame, unknown>();
  private sample?: Sampler;

  /** `key` must tell `points` and `read` from those of any other call. */
  of<Value>(key: string, frames: Frame[], points: Points, read: (frame: Frame, sample: Sampler) => Value): Value[] {
    if (key !== this.key) [this.key, this.known, this.sample] = [key, new WeakMap(), samplerAt(points)];
    return frames.map((frame) => {
      if (!this.known.has(frame)) this.known.set(frame, read(frame, this.sample!));
      return this.known.get(frame) as Value;
    });
  }
}

export interface Subject {
  session: Session;
  frames: Frame[];
  /** The one on show. */
  frame: Frame;
  view: View;
  readings: Readings;
  probe?: Point;
  /** The film stands still, so slow work holds nothing up. */
  isResting: boolean;
}

export interface ChartOffer {
  label: string;
  make(): Chart;
}

export function timeAxis({ session }: Subject): ChartAxis {
  const { end, reached, trouble } = session.status;
  return { title: "t", range: [0, (trouble && reached) || end] };
}
