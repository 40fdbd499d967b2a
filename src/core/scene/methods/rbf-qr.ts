import type { Collocation } from "../../forms/collocation.ts";
import { assemble } from "../../forms/system.ts";
import {
  type Bounds,
  boundsOf,
  extentsOf,
  joinPoints,
  lengthOf,
  type Point,
  type Points,
  toPoints,
} from "../../geometry/points.ts";
import { gaussian } from "../../kernels/gaussian.ts";
import { dot } from "../../linalg/vector.ts";
import { Refusal, type Remedy, type Warning } from "../../refusal.ts";
import type { StableSystem } from "../../solvers/rbf-qr.ts";
import { GaussianSeries } from "../../trial/gaussian-series.ts";
import type { Term } from "../../trial/gaussian-terms.ts";
import { joinSpaces } from "../../trial/space.ts";
import { type StableBasis, stableBasis } from "../../trial/stable-basis.ts";
import { stableSpace } from "../../trial/stable-space.ts";
import { stretchedSpace, stretchPoints } from "../../trial/stretched-space.ts";
import { brief, briefPoint, plural } from "../../words.ts";
import type { Model } from "../model.ts";
import type { FieldBasis } from "./global-space.ts";
import { interpolationAdvice } from "./interpolation-advice.ts";
import type { Discretization } from "./method.ts";
import { smoothingOf, stretchOf } from "./settings.ts";

/** Values of epsilon times half the diagonal of the box: the most that a search may give, that is accurate, and that is tried. */
const reach = { automatic: 2.5, accurate: 3.6, most: 4 };
const mostCenters = [500, 2000, 2000];
const mostTerms = [1000, 12_000, 12_000];
const mostCondition = 1e14;

const direct: Remedy = { label: "Solve directly", set: { "method.solver": "auto", "method.kernel": "gaussian" } };
const wide: Remedy = { label: "Use double-double", set: { ...direct.set, "method.precision": "double-double" } };

/** The box of the domain and all centers, in stretched coordinates. No side is empty. */
function boxOf({ domain }: Model, centers: Points[], stretch: Point): Bounds {
  const corners = toPoints([domain.min, domain.max], domain.dimension);
  const box = boundsOf(stretchPoints(joinPoints(corners, ...centers), stretch));
  const longest = Math.max(...extentsOf(box)) || 1;
  return { min: box.min, max: box.max.map((high, axis) => (high > box.min[axis] ? high : high + longest)) };
}

/** The largest epsilon that a search may choose for RBF-QR. It leaves room for centers just outside the domain. */
export function steepestStableEpsilon(model: Model): number {
  const box = boxOf(model, [model.centers ?? model.nodes], stretchOf(model));
  return (2 * reach.automatic) / lengthOf(extentsOf(box));
}

function commonEpsilon([{ epsilon }]: FieldBasis[], radius: number): number {
  if (typeof epsilon !== "number")
    throw new Refusal("method.epsilon", "rbf-qr needs one epsilon for all centres. Give a number.", {
      remedies: [direct],
    });
  if (epsilon * radius <= reach.most) return epsilon;
  throw new Refusal(
    "method.epsilon",
    `rbf-qr is for flat kernels: on this domain its expansion is accurate up to epsilon = ${brief(reach.accurate / radius)} and fails beyond ${brief(reach.most / radius)}. Lower epsilon, or use the solver "auto".`,
    { remedies: [direct, wide] },
  );
}

/** Outside [-1, 1] a Chebyshev polynomial grows by a fixed factor for each degree, and with it the error of its share. */
function outgrowsExpansion({ series, leading, trailing }: StableBasis, point: Point): boolean {
  const places = series.map((axisSeries, axis) => Math.max(1, Math.abs(axisSeries.mapped(point[axis]))));
  if (places.every((x) => x === 1)) return false;
  const [rates, lightest] = [places.map(Math.acosh), leading.at(-1)!.logWeight];
  const damping = places.reduce((sum, x, axis) => sum + series[axis].shape ** 2 * (x * x - 1), 0);
  const outgrows = ({ degrees, logWeight }: Term): boolean =>
    dot(degrees, rates) + Math.min(0, logWeight - lightest) - damping > Math.log(1e8);
  return leading.some(outgrows) || trailing.some(outgrows);
}

function rangeWarnings(
  { scene }: Model,
  bases: StableBasis[],
  epsilon: number,
  radius: number,
  stretch: Point,
): Warning[] {
  const code = "beyond-rbf-qr";
  const warnings: Warning[] = [];
  if (epsilon * radius > reach.accurate) {
    const message = `On this domain RBF-QR loses digits beyond epsilon = ${brief(reach.accurate / radius)}. A kernel this steep is better solved directly.`;
    warnings.push({ code, message, remedies: [direct, wide] });
  }
  if (bases.some(({ condition }) => !(condition < mostCondition))) {
    const message =
      "These centres are too many, or too sparse near the edge, for RBF-QR to tell its terms apart: this may not be what exact arithmetic would give. Use fewer nodes, or crowd them towards the boundary.";
    warnings.push({ code, message, remedies: [wide] });
  }
  const far = scene.probes?.find((probe) =>
    outgrowsExpansion(
      bases[0],
      probe.map((value, axis) => value * stretch[axis]),
    ),
  );
  if (far) {
    const message = `The probe ${briefPoint(far)} lies too far outside the nodes for RBF-QR: rounding errors grow there by more than 1e8.`;
    warnings.push({ code, message, remedies: [wide] });
  }
  return warnings;
}

/** Kansa's method with the Gaussians of each field replaced by a stable basis for their span. */
export function inStableBasis(
  model: Model,
  form: Collocation,
  fieldBases: FieldBasis[],
  stretch: Point,
): Discretization {
  const { problem, domain } = model;
  if (smoothingOf(model))
    throw new Refusal("method.smoothing", 'rbf-qr does not smooth. Remove this key, or use the solver "auto".', {
      remedies: [direct],
    });
  const box = boxOf(
    model,
    fieldBases.map(({ centers }) => centers),
    stretch,
  );
  const radius = lengthOf(extentsOf(box)) / 2;
  const epsilon = commonEpsilon(fieldBases, radius);
  const series = box.min.map((low, axis) => new GaussianSeries(low, box.max[axis], epsilon));

  const [centerLimit, termLimit] = [mostCenters, mostTerms].map((limits) => limits[domain.dimension - 1]);
  const bases: StableBasis[] = [];
  for (const { centers } of fieldBases) {
    if (centers.count > centerLimit) {
      const reason = `rbf-qr takes at most ${plural(centerLimit, "centre")} in ${domain.dimension}D, and there are ${centers.count.toLocaleString("en-US")}. Use fewer, or another solver.`;
      throw new Refusal("method.solver", reason, { remedies: [direct] });
    }
    const basis =
      bases[fieldBases.findIndex((other) => other.centers === centers)] ??
      stableBasis(series, stretchPoints(centers, stretch), termLimit);
    if (!basis) {
      const reason = `rbf-qr would need more than ${plural(termLimit, "term")} for these centres at this epsilon. Use fewer nodes, a smaller epsilon or another solver.`;
      throw new Refusal("method.solver", reason, { remedies: [wide, direct] });
    }
    bases.push(basis);
  }

  const space = stretchedSpace(joinSpaces(bases.map(stableSpace)), stretch);
  const system: StableSystem = {
    ...assemble({ space, form, sideConditions: [] }),
    mixedRows: problem.kind === "differential",
    hasStableBasis: true,
  };
  const centerGroups = fieldBases.map(({ centers }, field) => {
    const firstColumn = bases.slice(0, field).reduce((sum, { leading }) => sum + leading.length, 0);
    return { centers, epsilon, field, firstColumn };
  });
  // A flat Gaussian does not sag, so the advice is that for an interpolant with a constant.
  const warnings = [
    ...rangeWarnings(model, bases, epsilon, radius, stretch),
    ...interpolationAdvice(model, form.rightSide, epsilon * radius < 1 ? 0 : -1),
  ];
  return {
    space,
    form,
    system,
    kernel: gaussian,
    degree: -1,
    centerGroups,
    centers: fieldBases[0].centers,
    epsilon,
    warnings,
  };
}
