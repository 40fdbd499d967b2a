import type { State } from "../forms/residual-system.ts";
import type { Task } from "../task.ts";
import type { Memory } from "./memory.ts";
import type { Semidiscrete, Stage, StageSolver } from "./stage.ts";

export interface Moment {
  time: number;
  state: State;
}

/** A step that has been computed, and may yet be thrown away. */
export interface Attempt {
  state: State;
  /** Relative to the size of the fields, from a scheme that estimates it. */
  error?: number;
  /** The same for each field and scalar, from a scheme whose error falls far below its change in a short step. */
  errors?: number[];
  /** Called if the step is kept. */
  keep?(): void;
}

export interface SchemeSettings {
  /** Of the error in one step, where steps are chosen by it; otherwise absent. */
  tolerance?: number;
  sweeps?: number;
  load?: "implicit" | "explicit";
  scalars?: "implicit" | "explicit";
  memory?: Memory;
}

export interface Stepper {
  /** Gives nothing if the step's equations could not be solved. */
  advance(from: Moment, step: number): Task<Attempt | undefined>;
  /** Of an explicit scheme: about the largest step that is stable. */
  stableStep?(from: Moment): Task<number>;
}

export interface Scheme {
  name: string;
  label: string;
  /** One line for a menu. */
  summary: string;
  /** The keys of a scene's time that it reads, besides those that set the steps. */
  options: string[];
  /** Present if it estimates its error: the power of the step with which that grows, and the default tolerance. */
  control?: { order: number; tolerance: number };
  stepper(problem: Semidiscrete, solver: StageSolver, settings: SchemeSettings): Stepper;
}

const convergedChange = 1e-12;

/** Solves the one stage of a step in the way that the settings ask for. */
export function solveStep(
  solver: StageSolver,
  stage: Stage,
  start: Float64Array,
  guess: () => Float64Array,
  { sweeps, tolerance }: SchemeSettings,
): Task<Float64Array | undefined> {
  if (sweeps) return solver.sweep(stage, start, sweeps);
  return tolerance ? solver.solve(stage, guess(), 1e-3 * tolerance) : solver.insist(stage, guess(), convergedChange);
}
