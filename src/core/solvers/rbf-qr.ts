import type { LinearSystem } from "../forms/system.ts";
import { Refusal } from "../refusal.ts";
import { solveDirectly } from "./direct.ts";
import type { Solver } from "./solver.ts";

/** A system whose columns are the functions of a stable basis, not the kernels themselves. */
export interface StableSystem extends LinearSystem {
  hasStableBasis: true;
}

/** The work lies in the change of basis, which the method makes. What is left is an ordinary solve. */
export const rbfQr: Solver = {
  name: "rbf-qr",
  label: "RBF-QR",
  summary: "Gaussians in a basis that stays well conditioned however flat they are.",
  kind: "direct",
  options: [],
  needsDefinite: true,
  needsStableBasis: true,
  *solve(system) {
    if (!("hasStableBasis" in system)) {
      throw new Refusal("method.solver", 'rbf-qr works with the kansa method only. Use that, or the solver "auto".', {
        remedies: [
          { label: "Use the global kernel method", set: { "method.name": "kansa" } },
          { label: "Choose the solver for me", set: { "method.solver": "auto" } },
        ],
      });
    }
    const { solutions, ...rest } = yield* solveDirectly(system, [system.rightSide]);
    return { ...rest, solver: "rbf-qr", coefficients: solutions[0] };
  },
};
