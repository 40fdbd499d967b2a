import { complete } from "../../../task.ts";
import type { Method } from "../method.ts";
import { discretizeLocally, slotsOf } from "./discretize.ts";
import { keysOf, type Slots } from "./slots.ts";

function named(name: string, label: string, summary: string, defaults: Slots): Method {
  return {
    name,
    label,
    summary,
    defaults,
    options: keysOf(defaults),
    discretize: (model, solver) => complete(discretizeLocally(model, slotsOf(model, defaults), solver)),
  };
}

/** The defaults are chosen to work on scattered nodes and with Neumann sides, so they are not always those of the papers. */
export const localMethods: Method[] = [
  named(
    "newton-basis",
    "Newton basis",
    "Global Matérn kernels, made triangular by Cholesky's method, with the values at the nodes as unknowns.",
    { trial: "global", form: "collocation", kernel: "matern", order: 2, degree: -1 },
  ),
  named(
    "rbf-fd",
    "RBF-FD",
    "Finite differences on scattered nodes, from polyharmonic splines and polynomials on small stencils.",
    {
      trial: "rbf",
      form: "collocation",
      degree: 4,
    },
  ),
  named(
    "smrpi",
    "Spectral radial point interpolation",
    "Collocation with r^4 log r and polynomials of high degree on each stencil.",
    {
      trial: "rbf",
      form: "collocation",
      kernel: "polyharmonic",
      order: 4,
      degree: 5,
    },
  ),
  named(
    "kriging-collocation",
    "Moving Kriging collocation",
    "Collocation with a Gaussian correlation and a polynomial trend on each stencil.",
    {
      trial: "rbf",
      form: "collocation",
      kernel: "gaussian",
      degree: 4,
    },
  ),
  named(
    "mlpg-mls",
    "MLPG with moving least squares",
    "The flux of a least-squares fit is balanced over a small disc at each node.",
    {
      trial: "mls",
      form: "local-weak",
      degree: 3,
    },
  ),
  named(
    "mlpg-kriging",
    "MLPG with moving Kriging",
    "The flux of a local Gaussian interpolant is balanced over a small disc at each node.",
    {
      trial: "rbf",
      form: "local-weak",
      kernel: "gaussian",
      degree: 3,
      // Smaller discs leave gaps between them, and can then be unstable on random nodes with Neumann sides.
      regionSize: 1.1,
    },
  ),
  named(
    "mlpg-compact",
    "MLPG with compact kernels",
    "The flux of an interpolant by Wu's or Wendland's kernel is balanced over a small disc at each node.",
    { trial: "rbf", form: "local-weak", kernel: "wu_c4", degree: 3, regionSize: 1.1 },
  ),
  named(
    "lrpim",
    "Local radial point interpolation",
    "Local multiquadric interpolants, tested with a spline on a box at each node.",
    {
      trial: "rbf",
      form: "local-weak",
      kernel: "multiquadric",
      degree: 3,
      region: "box",
      regionSize: 1,
      testFunction: "quadratic",
    },
  ),
  named(
    "lpim",
    "Local point interpolation",
    "Polynomials through a few well-chosen nodes, tested on a box at each node.",
    {
      trial: "pim",
      form: "local-weak",
      degree: 3,
      stencilOf: "point",
      region: "box",
      regionSize: 1,
      testFunction: "quadratic",
    },
  ),
  named(
    "lc-pim",
    "Linearly conforming PIM",
    "Quadratics on triangles, with the gradient smoothed over each node's cell. It does not lock.",
    {
      trial: "triangle",
      form: "nodal-galerkin",
      degree: 2,
    },
  ),
  named(
    "efg",
    "Element-free Galerkin",
    "Moving least squares in Galerkin's form on background triangles, with Nitsche's boundary conditions.",
    {
      trial: "mls",
      form: "galerkin",
      degree: 2,
    },
  ),
  named(
    "local-newton",
    "Local Newton basis, adaptive",
    "Kernels on five consecutive nodes of a line. During a run, nodes come where the interpolant is poor and go where it is not.",
    { trial: "line", form: "collocation", kernel: "matern_7_2", degree: -1 },
  ),
  named("fem", "Finite elements", "Linear triangles on the same nodes, for comparison.", {
    trial: "triangle",
    form: "galerkin",
    degree: 1,
  }),
];
