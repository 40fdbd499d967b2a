import { noDerivative, orderOf } from "../../expression/tree.ts";
import type { Domain } from "../../geometry/domain.ts";
import { meshBoundaryRule, meshWallRule } from "../../geometry/mesh-rules.ts";
import { type Mesh, nodalSizes } from "../../geometry/mesh.ts";
import { toPoints } from "../../geometry/points.ts";
import type { LocalBasis, Shapes } from "./basis.ts";
import { ShapeSum } from "./shape-sum.ts";
import { triangleBasis } from "./triangle.ts";

/** Gauss points on each wall of a node's cell. */
export const wallPoints = 2;

/** At each node, the mean gradient over its cell, as the integral of phi*n round the cell. No derivative of phi is needed. */
function smoothedGradients(basis: LocalBasis, domain: Domain, mesh: Mesh): Shapes[] {
  const sizes = nodalSizes(mesh);
  const samples = [...meshWallRule(mesh, wallPoints), ...meshBoundaryRule(domain, mesh, wallPoints)];
  const sites = {
    ...toPoints(
      samples.map(({ point }) => point),
      domain.dimension,
    ),
    cells: samples.map(({ cell }) => cell),
  };
  const sums = mesh.vertices.map(() => new ShapeSum(domain.dimension));
  basis.shapesAt(sites, [noDerivative]).forEach((shapes, k) => {
    const sample = samples[k];
    sample.normal!.forEach((component, axis) => {
      sums[sample.node].add(shapes, 0, axis, (sample.weight * component) / sizes[sample.node]);
      if ("other" in sample)
        sums[sample.other].add(shapes, 0, axis, (-sample.weight * component) / sizes[sample.other]);
    });
  });
  return sums.map(({ shapes }) => shapes);
}

/** The same values, but with the smoothed gradient at the nodes and its linear interpolant between them. */
export function smoothedBasis(basis: LocalBasis, domain: Domain, mesh: Mesh): LocalBasis {
  const gradients = smoothedGradients(basis, domain, mesh);
  const hats = triangleBasis(basis.nodes, mesh, 1);
  return {
    ...basis,
    shapesAt(sites, derivatives) {
      const values = basis.shapesAt(sites, [noDerivative]);
      if (derivatives.length === 1 && orderOf(derivatives[0]) === 0) return values;
      // One derivative goes to the smoothed gradient and any others to the hats.
      const axes = derivatives.map((derivative) => derivative.findIndex((times) => times > 0));
      const lowered = derivatives.map(
        ([x, y, z], d) => [x - Number(axes[d] === 0), y - Number(axes[d] === 1), z] as const,
      );
      return hats.shapesAt(sites, lowered).map((hat, i) => {
        const sum = new ShapeSum(derivatives.length);
        axes.forEach((axis, d) => {
          if (axis < 0) return sum.add(values[i], 0, d, 1);
          hat.stencil.forEach((node, j) => {
            const share = hat.values[d * hat.stencil.length + j];
            if (orderOf(lowered[d]) > 0 || Math.abs(share) > 1e-12) sum.add(gradients[node], axis, d, share);
          });
        });
        return sum.shapes;
      });
    },
  };
}
