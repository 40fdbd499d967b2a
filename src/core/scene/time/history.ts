import { atTime } from "../../expression/in-time.ts";
import type { TrialFunction } from "../../trial/trial-function.ts";
import type { Model } from "../model.ts";

/** The solution at one time. Its space also gives the scalars and the derivatives in time. */
export interface Frame extends TrialFunction {
  time: number;
  /** The length of the step that led to it, and how many there have been. */
  step: number;
  index: number;
  /** With the nodes and parameters of its time. */
  model: Model;
  /** Those that a greedy solver kept. */
  columns?: Int32Array;
}

export interface History {
  scheme: string;
  /** In order of time, from the start to the last that was reached. A long run keeps only some. */
  frames: Frame[];
  steps: number;
  factorizations: number;
  shortestStep: number;
  longestStep: number;
  hasMovingNodes?: boolean;
  /** Under the space-time scheme: the solution whose last coordinate is `length` times t. */
  spaceTime?: { length: number; model: Model; trial: TrialFunction };
}

/** The frame's model, with its time in place of t in the exact solution. */
export function modelAt({ model, time }: Frame): Model {
  return {
    ...model,
    problem: { ...model.problem, exact: model.problem.exact.map((formula) => formula && atTime(formula, time)) },
  };
}

export function frameNearest(frames: readonly Frame[], time: number): Frame {
  return frames.reduce((best, frame) => (Math.abs(frame.time - time) <= Math.abs(best.time - time) ? frame : best));
}
