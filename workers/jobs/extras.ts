import { fromPlane, type Plane } from "../plane.ts";
import { NeighborSearch } from "../../src/core/geometry/neighbors.ts";
import { between, type Point } from "../../src/core/geometry/points.ts";
import type { Solution } from "../../src/core/scene/solution.ts";
import { fieldValues } from "../../src/core/trial/trial-function.ts";
import { contourOf, type ContourPicture } from "./layers/contour.ts";
import { type Against, type Rivals, rivalsOf } from "./layers/rivals.ts";
import { stretchOf, type StretchPicture } from "./layers/stretch.ts";
import type { Mesh } from "./mesh.ts";
import { type Quantity, type Section, sectionOf } from "./quantity.ts";
import { type Sparsity, sparsityOf, stencilOf, type StencilPicture } from "./stencil.ts";

/** What an open study tab wants with each picture. It rides along, so it follows a drag and needs no second solve. */
export type Extra =
  | { kind: "stencil"; node?: number }
  | { kind: "sparsity" }
  | { kind: "displacement" }
  | { kind: "section"; ends?: [Point, Point] }
  | { kind: "stretch" }
  | { kind: "contour"; share: number }
  | { kind: "rivals"; against: Against };

export interface Extras {
  stencil?: StencilPicture;
  sparsity?: Sparsity;
  /** The first two fields at the mesh's vertices. */
  displacement?: Float64Array[];
  section?: Section;
  stretch?: StretchPicture;
  contour?: ContourPicture;
  rivals?: Rivals;
}

/** Across the middle, unless a line was drawn on a picture of this dimension. */
function endsIn(plane: Plane, ends?: [Point, Point]): [Point, Point] {
  if (ends?.[0].length === plane.origin.length) return ends;
  const middle = (plane.min[1] + plane.max[1]) / 2;
  return [fromPlane(plane, [plane.min[0], middle]), fromPlane(plane, [plane.max[0], middle])];
}

export function extrasOf(
  solution: Solution,
  extra: Extra | undefined,
  mesh: Mesh,
  field: number,
  quantity: Quantity,
): Extras {
  const { domain, nodes, problem } = solution.model;
  switch (extra?.kind) {
    case "stencil": {
      const node = extra.node ?? new NeighborSearch(nodes).nearest(between(domain.min, domain.max, 0.5), 1)[0].index;
      return { stencil: stencilOf(solution, node, field, mesh.plane) };
    }
    case "sparsity":
      return { sparsity: sparsityOf(solution) };
    case "displacement":
      return problem.fields.length > 1 && domain.dimension === 2
        ? { displacement: fieldValues(solution, 2, mesh.vertices) }
        : {};
    case "section":
      return { section: sectionOf(solution, quantity, endsIn(mesh.plane, extra.ends)) };
    case "stretch":
      return { stretch: stretchOf(solution) };
    case "contour":
      return { contour: contourOf(solution, extra.share) };
    case "rivals":
      return { rivals: rivalsOf(solution, extra.against) };
    default:
      return {};
  }
}
