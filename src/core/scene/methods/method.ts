import type { Collocation } from "../../forms/collocation.ts";
import type { LinearSystem } from "../../forms/system.ts";
import type { Points } from "../../geometry/points.ts";
import type { Kernel } from "../../kernels/kernel.ts";
import type { Warning } from "../../refusal.ts";
import type { Solver } from "../../solvers/solver.ts";
import type { TrialSpace } from "../../trial/space.ts";
import type { Model } from "../model.ts";

/** A model turned into algebra. */
export interface Discretization {
  space: TrialSpace;
  form: Collocation;
  system: LinearSystem;
  kernel: Kernel;
  /** One number, or one for each center. */
  epsilon: number | Float64Array;
  degree: number;
  /** One entry a row of the form. */
  smoothing?: Float64Array;
  /** The centers of the first field's kernel functions, which are the first columns. */
  centers: Points;
  warnings: Warning[];
}

/** A named choice of trial space and test form. */
export interface Method {
  name: string;
  label: string;
  /** One line for a menu. */
  summary: string;
  /** The keys of a scene's method that it reads, besides those of the solver. */
  options: string[];
  discretize(model: Model, solver: Solver): Discretization;
}
