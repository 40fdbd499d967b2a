import type { Choice, Menus } from "../../../workers/jobs/menus.ts";
import { refinementKeys } from "../../core/scene/adaptive/keys.ts";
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
  /** It is a formula, and this stands before it. */
  prefix?: string;
  /** Said in full under its control. */
  note?: string;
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
  refine: { place: "open", label: "Refine nodes", hint: "Solve again and again, adding nodes where the answer is poor" },
  refineTo: { label: "Refine to", hint: "Refinement ends at this share of the solution's size", sweep: { from: 1e-5, to: 0.1, log: true } },
  threshold: { place: "open", hint: "What is refined: a share of the largest residual, or for integrated multiquadrics a number of standard deviations", sweep: { from: 0.05, to: 1 } },
  maxNodes: { place: "open", label: "Most nodes", hint: "Refinement stops at this many, and keeps its best answer" },
  solves: { place: "open", hint: "Solve exactly this often, whatever the answer", sweep: { from: 1, to: 10 } },
  maps: { place: "open", label: "Sine maps", usual: "automatic", hint: "Each one squares the distance to a stretched end", sweep: { from: 0, to: 8 } },
  shapeFactor: { usual: "0.815", hint: "The width of a multiquadric, in distances to the nearest node", sweep: { from: 0.1, to: 4, log: true } },
  slope: { place: "open", label: "Slope at the left end", prefix: "u′ =", note: "The slope at the left end is an extra input, which a two-point problem does not give. The condition at the right end is only checked, never used." },
  transform: { place: "open", label: "Laplace transform of the right side", prefix: "F(s) =" },
  contourPoints: { place: "open", usual: "automatic", hint: "Samples on Talbot's contour, an even number", sweep: { from: 4, to: 100 } },
  eulerOrder: { place: "open", usual: "automatic", hint: "The series has twice as many terms, and one more", sweep: { from: 2, to: 34 } },
  laguerreTerms: { place: "open", usual: "automatic", hint: "Of Weeks' series", sweep: { from: 4, to: 68 } },
  abscissa: { usual: "automatic", hint: "The real part of the line on which the transform is sampled", sweep: { from: 0.5, to: 16 } },
  laguerreScale: { usual: "automatic", hint: "How fast the Laguerre functions vary", sweep: { from: 1, to: 60, log: true } },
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
  const canRefine = defaults.trial ? (spec.form ?? defaults.form) === "collocation" : own.includes("kernel");
  const refinement = canRefine ? refinementKeys.slice(0, spec.refine ? undefined : 1) : [];
  return [...new Set([...own, ...named(solvers, spec.solver).options, ...refinement])];
}

export function isBeyondDouble({ method }: Scene): boolean {
  return method?.precision === "double-double" || method?.solver === "rbf-qr";
}
