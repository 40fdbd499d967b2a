import type { Collocation } from "../../forms/collocation.ts";
import type { LinearSystem } from "../../forms/system.ts";
import type { TestRegions } from "../../forms/weak/test-regions.ts";
import type { Mesh } from "../../geometry/mesh.ts";
import type { Points } from "../../geometry/points.ts";
import type { Kernel } from "../../kernels/kernel.ts";
import type { Warning } from "../../refusal.ts";
import type { Solver } from "../../solvers/solver.ts";
import type { LocalSpace } from "../../trial/local/local-space.ts";
import type { TrialSpace } from "../../trial/space.ts";
import type { Model } from "../model.ts";
import type { Slots } from "./local/slots.ts";

/** A run of consecutive basis functions that have centers. Polynomials belong to none. */
export interface CenterGroup {
  firstColumn: number;
  field: number;
  centers: Points;
  /** One number, or one for each center. */
  epsilon: number | Float64Array;
}

/** What there is to show of a local method. */
export interface LocalParts {
  slots: Slots;
  space: LocalSpace;
  /** Of a local weak form. */
  regions?: TestRegions;
  /** If the trial space or the form has one. */
  mesh?: Mesh;
  /** Of a global space's interpolation matrix. */
  condition?: number;
}

/** A model turned into algebra. */
export interface Discretization {
  space: TrialSpace;
  form: Collocation;
  system: LinearSystem;
  kernel: Kernel;
  degree: number;
  /** One entry a row of the form. */
  smoothing?: Float64Array;
  centerGroups: CenterGroup[];
  /** The first field's centers and their epsilon. */
  centers: Points;
  epsilon: number | Float64Array;
  warnings: Warning[];
  /** The collocation points, if they are no longer the model's nodes. */
  nodes?: Points;
  /** For growing pools: the same with more rows and columns after the present ones, given those chosen so far. */
  enlarge?(rows: Int32Array, columns: Int32Array): Discretization;
  /** Present for a local method. The form's groups are then only those rows that are imposed at points. */
  local?: LocalParts;
}

/** The median, if each center has its own. */
export function typicalEpsilon(epsilon: number | Float64Array): number {
  return typeof epsilon === "number" ? epsilon : epsilon.toSorted()[epsilon.length >> 1];
}

/** Stands in for the kernel of a trial space that has none. */
export const noKernel: Kernel = {
  name: "none",
  label: "None",
  formula: "",
  smoothness: -1,
  minDegree: -1,
  derivative: () => (s, lanes) => lanes.polynomial(s, [0]),
};

/** A named choice of trial space and test form. */
export interface Method {
  name: string;
  label: string;
  /** One line for a menu. */
  summary: string;
  /** The keys of a scene's method that it reads, besides those of the solver. */
  options: string[];
  /** Its functions satisfy the equation already, so it wants all its nodes on the boundary. */
  boundaryOnly?: boolean;
  /** Present for a local method, which is nothing but these. */
  defaults?: Slots;
  /** Its trial space does not depend on the equation being linear, steady or of one kind. */
  isGeneral?: boolean;
  /** The same trial space and form, for when the unknowns must be nodal values. */
  inNodalValues?: Slots;
  discretize(model: Model, solver: Solver): Discretization;
}
