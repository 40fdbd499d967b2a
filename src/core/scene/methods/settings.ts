import { balanced, balancingFactors } from "../../forms/balance.ts";
import { collocate, type Collocation, collocationOf } from "../../forms/collocation.ts";
import { type Assembly, assemble, type LinearSystem } from "../../forms/system.ts";
import { extentsOf, type Point, pointAt } from "../../geometry/points.ts";
import type { Kernel } from "../../kernels/kernel.ts";
import { orderOfProblem } from "../../problem/problem.ts";
import { fieldsOf } from "../../problem/relation.ts";
import { Refusal, type Remedy } from "../../refusal.ts";
import type { Solver } from "../../solvers/solver.ts";
import { plural } from "../../words.ts";
import type { Model } from "../model.ts";
import { isSmoothed } from "./choices.ts";
import { chooseKernel } from "./kernel-choice.ts";
import { defaultDegree } from "./polynomial-part.ts";

// What the global collocation methods read from a scene in the same way.

/** The problem at the model's nodes, with the data as right side if there are any. */
export function collocateAtNodes({ scene, problem, domain, nodes, values }: Model): Collocation {
  // Conditions on high derivatives are met poorly unless the equation holds right up to them. So are two conditions on
  // one field of a split equation, of which one stands in for the other field's.
  const isBorrowed = problem.boundary.some(({ conditions }) =>
    conditions.some((condition) => !fieldsOf(condition).includes(condition.owner)),
  );
  const equationsOnBoundary = scene.method?.equationsOnBoundary ?? (orderOfProblem(problem) > 2 || isBorrowed);
  // Solutions are seldom smooth enough at a corner for the equation to hold there.
  const isExempt = (i: number): boolean => domain.facesAt(pointAt(nodes, i)).length > 1;
  const form = collocate(problem, nodes, { equationsOnBoundary, isExempt });
  return values ? collocationOf([{ ...form.groups[0], source: values }]) : form;
}

/** What each coordinate is multiplied by before distances are taken. */
export function stretchOf({ scene, domain }: Model): Point {
  return extentsOf(domain).map((extent) => (scene.method?.scaleAxes ? 1 / extent : 1));
}

export function smoothingOf({ scene, problem, nodes, centers }: Model): Float64Array | undefined {
  if (!isSmoothed(scene)) return undefined;
  const { smoothing } = scene.method!;
  if (problem.kind !== "interpolation" || centers)
    throw new Refusal("method.smoothing", "smoothing is for interpolation with the nodes as centres. Remove it.");
  if (typeof smoothing === "number") return new Float64Array(nodes.count).fill(smoothing);
  if (Array.isArray(smoothing) && smoothing.length === nodes.count) return Float64Array.from(smoothing);
  throw new Refusal("method.smoothing", `needs one number, or one for each of the ${plural(nodes.count, "node")}.`);
}

/** A kernel with derivatives up to `order`, and the degree of its polynomial part, both fit for the solver. */
export function kernelAndDegree(model: Model, solver: Solver, order: number): { kernel: Kernel; degree: number } {
  const given = model.scene.method?.degree;
  if (!solver.needsDefinite) {
    const kernel = chooseKernel(model, order);
    return { kernel, degree: given ?? defaultDegree(kernel) };
  }
  const definite = solver.needsStableBasis ? "gaussian" : "inverse_multiquadric";
  const kernel = chooseKernel(model, order, definite);
  if (solver.needsStableBasis && kernel.name !== definite) {
    const remedies: Remedy[] = [
      { label: "Use the Gaussian", set: { "method.kernel": definite, "method.degree": -1 } },
      { label: "Use double-double", set: { "method.solver": "auto", "method.precision": "double-double" } },
    ];
    const reason = `${solver.name} works with the gaussian kernel only. Use that, or "precision": "double-double" with the solver "auto".`;
    throw new Refusal("method.kernel", reason, { remedies });
  }
  if (kernel.minDegree >= 0) {
    const remedies = [
      { label: "Use the inverse multiquadric", set: { "method.kernel": definite, "method.degree": -1 } },
    ];
    throw new Refusal(
      "method.kernel",
      `${solver.name} needs a positive definite kernel, which ${kernel.name} is not. Use ${definite}, gaussian or a Matérn kernel.`,
      { remedies },
    );
  }
  if (given === undefined || given < 0) return { kernel, degree: -1 };
  const remedies = [{ label: "Drop the polynomial part", set: { "method.degree": -1 } }];
  throw new Refusal("method.degree", `${solver.name} works without a polynomial part. Use -1.`, { remedies });
}

/** A greedy solver picks polynomial columns like any other, without side conditions, and cannot even out rows it never sees. */
export function unsymmetricSystem(
  { problem }: Model,
  solver: Solver,
  assembly: Assembly & { form: Collocation },
  factors?: Map<string, number>,
): LinearSystem {
  const mixedRows = problem.kind === "differential";
  if (solver.kind === "direct") return { ...assemble(assembly), mixedRows };
  const form = mixedRows
    ? balanced(assembly.form, factors ?? balancingFactors(assembly.form, assembly.space))
    : assembly.form;
  return { ...assemble({ ...assembly, form, sideConditions: [] }), mixedRows };
}
