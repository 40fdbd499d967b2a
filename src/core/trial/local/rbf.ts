import { type Point, pointAt } from "../../geometry/points.ts";
import { withWorkspace } from "../../linalg/workspace.ts";
import { monomialExponents } from "../polynomial-space.ts";
import { deficientStencil, type LocalBasis, nodeFinder, type Shapes, type Sites } from "./basis.ts";
import { type StencilBasis, StencilSystem } from "./stencil-system.ts";
import type { Stencils } from "./stencils.ts";

// Kernel interpolation with a polynomial part on each stencil, which RBF-FD, RPIM and moving Kriging all are. The shape
// functions solve [K P; P' 0]*[phi; mu] = [k(x); p(x)], and their derivatives the same with the right side differentiated.

export interface LocalKernel extends Pick<StencilBasis, "kernel" | "epsilon"> {
  degree: number;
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

export function rbfBasis(stencils: Stencils, { kernel, degree, epsilon, stencilOf }: LocalKernel): LocalBasis {
  const { nodes } = stencils;
  const terms = monomialExponents(nodes.axes.length, degree);
  return {
    nodes,
    interpolates: true,
    nodeAt: nodeFinder(stencils.search),
    shapesAt(sites, derivatives) {
      const all: Shapes[] = Array.from({ length: sites.count });
      withWorkspace((space) => {
        const system = new StencilSystem(space, { nodes, terms, kernel, epsilon }, derivatives);
        for (const { around, stencil, members } of groupByStencil(stencils, sites, stencilOf)) {
          let tried: Int32Array | undefined = stencil;
          while (tried && !system.solve(tried, sites, members, all))
            tried = stencils.grown(around, tried.length, stencil.length);
          if (!tried) throw deficientStencil(around, degree);
        }
      });
      return all;
    },
  };
}
