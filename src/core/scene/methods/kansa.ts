import { orderOfProblem } from "../../problem/problem.ts";
import { checkWideSolver, inDoubleDouble } from "./double-double.ts";
import { withGhostCenters } from "./ghost-centers.ts";
import { globalSpace } from "./global-space.ts";
import { withGrowingPools } from "./growing-pools.ts";
import { interpolationAdvice } from "./interpolation-advice.ts";
import type { Method } from "./method.ts";
import { degreeWarnings } from "./polynomial-part.ts";
import { inStableBasis } from "./rbf-qr.ts";
import { collocateAtNodes, kernelAndDegree, smoothingOf, stretchOf, unsymmetricSystem } from "./settings.ts";
import { chooseEpsilon } from "./shape.ts";

export const kansa: Method = {
  name: "kansa",
  label: "Global kernel (Kansa)",
  summary: "One kernel function at each centre, made to fit at every node.",
  options: [
    "kernel",
    "order",
    "exponent",
    "epsilon",
    "degree",
    "smoothing",
    "equationsOnBoundary",
    "scaleAxes",
    "precision",
  ],
  isGeneral: true,
  // In a run the kernel cannot be very flat, and polynomials make up the accuracy.
  inNodalValues: { trial: "global", form: "collocation", degree: 5 },
  discretize(model, solver) {
    const { scene, problem, domain, nodes } = model;
    const isWide = scene.method?.precision === "double-double";
    if (isWide) checkWideSolver(solver);
    const order = orderOfProblem(problem);
    const { kernel, degree } = kernelAndDegree(model, solver, order);
    const form = collocateAtNodes(model);
    const stretch = stretchOf(model);
    const bases = problem.fields.map((_, field) => {
      const centers = model.centers ?? withGhostCenters(domain, nodes, form, field);
      return { centers, epsilon: chooseEpsilon(model, kernel, centers, stretch) };
    });
    if (solver.needsStableBasis) return inStableBasis(model, form, bases, stretch);
    const { space, sideConditions, centerGroups } = globalSpace(kernel, degree, bases, stretch, nodes);
    const smoothing = smoothingOf(model);

    const [{ centers, epsilon }] = bases;
    const isSymmetric = problem.kind === "interpolation" && !model.centers && typeof epsilon === "number";
    const system = {
      ...unsymmetricSystem(model, solver, { space, form, smoothing, sideConditions }),
      symmetricBorder: isSymmetric ? space.size - centers.count : undefined,
    };
    const warnings = [...degreeWarnings(kernel, degree), ...interpolationAdvice(model, form.rightSide, degree)];
    const discretization = { space, form, system, kernel, degree, smoothing, centerGroups, centers, epsilon, warnings };
    if (isWide) return inDoubleDouble(discretization, stretch);
    return scene.method?.growPools && solver.options.includes("growPools")
      ? withGrowingPools(model, solver, discretization)
      : discretization;
  },
};
