import { differentiatesJump, hasWeakForm, jumpsOutsideFlux } from "../../../problem/flux.ts";
import { orderOfProblem } from "../../../problem/problem.ts";
import { Refusal } from "../../../refusal.ts";
import type { Solver } from "../../../solvers/solver.ts";
import type { Model } from "../../model.ts";
import { isSmoothed } from "../choices.ts";
import type { Slots } from "./slots.ts";

function instead(key: string, reason: string, name: string): Refusal {
  return new Refusal(key, `${reason} Use ${name}.`, {
    remedies: [{ label: `Use ${name}`, set: { "method.name": name } }],
  });
}

/** Refuses collocation of an equation that only has a meaning in weak form. */
export function checkStrongForm({ problem, scope }: Model): void {
  const jumping = problem.equations.find((equation) => differentiatesJump(equation, scope.differentiator));
  if (jumping)
    throw instead(
      jumping.key,
      "this differentiates a coefficient that may jump, and collocation cannot see the jump. Smooth the coefficient (with tanh), or take a weak form.",
      "fem",
    );
}

function checkWeakForm({ problem, domain, scope }: Model, { form }: Slots): void {
  if (domain.dimension > 2) throw instead("method.name", `the ${form} form works in one and two dimensions.`, "rbf-fd");
  const high = problem.equations.find(({ order }) => order > 2);
  if (high)
    throw instead(
      high.key,
      "a weak form takes equations of up to second order. Split this one with a second field, as in m = -lap(w), or take a strong form.",
      "rbf-fd",
    );
  const tangled = problem.equations.find((equation) => !hasWeakForm(equation, domain.dimension, scope.differentiator));
  if (tangled)
    throw instead(
      tangled.key,
      "this is not a divergence and lower terms, so it has no weak form. Write it with div(), or take a strong form.",
      "rbf-fd",
    );
  const jumping = problem.equations.find((equation) => jumpsOutsideFlux(equation, scope.differentiator));
  if (jumping)
    throw new Refusal(
      jumping.key,
      "a coefficient that may jump stands before a second derivative. Write div(k*grad(u)), or divide the equation by it.",
    );
}

/** Refuses a trial space, test form, solver and problem that make no sense together, with the reason. */
export function checkPairing(model: Model, slots: Slots, solver: Solver): void {
  const { trial, form, neumann, degree } = slots;
  if (!["auto", "lu", "qr", "svd", ...(trial === "global" ? ["cholesky"] : [])].includes(solver.name)) {
    const remedies = [{ label: "Choose the solver for me", set: { "method.solver": "auto" } }];
    throw new Refusal(
      "method.solver",
      `${solver.name} is for global methods. A local method has a sparse, unsymmetric matrix: use "auto".`,
      { remedies },
    );
  }
  if ((slots.precision ?? "double") !== "double")
    throw instead("method.precision", "local methods work in double precision.", "kansa");
  if (isSmoothed(model.scene)) throw instead("method.smoothing", "local methods do not smooth.", "kansa");
  if (model.centers)
    throw new Refusal("centers", "a local method has its shape functions at the nodes. Remove this key, or use kansa.");
  if (trial === "triangle" && model.domain.dimension > 2)
    throw instead("method.name", "triangles need one or two dimensions.", "rbf-fd");
  if (form === "collocation") {
    checkStrongForm(model);
    if (trial === "triangle" && orderOfProblem(model.problem) > 0) {
      throw new Refusal(
        "method.form",
        'shape functions on triangles have kinks at the nodes, so they cannot be collocated there. Use "galerkin" or "nodal-galerkin".',
      );
    }
    if (neumann === "weak")
      throw new Refusal(
        "method.neumann",
        'collocation has no boundary integral to carry a weak condition. Use "ghost" or "pointwise".',
      );
    return;
  }
  checkWeakForm(model, slots);
  if (neumann === "ghost")
    throw new Refusal("method.neumann", 'ghost nodes are for collocation. Use "weak" or "pointwise".');
  if (
    form === "galerkin" &&
    (trial === "rbf" || trial === "line" || trial === "pim" || (trial === "triangle" && degree === 2))
  ) {
    const reason =
      'these shape functions jump where their stencil changes, which the Galerkin form does not allow. Use "nodal-galerkin", whose smoothing does, or "local-weak".';
    throw new Refusal("method.form", reason, {
      remedies: [{ label: "Use the nodal form", set: { "method.form": "nodal-galerkin" } }],
    });
  }
}
