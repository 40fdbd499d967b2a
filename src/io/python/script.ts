import { between, extentsOf, type Point, pointAt, type Points, toList, toPoints } from "../../core/geometry/points.ts";
import { indexRange } from "../../core/linalg/vector.ts";
import { Refusal } from "../../core/refusal.ts";
import { boxAround } from "../../core/scene/build-data.ts";
import type { Solution } from "../../core/scene/solution.ts";
import { kernelHeight } from "../../core/scene/methods/polynomial-part.ts";
import { stretchOf } from "../../core/scene/methods/settings.ts";
import { probesOf } from "../../core/scene/model.ts";
import { findSolver } from "../../core/solvers/catalog.ts";
import { illConditioned } from "../../core/solvers/solver.ts";
import { monomialExponents } from "../../core/trial/polynomial-space.ts";
import { stretchPoints } from "../../core/trial/stretched-space.ts";
import { fieldValues } from "../../core/trial/trial-function.ts";
import { kernelInPython } from "./kernel.ts";
import { pythonRows, pythonString, pythonVector } from "./literals.ts";

// prettier-ignore
const scipyKernels = [
  "linear", "thin_plate_spline", "cubic", "quintic", "multiquadric", "inverse_multiquadric", "inverse_quadratic", "gaussian",
];

/** Python that defines `fit(x)` from `points`, `values` and `scale`. */
interface Fitting {
  imports: string;
  code: string;
}

function numberOrVector(values: number | Float64Array): string {
  if (typeof values === "number") return String(values);
  return values.every((value) => value === values[0]) ? String(values[0]) : pythonVector(values);
}

function byInterpolator({ discretization: { kernel, epsilon, degree, smoothing } }: Solution): Fitting {
  const code = `smoothing = ${numberOrVector(smoothing ?? 0)}

interpolant = RBFInterpolator(
    points * scale, values, kernel="${kernel.name}", epsilon=${epsilon}, degree=${degree}, smoothing=smoothing
)


def fit(x):
    return interpolant(x * scale)
`;
  return { imports: "from scipy.interpolate import RBFInterpolator", code };
}

/** The engine's own polynomials, since a least-squares fit or a choice of columns depends on the basis. */
function basisOf({ model, discretization: { kernel, epsilon, degree, centers } }: Solution): string {
  const phi = kernelInPython(kernel);
  if (!phi) throw new Refusal("method.kernel", `${kernel.name} has no Python form. Export the TypeScript script.`);
  const scaled = stretchPoints(centers, stretchOf(model));
  const box = boxAround(scaled);
  const largest = typeof epsilon === "number" ? epsilon : epsilon.reduce((a, b) => Math.max(a, b));
  const degrees = monomialExponents(box.min.length, degree).map(
    (all) => `(${all.slice(0, box.min.length).join(", ")},)`,
  );
  return `centers = ${centers === model.nodes ? "points" : pythonRows(toList(centers))}
epsilon = ${numberOrVector(epsilon)}


${phi}

def polynomials(x):
    """Products of Chebyshev polynomials on the box round the centres, as tall as the kernel."""
    z = 2 * (x * scale - ${pythonVector(box.min)}) / ${pythonVector(extentsOf(box))} - 1
    degrees = [${degrees.join(", ")}]
    table = np.empty((len(x), len(degrees)))
    for j, degree in enumerate(degrees):
        table[:, j] = scipy.special.eval_chebyt(degree, z).prod(axis=1)
    return ${kernelHeight(kernel, largest, scaled)} * table


def basis(x):
    return np.hstack([phi(epsilon * cdist(x * scale, centers * scale)), polynomials(x)])
`;
}

/** The rows and columns that the solver went by, if not all. */
function subsystemOf({ model, outcome, discretization: { system } }: Solution): Record<string, ArrayLike<number>> {
  const { selection, coefficients, solver, rank = system.columns } = outcome;
  if (!selection)
    return solver === "qr" && rank < system.columns
      ? { columns: indexRange(system.columns).filter((j) => coefficients[j] !== 0) }
      : {};
  // A selector that works in the Newton basis interpolates at its centers; the others fit all the points.
  const { rows, columns } = selection;
  return findSolver(model.scene.method!.solver!).needsDefinite ? { rows, columns } : { columns };
}

function byLinearAlgebra(solution: Solution): Fitting {
  const { model, outcome, discretization } = solution;
  const { system, smoothing } = discretization;
  const { rows, columns } = subsystemOf(solution);
  const isSquare = (rows?.length ?? system.rows) === (columns?.length ?? system.columns);
  const cutoff = outcome.solver === "svd" ? (model.scene.method?.tolerance ?? Number.EPSILON) : undefined;
  const solve =
    isSquare && cutoff === undefined
      ? "scipy.linalg.solve(matrix[:, columns], right)"
      : `scipy.linalg.lstsq(matrix[:, columns], right, cond=${cutoff ?? 1e-30})[0]`;
  const steps = [
    "matrix, right = basis(points), values",
    smoothing && `matrix[np.diag_indices(len(points))] += ${numberOrVector(smoothing)}`,
    system.rows > model.nodes.count &&
      `# The kernels' coefficients are to be orthogonal to the polynomials.
moments = polynomials(centers).T
matrix = np.vstack([matrix, np.pad(moments, [(0, 0), (0, len(moments))])])
right = np.pad(right, (0, len(moments)))`,
    columns
      ? `# What the ${outcome.solver} solver chose.\ncolumns = ${pythonVector(columns)}`
      : "columns = slice(None)",
    rows && `rows = ${pythonVector(rows)}\nmatrix, right = matrix[rows], right[rows]`,
    `coefficients = ${solve}`,
  ];
  const code = `${basisOf(solution)}

${steps.filter(Boolean).join("\n")}


def fit(x):
    return basis(x)[:, columns] @ coefficients
`;
  return { imports: "import scipy.linalg\nimport scipy.special\nfrom scipy.spatial.distance import cdist", code };
}

function suitsInterpolator({ model, outcome, discretization: { kernel, epsilon } }: Solution): boolean {
  const isPlain = !model.centers && !outcome.selection && !["qr", "svd"].includes(outcome.solver);
  return isPlain && typeof epsilon === "number" && scipyKernels.includes(kernel.name);
}

/** The scene's probes, or else a few points of the domain between the nodes. */
function placesOf({ model }: Solution): Points {
  const { nodes, domain } = model;
  if (model.scene.probes?.length) return probesOf(model);
  const count = Math.min(13, nodes.count);
  const at = (k: number): Point => pointAt(nodes, Math.floor((k * nodes.count) / count));
  const tried = Array.from({ length: count - 1 }, (_, k) => between(at(k), at(k + 1), 0.382));
  return toPoints([...tried.filter((point) => domain.contains(point)), at(0)], domain.dimension);
}

/** A program that repeats a global interpolation with SciPy, and compares its values with ours. */
export function pythonScript(solution: Solution): string {
  const { model, discretization, outcome } = solution;
  const { scene } = model;
  // A fit that goes by Newton's method, as with a free epsilon, has mixed rows too.
  if (
    discretization.system.mixedRows ||
    model.problem.kind !== "interpolation" ||
    !["kansa", "symmetric"].includes(scene.method?.name ?? "kansa")
  )
    throw new Refusal(
      "method",
      "Python scripts are for interpolation by a global kernel with a given or searched ε. TypeScript takes any scene.",
    );
  const { imports, code } = (suitsInterpolator(solution) ? byInterpolator : byLinearAlgebra)(solution);
  const places = placesOf(solution);
  const isDelicate = outcome.condition > illConditioned || outcome.solver === "rbf-qr";
  const caution = "# In the plain basis and double precision, rounding may rule this system. Expect a difference.\n";
  return `"""An interpolant from Meshless Lab, computed again with NumPy and SciPy. fit(x) takes one point a row."""

import numpy as np
${imports}

title = ${pythonString(scene.title ?? "Interpolation")}
points = ${pythonRows(toList(model.nodes))}
values = ${pythonVector(discretization.form.rightSide)}
scale = ${pythonVector(stretchOf(model))}  # Of each axis, before distances are taken.
${code}

places = ${pythonRows(toList(places))}
${isDelicate ? caution : ""}from_meshless_lab = ${pythonVector(fieldValues(solution, 1, places)[0])}

if __name__ == "__main__":
    for place, value in zip(places, fit(places)):
        print(*place, value)
    print("Largest difference from Meshless Lab:", np.abs(fit(places) - from_meshless_lab).max())
`;
}
