import type { Domain } from "../../geometry/domain.ts";
import { facetRule, type InCell, meshBoundaryRule, meshCellRule } from "../../geometry/mesh-rules.ts";
import { centroidOf, type Mesh, nodalSizes } from "../../geometry/mesh.ts";
import type { Sample } from "../../geometry/quadrature.ts";
import { indexRange } from "../../linalg/vector.ts";
import type { Task } from "../../task.ts";
import { type LocalBasis, type Shapes, type Sites, valueAndGradient } from "../../trial/local/basis.ts";
import { ShapeSum } from "../../trial/local/shape-sum.ts";
import { wallPoints } from "../../trial/local/smoothed.ts";
import type { StackedSpace } from "../../trial/stacked-space.ts";
import type { Integrands } from "./integrands.ts";
import { integrate, sitesOf, type WeakTarget } from "./integrate.ts";
import type { WeakProblem } from "./weak-problem.ts";

export interface GalerkinSettings {
  /** At the nodes, with a smoothed basis, or by so many Gauss points an axis in each triangle. */
  quadrature: "nodal" | number;
  natural: boolean;
  /** What the whole form is multiplied by, when it is blended with another. */
  share: number;
}

const cellsAtOnce = 1000;
/** Nitsche's penalty over the size of a cell. Large enough for stability with quadratic shape functions, and no more. */
const penaltyFactor = 40;

/** The test functions are the trial functions, so they are computed once and lent to the space. Returns them. */
function integrateWithOwnTests(
  target: WeakTarget,
  samples: Sample[],
  sites: Sites,
  integrands: Integrands,
  share: number,
): Shapes[] {
  const {
    space: { bases, starts },
    stacked,
  } = target;
  const shapes = bases[0].shapesAt(sites, valueAndGradient(sites.axes.length));
  const rowsAt: StackedSpace["rowsAt"] = (_, unknowns) =>
    unknowns.map((unknown) =>
      unknown.isScalar
        ? stacked.rowsAt(sites, [unknown])[0]
        : { shapes, start: stacked.offsetOf(unknown) + starts[unknown.field], slot: unknown.derivative.indexOf(1) + 1 },
    );
  const scaled = samples.map(({ point, weight }) => ({ point, weight: share * weight }));
  integrate({ ...target, stacked: { ...stacked, rowsAt } }, scaled, sites, shapes, integrands);
  return shapes;
}

function nodalRule(mesh: Mesh): InCell<Sample>[] {
  const cellOf = new Int32Array(mesh.vertices.length);
  mesh.cells.forEach((cell, index) => cell.forEach((vertex) => (cellOf[vertex] = index)));
  return Array.from(nodalSizes(mesh), (weight, node) => ({ point: mesh.vertices[node], weight, cell: cellOf[node] }));
}

/**
 * Gauss's rule is not exact for rational shape functions, and the form then fails the patch test. For each cell this gives
 * what the rule's integral of each gradient lacks of the integral of phi*n round the cell, to be added at one point.
 */
function gradientDefects(
  basis: LocalBasis,
  mesh: Mesh,
  cells: number[],
  samples: InCell<Sample>[],
  shapes: Shapes[],
): Shapes[] {
  const dimension = basis.nodes.axes.length;
  const defects = new Map(cells.map((cell) => [cell, new ShapeSum(dimension + 1)]));
  const rim = cells.flatMap((cell) => mesh.cells[cell].flatMap((_, k) => facetRule(mesh, cell, k, wallPoints)));
  const values = basis.shapesAt(sitesOf(rim, dimension), valueAndGradient(0));
  for (let axis = 0; axis < dimension; axis++) {
    rim.forEach(({ cell, weight, normal }, q) =>
      defects.get(cell)!.add(values[q], 0, axis + 1, weight * normal![axis]),
    );
    samples.forEach(({ cell, weight }, q) => defects.get(cell)!.add(shapes[q], axis + 1, axis + 1, -weight));
  }
  return [...defects.values()].map((defect) => defect.shapes);
}

/** Galerkin's form on a background mesh. Shape functions that do not interpolate get given values by Nitsche's method. */
export function* addGalerkinRows(
  target: WeakTarget,
  weak: WeakProblem,
  domain: Domain,
  mesh: Mesh,
  { quadrature, natural, share }: GalerkinSettings,
): Task<void> {
  const { dimension } = domain;
  const [basis] = target.space.bases;
  const atNodes = quadrature === "nodal" ? nodalRule(mesh) : [];
  const total = quadrature === "nodal" ? atNodes.length : mesh.cells.length;
  for (let first = 0; first < total; first += cellsAtOnce) {
    yield { stage: "Integrating the weak form", fraction: first / total };
    const batch = Array.from(indexRange(Math.min(cellsAtOnce, total - first), first));
    const samples = batch.flatMap((k) => (quadrature === "nodal" ? [atNodes[k]] : meshCellRule(mesh, k, quadrature)));
    const sites = sitesOf(samples, dimension);
    const shapes = integrateWithOwnTests(target, samples, sites, weak.inVolume(sites, true), share);
    if (quadrature === "nodal" || basis.interpolates) continue;
    const middles = batch.map((cell) => ({ point: centroidOf(mesh, cell), weight: share, cell }));
    const atMiddles = sitesOf(middles, dimension);
    integrate(
      target,
      middles,
      atMiddles,
      gradientDefects(basis, mesh, batch, samples, shapes),
      weak.inVolume(atMiddles, true),
    );
  }

  // Away from breaks these are the very points that smoothed or corrected the gradients, so the patch test holds exactly.
  const breaks = weak.breaksOn(domain).map(({ side, place }) => side.at(place));
  const samples = meshBoundaryRule(domain, mesh, wallPoints, breaks).filter(({ normal }) => !weak.isSeam(normal!));
  if (samples.length === 0) return;
  const sites = sitesOf(samples, dimension);
  const penalty = basis.interpolates
    ? undefined
    : (point: number): number => penaltyFactor / mesh.sizes[samples[point].cell] ** (1 / dimension);
  const feet = domain.withNormals(samples.map(({ foot }) => foot));
  integrateWithOwnTests(target, samples, sites, weak.onBoundary(sites, feet, { natural, penalty }), share);
}
