import { useAdaptive } from "../../evolution/schemes/adaptive.ts";
import {
  apply,
  constant,
  coordinate,
  type Expression,
  normal,
  subtract,
  unknown,
  zero,
} from "../../expression/tree.ts";
import { Domain } from "../../geometry/domain.ts";
import { chebyshevSpaced, evenlySpaced } from "../../geometry/grid.ts";
import { isOnBoundary, joinPoints, type Points } from "../../geometry/points.ts";
import { box } from "../../geometry/primitives.ts";
import { gaussRule } from "../../geometry/quadrature.ts";
import { limits } from "../../limits.ts";
import { type BoundaryPart, type Condition, highestRates } from "../../problem/problem.ts";
import { relationOf } from "../../problem/relation.ts";
import { Refusal } from "../../refusal.ts";
import type { TrialSpace } from "../../trial/space.ts";
import type { TrialFunction } from "../../trial/trial-function.ts";
import { plural } from "../../words.ts";
import { buildProblem } from "../build-problem.ts";
import { buildScope } from "../build-scope.ts";
import type { Model } from "../model.ts";
import type { Frame } from "./history.ts";
import { missingStart } from "./start.ts";

/** A run as a steady problem with one more coordinate. A unit of time has the given length on it. */
export interface Prism {
  model: Model;
  length: number;
}

function levelsOf({ scene, nodes }: Model): Float64Array {
  const { end, step, levels = "even" } = scene.time!;
  const count = step ? Math.max(1, Math.round(end / step)) + 1 : nodes.axes.length === 1 ? 21 : 9;
  if (count * nodes.count > limits.nodes)
    throw new Refusal(
      "time.step",
      `with its levels this makes ${plural(count * nodes.count, "node")}; the limit is ${plural(limits.nodes, "node")}.`,
    );
  if (levels !== "gauss") return (levels === "even" ? evenlySpaced : chebyshevSpaced)(0, end, count);
  return Float64Array.of(0, ...(count > 2 ? gaussRule(count - 2) : []).map(([share]) => share * end), end).toSorted();
}

/** A normal's spatial part is that of the wall. Its last part is -1 at the start, and 1 at the end away from the wall. */
function nodesOnLevels(nodes: Points, heights: Float64Array): Points {
  const { count, axes, normals } = joinPoints(nodes);
  return joinPoints(
    ...Array.from(heights, (height, level) => ({
      count,
      axes: [...axes, new Float64Array(count).fill(height)],
      normals: [
        ...normals!,
        new Float64Array(count).map((_, i) =>
          level === 0 ? -1 : Number(level === heights.length - 1 && !isOnBoundary(nodes, i)),
        ),
      ],
    })),
  );
}

function checkSuitable({ problem, domain, centers }: Model): void {
  const obstacle = [
    domain.dimension === 3 && "three dimensions of space",
    problem.scalarEquations.length > 0 && "unknown scalars, integral() or at()",
    problem.periodic && "a periodic box",
    centers && "centres of their own",
  ].find(Boolean);
  if (!obstacle) return;
  throw new Refusal("time.scheme", `the space-time scheme does not take ${obstacle}. Use "adaptive".`, {
    remedies: [useAdaptive],
  });
}

const both = (a: Expression, b?: Expression): Expression => (b ? apply("and", a, b) : a);

/** The initial values become conditions on the first level, for the fields that evolve. Nothing is imposed on the last. */
export function prismOf(outer: Model): Prism {
  checkSuitable(outer);
  const { scene, domain: base, nodes } = outer;
  const levels = levelsOf(outer);
  const { end } = scene.time!;
  const length = scene.time!.length ?? (base.spacingFor(nodes.count) * (levels.length - 1)) / end;
  const scope = buildScope(scene, { length });
  const problem = buildProblem(scene, scope, base);
  const domain = new Domain(box([...base.min, 0], [...base.max, length * end]));

  const rates = highestRates(outer.problem);
  const starts = problem.fields.flatMap((name, field) =>
    Array.from({ length: rates[field] }, (_, order): Condition => {
      const value = problem.initial[order][field] ?? (order > 0 ? zero : undefined);
      if (!value) throw missingStart(name);
      const residual = subtract(order > 0 ? scope.inTime(unknown(field)) : unknown(field), value);
      return { ...relationOf(`initial.${name}`, residual, scope.differentiator), owner: field };
    }),
  );
  const isFirst = apply("lessOrEqual", coordinate(base.dimension), constant(1e-12 * length * end));
  const isWall = base.min
    .map((_, axis) => apply("less", zero, apply("abs", normal(axis))))
    .reduce((a, b) => apply("or", a, b));
  const boundary: BoundaryPart[] = [
    ...problem.boundary.map((part) => ({
      ...part,
      where: both(both(isFirst, isWall), part.where),
      conditions: [...starts, ...part.conditions.filter(({ owner }) => rates[owner] === 0)],
    })),
    { key: "initial", weight: 1, where: isFirst, conditions: starts },
    ...problem.boundary.map((part) => ({ ...part, where: both(isWall, part.where) })),
  ];
  const steady = { ...scene, time: undefined, nodes: undefined, probes: undefined, measures: undefined };
  return {
    length,
    model: {
      scene: steady,
      scope,
      domain,
      problem: { ...problem, boundary },
      nodes: nodesOnLevels(
        nodes,
        levels.map((time) => length * time),
      ),
      warnings: [],
    },
  };
}

/** The prism's solution at one time, as a function of space. */
export function sliceOf(
  outer: Model,
  { length }: Prism,
  { space, coefficients }: TrialFunction,
  time: number,
  index: number,
  step: number,
): Frame {
  const axis = outer.domain.dimension;
  const slice: TrialSpace = {
    size: space.size,
    addMatrix: (target, points, operator, columns) => space.addMatrix(target, lift(points), operator, columns),
    evaluate: (points, unknowns, values) =>
      space
        .evaluate(
          lift(points),
          unknowns.map(({ field, derivative: [x, y], rate = 0 }) => ({
            field,
            derivative: axis === 1 ? [x, rate, 0] : [x, y, rate],
          })),
          values,
        )
        .map((found, k) => found.map((value) => value * length ** (unknowns[k].rate ?? 0))),
  };
  const lift = ({ count, axes }: Points): Points => ({
    count,
    axes: [...axes, new Float64Array(count).fill(length * time)],
  });
  return { space: slice, coefficients, time, index, step, model: outer };
}
