import { type Derivative, orderOf } from "../../expression/tree.ts";
import type { Points } from "../../geometry/points.ts";
import type { Kernel, Profile } from "../../kernels/kernel.ts";
import { type Lanes, simdLanes } from "../../kernels/lanes.ts";
import type { Address } from "../../linalg/routines.ts";
import { Slab } from "../../linalg/slab.ts";
import { exchange } from "../../linalg/small-lu.ts";
import type { Workspace } from "../../linalg/workspace.ts";
import { type RadialTerm, radialTerms } from "../radial-terms.ts";
import type { Shapes, Sites } from "./basis.ts";
import { inFrame, tabulateMonomials, writeMonomials } from "./monomials.ts";

/** A monomial that the lower ones match this closely on a stencil is not determined by it. */
const dependence = 1e-5;

export interface StencilBasis {
  nodes: Points;
  kernel: Kernel;
  /** The exponents of the monomials. */
  terms: readonly Derivative[];
  /** For the stencil of this radius whose nearest node is `node`. */
  epsilon(node: number, radius: number): number;
}

/**
 * Solves the systems of one stencil after another, each in its own frame. There may be millions, so the arrays are read
 * in place in the workspace, and none is made for a stencil but its results.
 */
export class StencilSystem {
  private readonly space: Workspace;
  private readonly basis: StencilBasis;
  private readonly derivatives: readonly Derivative[];
  private readonly expansions: RadialTerm[][];
  private readonly profiles: Profile[];
  private readonly lanes: Lanes[] = [];
  private readonly results = new Slab();

  // The stencil in hand.
  private readonly frame = { center: [0, 0, 0], scale: 1 };
  /** (epsilon*scale)^2 */
  private shape = 0;
  private size = 0;
  /** The size rounded up to even, which the SIMD loops need. */
  private stride = 0;
  /** Row i of the system belongs to entry order[i] of the stencil. */
  private readonly order: number[] = [];
  private coordinates: Address = 0;
  private polynomials: Address = 0;
  private kernels: Address = 0;
  private pivots: Address = 0;

  constructor(space: Workspace, basis: StencilBasis, derivatives: readonly Derivative[]) {
    this.space = space;
    this.basis = basis;
    this.derivatives = derivatives;
    this.expansions = derivatives.map(radialTerms);
    const highest = Math.max(0, ...derivatives.map(orderOf));
    this.profiles = Array.from({ length: highest + 1 }, (_, order) => basis.kernel.derivative(order));
  }

  /** Sets `all[member]` for each member. False if the stencil is deficient. */
  solve(stencil: Int32Array, sites: Sites, members: readonly number[], all: Shapes[]): boolean {
    if (stencil.length < this.basis.terms.length) return false;
    const free = this.space.mark();
    this.place(stencil);
    const isSolved =
      this.factorPolynomials() &&
      this.factorKernels() &&
      this.collect(this.shapeFunctions(sites, members), stencil, members, all);
    free();
    return isSolved;
  }

  /** The frame is centered on the stencil's mean, and its farthest node lies at distance 1. */
  private place(stencil: Int32Array): void {
    const { space, frame, order } = this;
    const { axes } = this.basis.nodes;
    const size = (this.size = stencil.length);
    const stride = (this.stride = size + (size % 2));
    const x = (this.coordinates = space.reserve(3 * stride)) / 8;
    const { doubles } = space;
    for (let i = 0; i < 3 * stride; i++) doubles[x + i] = 0;
    for (let axis = 0; axis < axes.length; axis++) {
      const values = axes[axis];
      const start = x + axis * stride;
      let sum = 0;
      for (let j = 0; j < size; j++) sum += doubles[start + j] = values[stencil[j]];
      const center = (frame.center[axis] = sum / size);
      for (let j = 0; j < size; j++) doubles[start + j] -= center;
    }
    let farthest = 0;
    for (let j = 0, i = x; j < size; j++, i++) {
      farthest = Math.max(farthest, doubles[i] ** 2 + doubles[i + stride] ** 2 + doubles[i + 2 * stride] ** 2);
      order[j] = j;
    }
    const scale = (frame.scale = Math.sqrt(farthest) || 1);
    for (let i = 0; i < axes.length * stride; i++) doubles[x + i] /= scale;
    this.shape = (this.basis.epsilon(stencil[0], scale) * scale) ** 2;
  }

  /** Also brings to the front some nodes that determine the polynomials. */
  private factorPolynomials(): boolean {
    const { space, size, stride, order } = this;
    const { terms } = this.basis;
    const count = terms.length;
    this.polynomials = space.reserve(stride * count);
    this.pivots = space.reserve(size);
    const norms = space.reserve(count);
    const x = this.coordinates / 8;
    tabulateMonomials(terms, space.doubles, x, size, stride, this.polynomials / 8);
    if (!space.routines.factorConstraints(size, count, this.polynomials, stride, this.pivots, dependence, norms))
      return false;
    for (let k = 0; k < count; k++) {
      const other = space.integer(this.pivots, k);
      exchange(order, k, other);
      for (let start = x; start < x + 3 * stride; start += stride) exchange(space.doubles, start + k, start + other);
    }
    return true;
  }

  private factorKernels(): boolean {
    const { space, size, stride, shape } = this;
    const centers = space.reserve(4 * size);
    const { doubles } = space;
    for (let j = 0, from = this.coordinates / 8, to = centers / 8; j < size; j++, from++, to += 4) {
      doubles[to] = doubles[from];
      doubles[to + 1] = doubles[from + stride];
      doubles[to + 2] = doubles[from + 2 * stride];
      doubles[to + 3] = shape;
    }
    this.kernels = this.profiles[0](this.distancesTo(centers, size), this.lanesOf(stride * size));
    const count = this.basis.terms.length;
    return space.routines.factorSaddle(size, count, this.polynomials, this.kernels, stride, this.pivots) !== 0;
  }

  /** Column d*members.length + k holds derivative d of the shape functions at member k. */
  private shapeFunctions(sites: Sites, members: readonly number[]): Address {
    const { space, size, stride, coordinates, derivatives, frame } = this;
    const { terms } = this.basis;
    const count = members.length;
    const columns = count * derivatives.length;
    const centers = space.reserve(4 * count);
    const sides = space.reserve(stride * columns);
    const moments = space.reserve(terms.length * columns);
    const { doubles } = space;
    for (let i = sides / 8, end = i + stride * columns; i < end; i++) doubles[i] = 0;
    for (let k = 0, to = centers / 8; k < count; k++, to += 4) {
      const x = (doubles[to] = inFrame(sites, members[k], 0, frame));
      const y = (doubles[to + 1] = inFrame(sites, members[k], 1, frame));
      const z = (doubles[to + 2] = inFrame(sites, members[k], 2, frame));
      doubles[to + 3] = this.shape;
      for (let d = 0; d < derivatives.length; d++)
        writeMonomials(terms, x, y, z, derivatives[d], doubles, moments / 8 + (d * count + k) * terms.length);
    }
    const distances = this.distancesTo(centers, count);
    const lanes = this.lanesOf(stride * count);
    const values: Address[] = [];
    for (let d = 0; d < derivatives.length; d++) {
      // The points play the part of centers here, which turns the sign of each derivative.
      const sign = orderOf(derivatives[d]) % 2 ? -1 : 1;
      for (const { factor, order, powers } of this.expansions[d]) {
        values[order] ??= this.profiles[order](distances, lanes);
        // prettier-ignore
        space.routines.addRadialTerm(stride, count, coordinates, stride, centers, values[order], sign * factor, order, powers[0], powers[1], powers[2], 0, 0, sides + 8 * d * count * stride, stride);
      }
    }
    // prettier-ignore
    space.routines.solveSaddle(size, terms.length, this.polynomials, this.kernels, stride, this.pivots, columns, sides, moments);
    return sides;
  }

  /** Takes the functions back to the stencil's order and the nodes' units. False if any is not finite. */
  private collect(columns: Address, stencil: Int32Array, members: readonly number[], all: Shapes[]): boolean {
    const { size, stride, derivatives, order } = this;
    const { doubles } = this.space;
    let total = 0;
    for (let k = 0; k < members.length; k++) {
      const values = this.results.doubles(derivatives.length * size);
      for (let d = 0; d < derivatives.length; d++) {
        const start = columns / 8 + (d * members.length + k) * stride;
        let unscale = 1;
        for (let times = orderOf(derivatives[d]); times > 0; times--) unscale /= this.frame.scale;
        for (let i = 0; i < size; i++) total += Math.abs((values[d * size + order[i]] = unscale * doubles[start + i]));
      }
      all[members[k]] = { stencil, values };
    }
    return Number.isFinite(total);
  }

  private distancesTo(centers: Address, count: number): Address {
    const { space, stride } = this;
    const distances = space.reserve(stride * count);
    const dimension = this.basis.nodes.axes.length;
    space.routines.scaledDistances(stride, count, dimension, this.coordinates, stride, centers, distances);
    return distances;
  }

  private lanesOf(count: number): Lanes {
    return (this.lanes[count] ??= simdLanes(this.space, count));
  }
}
