import { type Derivative, noDerivative, orderOf } from "../../expression/tree.ts";
import type { Points } from "../../geometry/points.ts";
import type { Profile } from "../../kernels/kernel.ts";
import { simdLanes } from "../../kernels/lanes.ts";
import type { Address } from "../../linalg/routines.ts";
import { exchange } from "../../linalg/small-lu.ts";
import type { Workspace } from "../../linalg/workspace.ts";
import { type RadialTerm, radialTerms } from "../radial-terms.ts";
import type { Shapes, Sites } from "./basis.ts";
import { type Frame, inFrame, writeMonomials } from "./monomials.ts";

/** A monomial that the lower ones match this closely on a stencil is not determined by it. */
const dependence = 1e-5;

const plainValue = [radialTerms(noDerivative)];

/** One stencil's system in a workspace, in the stencil's own frame. */
export class StencilSystem {
  private readonly space: Workspace;
  private readonly terms: Derivative[];
  private readonly stencil: Int32Array;
  private readonly dimension: number;
  private readonly frame: Frame;
  private readonly shape: number;
  /** The stencil's size rounded up to even, which the SIMD loops need. */
  private readonly height: number;
  private readonly size: number;
  private readonly stride: number;
  private readonly coordinates: Address;
  private readonly matrix: Address;
  private readonly pivots: Address;

  constructor(
    space: Workspace,
    nodes: Points,
    stencil: Int32Array,
    terms: Derivative[],
    epsilon: (node: number, radius: number) => number,
  ) {
    const n = stencil.length;
    this.space = space;
    this.terms = terms;
    this.stencil = stencil;
    this.dimension = nodes.axes.length;
    this.frame = frameOf(nodes, stencil);
    this.shape = (epsilon(stencil[0], this.frame.scale) * this.frame.scale) ** 2;
    this.height = n + (n % 2);
    this.size = n + terms.length;
    this.stride = this.size + 1;
    this.coordinates = space.reserve(3 * this.height);
    this.matrix = space.reserve(this.stride * this.size);
    this.pivots = space.reserve(this.size);
    const coordinates = space.view(this.coordinates, 3 * this.height).fill(0);
    for (let axis = 0; axis < this.dimension; axis++) {
      for (let j = 0; j < n; j++) coordinates[axis * this.height + j] = inFrame(nodes, stencil[j], axis, this.frame);
    }
  }

  /** False if the stencil is deficient. */
  factor(nodes: Points, profiles: Profile[]): boolean {
    const { space, size, stride, matrix, terms } = this;
    const n = this.stencil.length;
    if (n < terms.length) return false;
    this.fillColumns(matrix, size, nodes, this.stencil, [noDerivative], plainValue, profiles);
    const entries = space.view(matrix, stride * size);
    for (let k = n; k < size; k++) for (let j = 0; j < n; j++) entries[j + k * stride] = entries[k + j * stride];
    if (!this.determinesPolynomials()) return false;
    space.routines.luStep(size, matrix, stride, this.pivots, 0, size, 0, size);
    const factors = space.view(matrix, stride * size);
    for (let k = 0; k < size; k++) if (!(Math.abs(factors[k + k * stride]) > 0)) return false;
    return true;
  }

  shapes(
    sites: Sites,
    members: number[],
    derivatives: readonly Derivative[],
    expansions: RadialTerm[][],
    profiles: Profile[],
  ): Shapes[] {
    const { space, size, stride, matrix, stencil } = this;
    const columns = members.length * derivatives.length;
    const sides = space.reserve(stride * columns);
    this.fillColumns(sides, columns, sites, members, derivatives, expansions, profiles);
    const entries = space.view(sides, stride * columns);
    const pivots = new Int32Array(entries.buffer, this.pivots, size);
    for (let j = 0; j < columns; j++)
      for (let k = 0; k < size; k++) exchange(entries, k + j * stride, pivots[k] + j * stride);
    space.routines.solveTriangular(size, columns, matrix, 1, stride, true, true, sides, stride);
    space.routines.solveTriangular(size, columns, matrix, 1, stride, false, false, sides, stride);
    return members.map((_, member) => {
      const values = new Float64Array(derivatives.length * stencil.length);
      derivatives.forEach((derivative, d) => {
        const start = (d * members.length + member) * stride;
        let unscale = 1;
        for (let k = orderOf(derivative); k > 0; k--) unscale /= this.frame.scale;
        for (let j = 0; j < stencil.length; j++) values[d * stencil.length + j] = unscale * entries[start + j];
      });
      return { stencil, values };
    });
  }

  /** Clears `columns` columns, then writes [k(x); p(x)] for each derivative in turn at each of the points. */
  private fillColumns(
    out: Address,
    columns: number,
    points: Points,
    indices: ArrayLike<number>,
    derivatives: readonly Derivative[],
    expansions: RadialTerm[][],
    profiles: Profile[],
  ): void {
    const { space, height, stride, coordinates } = this;
    const count = indices.length;
    const free = space.mark();
    const centers = space.reserve(4 * count);
    const distances = space.reserve(height * count);
    const packed = space.view(centers, 4 * count);
    for (let j = 0; j < count; j++) {
      for (let axis = 0; axis < 3; axis++) packed[4 * j + axis] = inFrame(points, indices[j], axis, this.frame);
      packed[4 * j + 3] = this.shape;
    }
    space.view(out, stride * columns).fill(0);
    space.routines.scaledDistances(height, count, this.dimension, coordinates, height, centers, distances);
    const lanes = simdLanes(space, height * count);
    const values: Address[] = [];
    derivatives.forEach((derivative, d) => {
      // The points play the part of centers here, which turns the sign of each derivative.
      for (const { factor, order, powers } of expansions[d]) {
        values[order] ??= profiles[order](distances, lanes);
        const signed = orderOf(derivative) % 2 ? -factor : factor;
        // prettier-ignore
        space.routines.addRadialTerm(height, count, coordinates, height, centers, values[order], signed, order, powers[0], powers[1], powers[2], 0, 0, out + 8 * d * count * stride, stride);
      }
      const entries = space.view(out, stride * columns);
      const at = space.view(centers, 4 * count);
      for (let j = 0; j < count; j++) {
        writeMonomials(
          this.terms,
          at[4 * j],
          at[4 * j + 1],
          at[4 * j + 2],
          derivative,
          entries,
          (d * count + j) * stride + this.stencil.length,
          1,
        );
      }
    });
    free();
  }

  private determinesPolynomials(): boolean {
    const { space, stride } = this;
    const [n, m] = [this.stencil.length, this.terms.length];
    if (m <= 1) return true;
    const free = space.mark();
    const [copy, norms, taus] = [space.reserve(stride * m), space.reserve(m), space.reserve(m)];
    const factors = space.view(copy, stride * m);
    factors.set(space.view(this.matrix + 8 * n * stride, stride * m));
    space.routines.columnNorms(n, m, copy, stride, norms);
    space.routines.qrPanel(n, m, copy, stride, taus);
    const isFullRank = space
      .view(norms, m)
      .every((norm, k) => norm > 1e-9 && Math.abs(factors[k + k * stride]) > dependence * norm);
    free();
    return isFullRank;
  }
}

function frameOf({ axes }: Points, stencil: Int32Array): Frame {
  const center = [0, 0, 0];
  for (let axis = 0; axis < axes.length; axis++) {
    const values = axes[axis];
    let sum = 0;
    for (let j = 0; j < stencil.length; j++) sum += values[stencil[j]];
    center[axis] = sum / stencil.length;
  }
  let farthest = 0;
  for (let j = 0; j < stencil.length; j++) {
    let squared = 0;
    for (let axis = 0; axis < axes.length; axis++) {
      const offset = axes[axis][stencil[j]] - center[axis];
      squared += offset * offset;
    }
    if (squared > farthest) farthest = squared;
  }
  return { center, scale: Math.sqrt(farthest) || 1 };
}
