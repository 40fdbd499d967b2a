import { orderOf } from "../../expression/tree.ts";
import { type Point, pointAt } from "../../geometry/points.ts";
import type { Kernel } from "../../kernels/kernel.ts";
import { sumAbs } from "../../linalg/vector.ts";
import { withWorkspace } from "../../linalg/workspace.ts";
import { monomialExponents } from "../polynomial-space.ts";
import { radialTerms } from "../radial-terms.ts";
import { deficientStencil, type LocalBasis, nodeFinder, type Shapes, type Sites } from "./basis.ts";
import { StencilSystem } from "./stencil-system.ts";
import type { Stencils } from "./stencils.ts";

// Kernel interpolation with a polynomial part on each stencil, which RBF-FD, RPIM and moving Kriging all are. The shape
// functions solve [K P; P' 0]*[phi; mu] = [k(x); p(x)], and their derivatives the same with the right side differentiated.

export interface LocalKernel {
  kernel: Kernel;
  degree: number;
  /** For the stencil of this radius whose nearest node is `node`. */
  epsilon(node: number, radius: number): number;
  /** Whether a point uses the stencil of its node (the nearest, if it names none), or one of its own. */
  stencilOf: "node" | "point";
}

interface Group {
  around: Point;
  stencil: Int32Array;
  members: number[];
}

/** Points that share a stencil share its factorization. */
function groupByStencil(stencils: Stencils, sites: Sites, stencilOf: LocalKernel["stencilOf"]): Iterable<Group> {
  const groups = new Map<number | string, Group>();
  const isGlobal = "count" in stencils.rule && stencils.rule.count >= stencils.nodes.count;
  for (let i = 0; i < sites.count; i++) {
    let owner = isGlobal ? 0 : undefined;
    if (stencilOf === "node") owner ??= sites.owners?.[i] ?? stencils.nearestNode(pointAt(sites, i));
    const around = owner === undefined ? pointAt(sites, i) : pointAt(stencils.nodes, owner);
    const own = owner === undefined ? stencils.around(around) : undefined;
    const key = owner ?? own!.toSorted().join();
    if (!groups.get(key)?.members.push(i))
      groups.set(key, { around, stencil: own ?? stencils.around(around), members: [i] });
  }
  return groups.values();
}

export function rbfBasis(stencils: Stencils, settings: LocalKernel): LocalBasis {
  const { nodes } = stencils;
  const terms = monomialExponents(nodes.axes.length, settings.degree);
  return {
    nodes,
    interpolates: true,
    nodeAt: nodeFinder(stencils.search),
    shapesAt(sites, derivatives) {
      const expansions = derivatives.map(radialTerms);
      const profiles = Array.from({ length: Math.max(...derivatives.map(orderOf)) + 1 }, (_, order) =>
        settings.kernel.derivative(order),
      );
      const all: Shapes[] = Array.from({ length: sites.count });
      withWorkspace((space) => {
        const solve = (stencil: Int32Array, members: number[]): Shapes[] | undefined =>
          space.temporarily(() => {
            const system = new StencilSystem(space, nodes, stencil, terms, settings.epsilon);
            const shapes = system.factor(nodes, profiles)
              ? system.shapes(sites, members, derivatives, expansions, profiles)
              : undefined;
            return shapes?.every(({ values }) => Number.isFinite(sumAbs(values))) ? shapes : undefined;
          });
        for (const { around, stencil, members } of groupByStencil(stencils, sites, settings.stencilOf)) {
          let [tried, shapes] = [stencil, solve(stencil, members)];
          while (!shapes) {
            const grown = stencils.grown(around, tried.length, stencil.length);
            if (!grown) throw deficientStencil(around, settings.degree);
            [tried, shapes] = [grown, solve(grown, members)];
          }
          members.forEach((member, k) => (all[member] = shapes[k]));
        }
      });
      return all;
    },
  };
}
