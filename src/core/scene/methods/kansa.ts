import { collocate, type Collocation, collocationOf } from "../../forms/collocation.ts";
import { assemble } from "../../forms/system.ts";
import { extentsOf, type Point } from "../../geometry/points.ts";
import { orderOfProblem } from "../../problem/problem.ts";
import { Refusal } from "../../refusal.ts";
import { plural } from "../../words.ts";
import type { Model } from "../model.ts";
import { withGhostCenters } from "./ghost-centers.ts";
import { globalSpace } from "./global-space.ts";
import { interpolationAdvice } from "./interpolation-advice.ts";
import { chooseKernel } from "./kernel-choice.ts";
import type { Method } from "./method.ts";
import { defaultDegree, degreeWarnings } from "./polynomial-part.ts";
import { chooseEpsilon } from "./shape.ts";

/** The problem at the model's nodes, with the data as right side if there are any. */
export function collocateAtNodes({ scene, problem, nodes, values }: Model): Collocation {
  // Conditions on high derivatives are met poorly unless the equation holds right up to them.
  const equationsOnBoundary = scene.method?.equationsOnBoundary ?? orderOfProblem(problem) > 2;
  const form = collocate(problem, nodes, { equationsOnBoundary });
  return values ? collocationOf([{ ...form.groups[0], source: values }]) : form;
}

/** What each coordinate is multiplied by before distances are taken. */
export function stretchOf({ scene, domain }: Model): Point {
  return extentsOf(domain).map((extent) => (scene.method?.scaleAxes ? 1 / extent : 1));
}

function smoothingOf({ scene, problem, nodes, centers }: Model): Float64Array | undefined {
  const smoothing = scene.method?.smoothing ?? 0;
  if ([smoothing].flat().every((amount) => amount === 0)) return undefined;
  if (problem.kind !== "interpolation" || centers)
    throw new Refusal("method.smoothing", "smoothing is for interpolation with the nodes as centres. Remove it.");
  if (typeof smoothing === "number") return new Float64Array(nodes.count).fill(smoothing);
  if (smoothing.length === nodes.count) return Float64Array.from(smoothing);
  throw new Refusal("method.smoothing", `needs one number, or one for each of the ${plural(nodes.count, "node")}.`);
}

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
  discretize(model, solver) {
    const { scene, problem, domain, nodes } = model;
    const kernel = chooseKernel(model, orderOfProblem(problem));
    const degree = scene.method?.degree ?? defaultDegree(kernel);
    const form = collocateAtNodes(model);
    const stretch = stretchOf(model);
    const bases = problem.fields.map((_, field) => {
      const centers = model.centers ?? withGhostCenters(domain, nodes, form, field);
      return { centers, epsilon: chooseEpsilon(model, kernel, centers, stretch) };
    });
    const { space, sideConditions } = globalSpace(kernel, degree, bases, stretch);
    const smoothing = smoothingOf(model);

    const [{ centers, epsilon }] = bases;
    const isSymmetric = problem.kind === "interpolation" && !model.centers && typeof epsilon === "number";
    const system = {
      ...assemble({ space, form, smoothing, sideConditions: solver.kind === "direct" ? sideConditions : [] }),
      symmetricBorder: isSymmetric ? space.size - centers.count : undefined,
      mixedRows: problem.kind === "differential",
    };
    const warnings = [...degreeWarnings(kernel, degree), ...interpolationAdvice(model, form.rightSide, degree)];
    return { space, form, system, kernel, epsilon, degree, smoothing, centers, warnings };
  },
};
