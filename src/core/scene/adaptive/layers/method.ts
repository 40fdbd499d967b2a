import { collocationOf, type RowGroup } from "../../../forms/collocation.ts";
import { assemble } from "../../../forms/system.ts";
import type { IntervalMap } from "../../../geometry/interval-map.ts";
import { onLine } from "../../../geometry/line.ts";
import type { Points } from "../../../geometry/points.ts";
import { multiquadric } from "../../../kernels/multiquadric.ts";
import { indexRange } from "../../../linalg/vector.ts";
import type { TwoPointProblem } from "../../../problem/two-point.ts";
import { Refusal } from "../../../refusal.ts";
import { evaluatedSpace } from "../../../trial/evaluated-space.ts";
import { integratedMultiquadrics } from "../../../trial/integrated-multiquadric.ts";
import type { TrialSpace } from "../../../trial/space.ts";
import { briefPoint } from "../../../words.ts";
import type { Discretization, Method } from "../../methods/method.ts";
import type { Model } from "../../model.ts";
import { refinementKeys } from "../keys.ts";
import { checkPlainSolver, ofOrder, twoPointOf } from "../two-point.ts";
import { layerWidths, mapFor } from "./stretch.ts";

/** Nodes in the stretched coordinate, rising from -1 to 1, and the map from there. Many of them may share one x. */
export interface StretchedNodes {
  map: IntervalMap;
  nodes: Float64Array;
}

export interface StretchedModel extends Model {
  stretched?: StretchedNodes;
}

export interface StretchedDiscretization extends Discretization {
  /** `space` holds the same functions as the discretization's own, but of the stretched coordinate. */
  stretched: StretchedNodes & { problem: TwoPointProblem; space: TrialSpace };
}

export function isStretched(discretization: Discretization): discretization is StretchedDiscretization {
  return "stretched" in discretization;
}

/** Listed nodes stay where they are in x. Generated ones are laid out in the stretched coordinate. */
export function startingNodes(model: Model): StretchedNodes {
  const problem = twoPointOf(model);
  const map = mapFor(problem, model.scene.method?.maps);
  const all = model.nodes.axes[0]
    .map((x) =>
      model.scene.nodes?.type === "list"
        ? map.inverse(problem.placeOf(x))
        : (2 * (x - problem.left)) / problem.length - 1,
    )
    .toSorted();
  const inner = all.filter((s, i) => Math.abs(s) < 1 - 1e-9 && !(s - all[i - 1] < 1e-9));
  return { map, nodes: Float64Array.from([-1, ...(inner.length > 0 ? inner : [0]), 1]) };
}

/** a*v_ss + (p*G + a*H)*v_s + q*G^2*v = f*G^2 at every node, for G = dx/ds and H = -x_ss/x_s. Where G vanishes, that is v_s = 0. */
function equationRows(problem: TwoPointProblem, { map, nodes }: StretchedNodes): RowGroup {
  const last = nodes.length - 1;
  const isRegular = (s: number): boolean => {
    const { diffusion, ...rest } = problem.coefficientsAt([map.at(s)]);
    return diffusion[0] !== 0 && Number.isFinite(diffusion[0] + rest.convection[0] + rest.reaction[0] + rest.source[0]);
  };
  // An equation that is singular at an end is imposed a little inside it.
  const sites = nodes.map((s, i) =>
    Math.abs(s) < 1 || map.at(s).slope === 0 || isRegular(s) ? s : (3 * s + nodes[i === 0 ? 1 : last - 1]) / 4,
  );
  const places = Array.from(sites, (s) => map.at(s));
  const { diffusion, convection, reaction, source } = problem.coefficientsAt(places);
  const rows = places.map(({ slope, bend }, i) => {
    if (slope < 1e-100 * problem.length) return [0, 1, 0, 0];
    const row = [
      reaction[i] * slope ** 2,
      convection[i] * slope + diffusion[i] * bend,
      diffusion[i],
      source[i] * slope ** 2,
    ];
    if (row.every(Number.isFinite)) return row;
    throw new Refusal(
      problem.equation.key,
      `this is not finite at the node ${briefPoint([problem.coordinateOf(places[i])])}. Change the expression, or the nodes.`,
    );
  });
  const column = (k: number): Float64Array => Float64Array.from(rows, (row) => row[k]);
  return {
    role: "equation",
    relation: problem.equation,
    field: 0,
    weight: 1,
    indices: indexRange(nodes.length),
    points: onLine(sites),
    operator: [0, 1, 2].map((order) => ({ ...ofOrder(order), weights: column(order) })),
    source: column(3),
  };
}

function conditionRows({ ends }: TwoPointProblem, { map, nodes }: StretchedNodes): RowGroup[] {
  return ends.map(({ condition, value, slope, source }, end) => ({
    role: "boundary",
    relation: condition,
    field: 0,
    weight: 1,
    indices: Int32Array.of(end * (nodes.length - 1)),
    points: onLine(Float64Array.of(2 * end - 1)),
    operator: [value, slope && slope / map.at(2 * end - 1).slope].map((weight, order) => ({
      ...ofOrder(order),
      weights: Float64Array.of(weight),
    })),
    source: Float64Array.of(source),
  }));
}

/** The same functions of x. Derivatives divide by dx/ds, so at an end where that vanishes they are taken a little inside. */
function physicalSpace(problem: TwoPointProblem, map: IntervalMap, space: TrialSpace): TrialSpace {
  const innermost = (end: number): number => {
    if (map.at(2 * end - 1).slope > 0) return 2 * end - 1;
    return map.inverse(problem.placeFrom(end, 2e-3 * Math.min(layerWidths(problem)[end], problem.length)));
  };
  return evaluatedSpace(space.size, ({ axes: [x] }, unknowns, coefficients) => {
    const s = x.map((value) => map.inverse(problem.placeOf(value)));
    return unknowns.map(({ derivative: [order] }) => {
      if (order === 0) return space.evaluate(onLine(s), [ofOrder(0)], coefficients)[0];
      if (order > 2) throw new Refusal("method.name", "integrated-mq gives derivatives up to the second.");
      const [low, high] = [0, 1].map(innermost);
      const sites = s.map((value) => Math.min(high, Math.max(low, value)));
      const [first, second] = space.evaluate(onLine(sites), [1, 2].slice(0, order).map(ofOrder), coefficients);
      return sites.map((site, i) => {
        const { slope, bend } = map.at(site);
        return order === 1 ? first[i] / slope : (second[i] + bend * first[i]) / slope ** 2;
      });
    });
  });
}

export const integratedMq: Method = {
  name: "integrated-mq",
  label: "Integrated multiquadrics",
  summary:
    "For thin layers on an interval: sine maps stretch the ends, and nodes are added where the third derivative stands out.",
  options: ["maps", "shapeFactor", ...refinementKeys],
  discretize(model: StretchedModel, solver): StretchedDiscretization {
    const problem = twoPointOf(model);
    checkPlainSolver(model, solver);
    const stretched = model.stretched ?? startingNodes(model);
    const { map, nodes: centers } = stretched;
    const factor = model.scene.method?.shapeFactor ?? 0.815;
    const widths = centers.map(
      (s, j) => factor * Math.min(s - (centers[j - 1] ?? -Infinity), (centers[j + 1] ?? Infinity) - s),
    );
    const space = integratedMultiquadrics(centers, widths);
    const form = collocationOf([equationRows(problem, stretched), ...conditionRows(problem, stretched)]);
    const inX = (s: Float64Array): Points => onLine(s.map((value) => problem.coordinateOf(map.at(value))));
    const nodes = { ...inX(centers), normals: [centers.map(Math.trunc)] };
    const epsilon = widths.map((width) => 1 / width);
    return {
      stretched: { ...stretched, problem, space },
      space: physicalSpace(problem, map, space),
      form: {
        ...form,
        groups: form.groups.map((group) => ({ ...group, points: inX(group.points.axes[0]) })),
        apply: ({ coefficients }) => form.apply({ space, coefficients }),
      },
      system: { ...assemble({ space, form, sideConditions: [] }), mixedRows: true },
      kernel: multiquadric,
      degree: 1,
      centerGroups: [{ firstColumn: 0, field: 0, centers: nodes, epsilon }],
      centers: nodes,
      nodes,
      epsilon,
      warnings: [],
    };
  },
};
