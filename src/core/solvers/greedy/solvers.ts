import type { LinearSystem } from "../../forms/system.ts";
import { Refusal } from "../../refusal.ts";
import { asStage, type Task } from "../../task.ts";
import { solveDirectly } from "../direct.ts";
import type { Solver, SolverOutcome } from "../solver.ts";
import { blockGreedy } from "./block-greedy.ts";
import { byPower, byRatio, byResidual, newtonGreedy, type NewtonRule } from "./newton-greedy.ts";
import type { Selection, Selector } from "./selection.ts";
import { determinantGreedy, sequentialGreedy } from "./sequential-greedy.ts";

type Naming = Pick<Solver, "name" | "label" | "summary">;

const limitKeys = ["maxCenters", "tolerance", "stopAt"];

/** The coefficients of the chosen columns, among zeros for all the others. */
export function spread(columns: Int32Array, coefficients: Float64Array, size: number): Float64Array {
  const all = new Float64Array(size);
  columns.forEach((column, k) => (all[column] = coefficients[k]));
  return all;
}

function outcomeOf(
  name: string,
  system: LinearSystem,
  { rows, columns, condition, stop }: Selection,
  coefficients: Float64Array,
): SolverOutcome {
  const warnings = stop.cause === "memory" ? [{ code: "memory-limit", message: stop.message }] : [];
  return {
    solver: name,
    condition,
    warnings,
    selection: { rows, columns, condition, stop },
    coefficients: spread(columns, coefficients, system.columns),
  };
}

/** Least squares on all the rows and the chosen columns, dropping nothing. */
function* fitAllRows(system: LinearSystem, chosen: Int32Array): Task<Float64Array> {
  if (chosen.length === 0) return new Float64Array(0);
  const narrow: LinearSystem = {
    rows: system.rows,
    columns: chosen.length,
    rightSide: system.rightSide,
    weights: system.weights,
    block: (rows, columns) =>
      system.block(
        rows,
        columns.map((j) => chosen[j]),
      ),
  };
  return (yield* asStage("Fitting all points", solveDirectly(narrow, [system.rightSide]))).solutions[0];
}

function selecting(naming: Naming, select: Selector, ownKeys: string[] = []): Solver {
  return {
    ...naming,
    kind: "greedy",
    options: [...limitKeys, ...ownKeys],
    *solve(given, options) {
      let system = given;
      const { enlarge } = options;
      const selection = yield* select(system, {
        ...options,
        enlarge: enlarge && ((rows, columns) => (system = enlarge(rows, columns))),
      });
      return outcomeOf(naming.name, system, selection, yield* fitAllRows(system, selection.columns));
    },
  };
}

function onNewtonBasis(naming: Naming, rule: NewtonRule): Solver {
  return {
    ...naming,
    kind: "greedy",
    options: limitKeys,
    needsDefinite: true,
    *solve(system, options) {
      if (system.symmetricBorder !== 0) {
        const reason = `${naming.name} needs a symmetric system: interpolation or the symmetric method, with one epsilon and the nodes as centres.`;
        const remedies: Refusal["remedies"] = [{ label: "Use block-greedy", set: { "method.solver": "block-greedy" } }];
        if (system.mixedRows)
          remedies.unshift({ label: "Use symmetric collocation", set: { "method.name": "symmetric" } });
        throw new Refusal("method.solver", `${reason} Otherwise use block-greedy.`, { remedies });
      }
      const selection = yield* newtonGreedy(system, options, rule);
      return outcomeOf(naming.name, system, selection, selection.coefficients);
    },
  };
}

export const greedySolvers: Solver[] = [
  selecting(
    {
      name: "block-greedy",
      label: "Block-greedy",
      summary: "Doubles the chosen centres each round, up to the limit of conditioning.",
    },
    blockGreedy,
    ["search", "growPools"],
  ),
  selecting(
    {
      name: "sequential-greedy",
      label: "Sequential greedy",
      summary: "One point and one centre a step, by primal and dual residual.",
    },
    sequentialGreedy,
  ),
  selecting(
    {
      name: "determinant-greedy",
      label: "Determinant greedy",
      summary: "One point and one centre a step, keeping the determinant near 1.",
    },
    determinantGreedy,
  ),
  onNewtonBasis(
    { name: "p-greedy", label: "P-greedy", summary: "Fills the largest gap, by the power function. Ignores the data." },
    byPower,
  ),
  onNewtonBasis({ name: "f-greedy", label: "f-greedy", summary: "Goes where the residual is largest." }, byResidual),
  onNewtonBasis(
    { name: "fp-greedy", label: "f/P-greedy", summary: "Goes where residual over power function is largest." },
    byRatio,
  ),
];
