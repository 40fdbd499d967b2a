import { type LinearSystem, wholeMatrix } from "../../src/core/forms/system.ts";
import { Refusal } from "../../src/core/refusal.ts";
import { isLaplace } from "../../src/core/scene/adaptive/laplace/methods.ts";
import { fit } from "../../src/core/scene/fit.ts";
import type { Solution } from "../../src/core/scene/solution.ts";
import { isGeneral } from "../../src/core/scene/general/discrete.ts";
import { buildModel } from "../../src/core/scene/build-model.ts";
import { parseScene } from "../../src/core/scene/parse-scene.ts";
import type { Scene } from "../../src/core/scene/schema.ts";
import { complete } from "../../src/core/task.ts";
import { denseMatrixMarket, sparseMatrixMarket } from "../../src/io/matrix-market.ts";
import { pythonScript } from "../../src/io/python/script.ts";
import { fieldFile } from "./field-file.ts";

/** As text, this many take about 200 MB. */
const mostEntries = 1e7;

function systemOf({ discretization }: Solution): LinearSystem {
  if (isLaplace(discretization)) throw new Refusal("method.name", "a Laplace inversion solves no linear system.");
  return discretization.system;
}

/** Whether the system is only the Jacobian at the solution. */
const isLinearized = ({ model, iterations }: Solution): boolean => isGeneral(model) || iterations !== undefined;

function rightSideFile(solution: Solution): Iterable<string> {
  if (isLinearized(solution))
    throw new Refusal("equations", "this scene is more than one linear system. Only its Jacobian can be exported.");
  const { rows, rightSide } = systemOf(solution);
  return denseMatrixMarket({ rows, columns: 1, data: rightSide }, "The right side b of A*c = b");
}

function matrixFile(solution: Solution): Iterable<string> {
  const subject = isLinearized(solution) ? "The Jacobian at the solution, with time held still" : "The A of A*c = b";
  const comment = `${subject}: a row for each equation, a column for each basis function`;
  const system = systemOf(solution);
  const { rows, columns, sparse } = system;
  if ((sparse?.matrix.starts[rows] ?? rows * columns) > mostEntries) {
    const reason = `the matrix is ${rows} by ${columns}, and a file holds at most ${mostEntries / 1e6} million entries.`;
    throw new Refusal("nodes", `${reason} Use fewer nodes.`);
  }
  return sparse ? sparseMatrixMarket(sparse.matrix, comment) : denseMatrixMarket(wholeMatrix(system), comment);
}

const writers = {
  fields: (solution: Solution) => [fieldFile(solution)],
  python: (solution: Solution) => [pythonScript(solution)],
  matrix: matrixFile,
  rightSide: rightSideFile,
};

export type FileKind = keyof typeof writers;

/** Solves the scene and writes one of the files that need more of the solution than the page has. */
export function fileOf(scene: Scene, kind: FileKind): Blob {
  return new Blob([...writers[kind](complete(fit(buildModel(parseScene(scene)))))]);
}
