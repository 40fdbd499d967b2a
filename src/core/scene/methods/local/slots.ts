import type { MethodSpec } from "../../schema.ts";

/** Everything that makes up a local method. A named method gives defaults, and a scene may override any of them. */
export type Slots = MethodSpec & Required<Pick<MethodSpec, "trial" | "form">>;

const common = ["trial", "form", "degree", "neumann"];

const trialKeys: Record<Slots["trial"], string[]> = {
  rbf: ["kernel", "order", "exponent", "epsilon", "stencil", "stencilOf", "spacing"],
  mls: ["stencil", "weightWidth", "spacing", "nodal"],
  pim: ["stencil", "stencilOf"],
  triangle: [],
  global: ["kernel", "order", "exponent", "epsilon", "spacing"],
  line: ["kernel", "order", "exponent", "epsilon", "stencil", "subsampling"],
};

const formKeys: Record<Slots["form"], string[]> = {
  collocation: ["scaleAxes"],
  "local-weak": ["region", "regionSize", "shrink", "testFunction", "cells", "gaussPoints", "spacing"],
  galerkin: ["gaussPoints"],
  "nodal-galerkin": ["stabilization"],
};

/** The keys of a scene's method that this pairing reads. */
export function keysOf({ trial, form }: Slots): string[] {
  return [...new Set([...common, ...trialKeys[trial], ...formKeys[form]])];
}
