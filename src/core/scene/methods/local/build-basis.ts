import type { Derivative } from "../../../expression/tree.ts";
import type { Mesh } from "../../../geometry/mesh.ts";
import { type Point, type Points, selectPoints } from "../../../geometry/points.ts";
import { findKernel } from "../../../kernels/catalog.ts";
import type { Kernel } from "../../../kernels/kernel.ts";
import { indexRange } from "../../../linalg/vector.ts";
import { orderOfProblem } from "../../../problem/problem.ts";
import { Refusal } from "../../../refusal.ts";
import type { LocalBasis } from "../../../trial/local/basis.ts";
import { epsilonByCondition } from "../../../trial/local/conditioned-shape.ts";
import { gaussianWeight, splineWeight } from "../../../trial/local/mls-weights.ts";
import { mlsBasis } from "../../../trial/local/mls.ts";
import { pimBasis } from "../../../trial/local/pim.ts";
import { type LocalKernel, rbfBasis } from "../../../trial/local/rbf.ts";
import { type StencilRule, Stencils } from "../../../trial/local/stencils.ts";
import { triangleBasis } from "../../../trial/local/triangle.ts";
import { monomialExponents } from "../../../trial/polynomial-space.ts";
import { plural } from "../../../words.ts";
import type { Model } from "../../model.ts";
import { chooseKernel } from "../kernel-choice.ts";
import { determinesDegree } from "../polynomial-part.ts";
import type { Slots } from "./slots.ts";

/** A local basis with the settings that were settled on for it. */
export interface BuiltBasis {
  basis: LocalBasis;
  stencils: Stencils;
  degree: number;
  /** For the `rbf` trial space. Epsilon is that of a typical stencil. */
  kernel?: Kernel;
  epsilon?: number;
}

const largestStencil = 1500;
const termCount = (dimension: number, degree: number): number => monomialExponents(dimension, degree).length;

/** The order of derivative that the shape functions must supply. */
export function orderNeeded({ problem }: Model, { form }: Slots): number {
  const order = orderOfProblem(problem);
  return form === "collocation" ? order : Math.min(order, 1);
}

/** The named method's degree, raised for a high-order equation and lowered to what a given stencil and the nodes can carry. */
function settleDegree(model: Model, slots: Slots, nodes: Points): number {
  const given = model.scene.method?.degree;
  if (given !== undefined) return given;
  const { dimension } = model.domain;
  const needed = orderNeeded(model, slots);
  let degree = model.values ? Math.min(slots.degree ?? 1, 1) : (slots.degree ?? 2) + Math.max(0, needed - 2);
  if (model.values && slots.trial === "rbf" && slots.kernel)
    degree = Math.max(degree, findKernel(slots.kernel, model.scene.method).minDegree);
  if (dimension === 3 && slots.trial === "rbf") degree = Math.min(degree, Math.max(3, needed + 1));
  const stencil = model.scene.method?.stencil;
  const room = Math.min(typeof stencil === "number" ? stencil : Infinity, nodes.count);
  const sample = selectPoints(
    nodes,
    indexRange(Math.min(nodes.count, 2000)).map((k, _, { length }) => (k * nodes.count) / length),
  );
  const isTooHigh = (): boolean =>
    (dimension === 1 ? 1 : 2) * termCount(dimension, degree) > room || !determinesDegree(sample, degree);
  while (degree > needed && isTooHigh()) degree--;
  return degree;
}

/** Tested at points or on small regions, moving least squares is unstable on scattered nodes unless it nearly interpolates. */
function needsPeakedWeight({ trial, form }: Slots): boolean {
  return trial === "mls" && (form === "collocation" || form === "local-weak");
}

function stencilRule(model: Model, slots: Slots, degree: number): StencilRule {
  const { dimension } = model.domain;
  const terms = termCount(dimension, Math.max(degree, 1));
  // A local weak form uses a stencil far from its middle, and is erratic on scattered nodes with only two nodes a term.
  const forTerms = slots.trial === "mls" ? 3 * terms + 2 : (slots.form === "local-weak" ? 3 : 2) * terms;
  const roomy = dimension === 1 ? 2 * terms - 1 : Math.max(forTerms, model.values ? 30 : 0, 6 * dimension + 1);
  const stencil = slots.stencil ?? (needsPeakedWeight(slots) ? { radius: 2.5 + degree / 2 } : roomy);
  if (typeof stencil !== "number") return stencil;
  const fewest = slots.trial === "rbf" && degree >= 0 ? termCount(dimension, degree) : 0;
  if (stencil < fewest) {
    throw new Refusal(
      "method.stencil",
      `polynomials of degree ${degree} need at least ${plural(fewest, "node")}, and do best with twice as many.`,
      {
        remedies: [{ label: `Use ${2 * fewest} nodes`, set: { "method.stencil": 2 * fewest } }],
      },
    );
  }
  if (Math.min(stencil, model.nodes.count) > largestStencil)
    throw new Refusal(
      "method.stencil",
      `may have at most ${plural(largestStencil, "node")}. For a global stencil, use kansa.`,
    );
  return { count: stencil, centered: slots.stencil === undefined };
}

function spacingKind({ domain }: Model, { spacing = "local" }: Slots): "local" | "nearest" | Point {
  if (typeof spacing === "number") return domain.min.map(() => spacing);
  if (typeof spacing === "string" || spacing.length === domain.dimension) return spacing;
  throw new Refusal("method.spacing", `needs one number, or ${domain.dimension}: one for each axis.`);
}

function localEpsilon({ epsilon = "auto" }: Slots, kernel: Kernel, stencils: Stencils): LocalKernel["epsilon"] {
  if (typeof epsilon === "number") return kernel.flatness === undefined ? (_, radius) => 1 / radius : () => epsilon;
  // Flat across the stencil, though not so flat that it acts as a polynomial of high degree, which is unstable on grids.
  if (epsilon === "auto") return (_, radius) => (kernel.flatness === undefined ? 1 : 5 * kernel.flatness) / radius;
  if (epsilon.rule === "spacing") return (node) => epsilon.value / Math.min(...stencils.spacing(node));
  if (epsilon.rule === "condition")
    return kernel.flatness === undefined
      ? (_, radius) => 1 / radius
      : epsilonByCondition(stencils, kernel, epsilon.value);
  throw new Refusal(
    "method.epsilon",
    `the rule "${epsilon.rule}" is for global methods. Give a number, "auto", or the rule "spacing" or "condition".`,
  );
}

/** All monomials up to a degree, or with each exponent up to it: whichever has as many as the stencil has nodes. */
function pimTerms({ domain: { dimension }, scene }: Model, { stencil }: Slots, degree: number): Derivative[] {
  const tensor = (most: number): Derivative[] =>
    monomialExponents(dimension, dimension * most).filter((term) => Math.max(...term) <= most);
  if (stencil === undefined)
    return scene.method?.degree === undefined && degree <= 2 ? tensor(degree) : monomialExponents(dimension, degree);
  const sets = [1, 2, 3, 4, 5, 6].flatMap((most) => [monomialExponents(dimension, most), tensor(most)]);
  const terms = sets.find(({ length }) => length === stencil);
  if (terms) return terms;
  const sizes = [...new Set(sets.map(({ length }) => length))].toSorted((a, b) => a - b);
  throw new Refusal(
    "method.stencil",
    `polynomial point interpolation takes as many nodes as it has terms: ${sizes.join(", ")}.`,
  );
}

/** `nodes` are the model's, and perhaps ghosts after them. */
export function buildBasis(model: Model, slots: Slots, nodes: Points, mesh: () => Mesh): BuiltBasis {
  const { trial, weightWidth } = slots;
  const degree = settleDegree(model, slots, nodes);
  const needed = orderNeeded(model, slots);
  if (trial !== "rbf" && degree < Math.max(needed, trial === "mls" ? 0 : 1)) {
    throw new Refusal(
      "method.degree",
      `polynomials of degree ${degree} cannot supply the derivatives that this form needs. Use at least ${Math.max(1, needed)}.`,
    );
  }
  const stencils = new Stencils(nodes, stencilRule(model, slots, degree), spacingKind(model, slots));
  const stencilOf = slots.stencilOf ?? "node";
  if (trial === "pim")
    return { stencils, degree, basis: pimBasis(stencils, pimTerms(model, slots, degree), stencilOf) };
  if (trial === "triangle") {
    if (degree !== 1 && degree !== 2)
      throw new Refusal("method.degree", "shape functions on triangles have degree 1 or 2.");
    return { stencils, degree, basis: triangleBasis(nodes, mesh(), degree) };
  }
  if (trial === "mls") {
    const { rule } = stencils;
    if (weightWidth && "count" in rule)
      throw new Refusal("method.weightWidth", 'a Gaussian weight needs a stencil by radius, such as {"radius": 3}.');
    const width = weightWidth ?? (needsPeakedWeight(slots) ? 0.2 + 0.3 * Math.max(2, degree) : undefined);
    const weight =
      width && !("count" in rule)
        ? gaussianWeight((("box" in rule ? rule.box : rule.radius) / width) ** 2)
        : splineWeight;
    return { stencils, degree, basis: mlsBasis(stencils, degree, weight) };
  }
  const kernel = chooseKernel(
    { ...model, scene: { ...model.scene, method: kernelSlots(model, slots, degree, needed) } },
    needed,
  );
  const epsilon = localEpsilon(slots, kernel, stencils);
  const middle = nodes.count >> 1;
  const around = nodes.axes.map((axis) => axis[middle]);
  const radius = stencils.search.nearest(around, stencils.around(around).length).at(-1)!.distance || 1;
  return {
    stencils,
    degree,
    kernel,
    epsilon: epsilon(middle, radius),
    basis: rbfBasis(stencils, { kernel, degree, epsilon, stencilOf }),
  };
}

/** The scene's kernel, or the named method's. Where neither has one, the smoothest odd power up to r^5 that the degree allows. */
function kernelSlots({ scene, values }: Model, slots: Slots, degree: number, needed: number): Slots {
  const { kernel, order, exponent } = scene.method ?? {};
  if (kernel !== undefined) return { ...slots, order, exponent };
  if (
    slots.kernel !== undefined &&
    !(slots.kernel === "polyharmonic" && order === undefined && (needed > 2 || degree < 2))
  )
    return slots;
  const power = Math.max(needed + 1 + (needed % 2), Math.min(2 * degree + 1, values ? 2 : Math.max(5, needed + 3)));
  return { ...slots, kernel: "polyharmonic", order: order ?? power };
}
