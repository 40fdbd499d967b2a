import { Refusal } from "../refusal.ts";
import { suggestion } from "../words.ts";
import { directSolvers } from "./direct.ts";
import { greedySolvers } from "./greedy/solvers.ts";
import { rbfQr } from "./rbf-qr.ts";
import type { Solver } from "./solver.ts";

/** Every solver, in menu order. */
export const solverCatalog: readonly Solver[] = [...directSolvers, rbfQr, ...greedySolvers];

export function findSolver(name: string): Solver {
  const solver = solverCatalog.find((candidate) => candidate.name === name);
  if (solver) return solver;
  const names = solverCatalog.map((known) => known.name);
  throw new Refusal(
    "method.solver",
    `there is no solver "${name}".${suggestion(name, names) || ` The solvers are ${names.join(", ")}.`}`,
  );
}
