import type { Choice, Menus } from "../../../workers/jobs/menus.ts";
import { keysOf, type Slots } from "../../core/scene/methods/local/slots.ts";
import type { MethodSpec, Scene } from "../../core/scene/schema.ts";
import { sentence } from "../labels.ts";

export interface OptionDescription {
  label: string;
  hint?: string;
  /** Its default, unless the method has one of its own. */
  usual?: string;
  /** In view, under "More about the method", or with a control of its own. */
  place: "open" | "folded" | "own";
  /** What a sweep of it covers at first. */
  sweep?: { from: number; to: number; log?: boolean };
}

/** A key that is missing here is folded away under its own name. The scene's schema chooses the control. */
// prettier-ignore
const descriptions: Record<string, Partial<OptionDescription>> = {
  kernel: { place: "own" },
  order: { place: "own" },
  exponent: { place: "own" },
  epsilon: { place: "own", label: "ε" },
  smoothing: { place: "own", sweep: { from: 1e-12, to: 1, log: true } },
  degree: { place: "open", label: "Degree (−1: none)", hint: "Of the polynomial part", sweep: { from: -1, to: 8 } },
  precision: { place: "open", usual: "double", hint: "Double-double carries 32 digits, and takes several times as long" },
  maxCenters: { place: "open", label: "Most centres", hint: "The selection stops at this many", sweep: { from: 5, to: 200, log: true } },
  offset: { place: "open", hint: "How far the sources lie outside the boundary", sweep: { from: 0.02, to: 5, log: true } },
  tolerance: { hint: "What counts as lost to rounding", sweep: { from: 1e-16, to: 1e-2, log: true } },
  stopAt: { hint: "The selection stops at a relative residual this small", sweep: { from: 1e-14, to: 0.1, log: true } },
  search: { hint: "Look at every candidate, or at a shortlist" },
  growPools: { hint: "Add candidates as the selection goes on" },
  equationsOnBoundary: { label: "PDE on boundary", hint: "Impose the equations at the boundary nodes too" },
  scaleAxes: { hint: "Measure distances as if the domain's box were a unit cube" },
  trial: { place: "open", label: "Trial functions" },
  form: { place: "open", hint: "How the equations are imposed" },
  stencil: { place: "open", hint: "A number of nodes, or a reach in spacings", sweep: { from: 6, to: 60, log: true } },
  stencilOf: { label: "Stencil of", hint: "Each node, or each quadrature point" },
  neumann: { label: "Neumann rows", hint: "How conditions on derivatives are imposed" },
  testFunction: { hint: "What the equation is weighted by on each region" },
  gaussPoints: { label: "Gauss points", hint: "Along each axis of a quadrature cell", sweep: { from: 1, to: 8 } },
  regionSize: { hint: "Of the region that each weak equation covers", sweep: { from: 0.2, to: 2 } },
  stabilization: { label: "Stabilisation", sweep: { from: 0, to: 1 } },
};

export function describeOption(name: string): OptionDescription {
  const label = sentence(name.replaceAll(/[A-Z]/g, (capital) => ` ${capital.toLowerCase()}`));
  return { label, place: "folded", ...descriptions[name] };
}

export function named(choices: Choice[], name?: string): Choice {
  return choices.find((choice) => choice.name === name) ?? choices[0];
}

/** The keys that the method and the solver read between them. */
export function optionsRead({ methods, solvers }: Menus, spec: MethodSpec = {}): string[] {
  const { options, defaults } = named(methods, spec.name);
  // What a local method reads depends on the trial space and form in use, which the scene may override.
  const own = defaults.trial
    ? keysOf({ trial: spec.trial ?? defaults.trial, form: spec.form ?? defaults.form } as Slots)
    : options;
  return [...new Set([...own, ...named(solvers, spec.solver).options])];
}

export function isBeyondDouble({ method }: Scene): boolean {
  return method?.precision === "double-double" || method?.solver === "rbf-qr";
}
