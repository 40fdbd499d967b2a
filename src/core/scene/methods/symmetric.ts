import { assemble, wholeMatrix } from "../../forms/system.ts";
import { joinPoints } from "../../geometry/points.ts";
import { orderOfProblem } from "../../problem/problem.ts";
import { Refusal } from "../../refusal.ts";
import { hermiteSpace } from "../../trial/hermite-space.ts";
import { joinSpaces } from "../../trial/space.ts";
import { interpolationAdvice } from "./interpolation-advice.ts";
import type { Method } from "./method.ts";
import { degreeWarnings, momentsOf, polynomialPart } from "./polynomial-part.ts";
import { collocateAtNodes, kernelAndDegree, smoothingOf, stretchOf } from "./settings.ts";
import { chooseEpsilon } from "./shape.ts";

export const symmetric: Method = {
  name: "symmetric",
  label: "Symmetric (Hermite)",
  summary: "Each condition brings its own derivative of the kernel, so the matrix is symmetric and never singular.",
  options: ["kernel", "order", "exponent", "epsilon", "degree", "smoothing", "equationsOnBoundary"],
  isGeneral: true,
  discretize(model, solver) {
    const { scene, problem, nodes } = model;
    if (model.centers)
      throw new Refusal("centers", "the symmetric method has its centres at the nodes. Remove this key, or use kansa.");
    if (scene.method?.scaleAxes)
      throw new Refusal(
        "method.scaleAxes",
        "the symmetric method does not scale the axes. Remove this key, or use kansa.",
      );
    const order = orderOfProblem(problem);
    const { kernel, degree } = kernelAndDegree(model, solver, 2 * order);
    const epsilon = chooseEpsilon(model, kernel, nodes, stretchOf(model));
    if (typeof epsilon !== "number")
      throw new Refusal("method.epsilon", "the symmetric method needs one epsilon for all centres. Give a number.");
    const form = collocateAtNodes(model);
    const bare = form.groups.find(({ operator }) => operator.every(({ isScalar }) => isScalar));
    if (bare)
      throw new Refusal(
        bare.relation.key,
        "the symmetric method takes its functions from the linear terms, and this line has none. Use kansa.",
      );

    const polynomials =
      degree < 0 ? [] : problem.fields.map((_, field) => polynomialPart(kernel, epsilon, nodes, degree, field));
    if (degree >= 0) momentsOf(polynomials[0], nodes, degree, 0);
    const space = joinSpaces([
      ...form.groups.map(({ points, operator }) => hermiteSpace(kernel, epsilon, points, operator)),
      ...polynomials,
    ]);
    const sideConditions = (solver.kind === "direct" ? polynomials : []).map((part) => ({
      firstColumn: 0,
      moments: wholeMatrix(assemble({ space: part, form, sideConditions: [] })),
    }));
    const smoothing = smoothingOf(model);
    const system = {
      ...assemble({ space, form, smoothing, sideConditions }),
      symmetricBorder: space.size - form.size,
      mixedRows: problem.kind === "differential",
    };
    const centerGroups = [
      { firstColumn: 0, field: 0, epsilon, centers: joinPoints(...form.groups.map(({ points }) => points)) },
    ];
    const warnings = [...degreeWarnings(kernel, degree), ...interpolationAdvice(model, form.rightSide, degree)];
    return { space, form, system, kernel, degree, smoothing, centerGroups, centers: nodes, epsilon, warnings };
  },
};
