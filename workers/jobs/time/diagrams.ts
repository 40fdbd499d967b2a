import { rangeOf } from "../../range.ts";
import { coordinate, type Expression, multiply, scalar, unknownsOf, Uses } from "../../../src/core/expression/tree.ts";
import type { TestRegion } from "../../../src/core/forms/weak/test-regions.ts";
import { evenlySpaced } from "../../../src/core/geometry/grid.ts";
import { indexRange } from "../../../src/core/linalg/vector.ts";
import type { Model } from "../../../src/core/scene/model.ts";
import { divisorsOf } from "../../../src/core/scene/time/causes.ts";
import { frameNearest } from "../../../src/core/scene/time/history.ts";
import { expressionValues } from "../../../src/core/trial/trial-function.ts";
import { brief, plural } from "../../../src/core/words.ts";
import { meshOf } from "../mesh.ts";
import { quantitiesOf, quantityOf } from "../quantity.ts";
import { type Chart, type ChartOffer, type Curve, type Subject, timeAxis } from "./chart.ts";

// Pictures of a whole run on an interval.

const raster = { columns: 240, rows: 160 };

/** What runs across a picture: x itself, or a function of x and the scalars. */
interface Coordinate {
  name: string;
  formula: (model: Model) => Expression;
}

const fixed: Coordinate = { name: "x", formula: () => coordinate(0) };

/** Such definitions as increase with x. Without any, x times each scalar that the equations divide by, as a mapped front's do. */
function movingCoordinates({ session: { model }, frames }: Subject): Coordinate[] {
  const points = { count: 9, axes: [evenlySpaced(model.domain.min[0], model.domain.max[0], 9)] };
  const isCoordinate = (formula: Expression): boolean => {
    const unknowns = unknownsOf([formula]);
    if (
      !(formula.uses & Uses.position) ||
      unknowns.length === 0 ||
      unknowns.some(({ isScalar, rate }) => !isScalar || rate)
    )
      return false;
    return expressionValues(frames[0], [formula], points)[0].every((value, k, all) => k === 0 || value > all[k - 1]);
  };
  const defined = quantitiesOf(model)
    .filter(({ computed }) => isCoordinate(computed))
    .map(({ name }): Coordinate => ({ name, formula: ({ scope }) => scope.get(name) as Expression }));
  if (defined.length > 0) return defined;
  const { problem, scene } = model;
  return divisorsOf(problem).flatMap((field) => {
    const [name, formula] = [scene.scalars?.[field - problem.fields.length], multiply(coordinate(0), scalar(field))];
    return name && isCoordinate(formula) ? [{ name: `x·${name}`, formula: () => formula }] : [];
  });
}

/** The coordinate and the quantity on show, along the interval at each frame. */
function profilesOf(
  { session, frames, view, readings }: Subject,
  across: Coordinate,
): { name: string; profiles: Float64Array[][] } {
  const { vertices, cells } = meshOf(session.model.domain, view.slice, raster.columns / 16);
  const { name } = quantityOf(session.model, view.field, view.definition);
  const profiles = readings.of(`profiles ${name} ${across.name}`, frames, vertices, (frame, sample) => {
    const { computed } = quantityOf(frame.model, view.field, view.definition);
    const [places, values] = sample(frame, [across.formula(frame.model), computed]);
    return [places.slice(), values.map((value, k) => (cells[k] < 0 ? NaN : value))];
  });
  return { name, profiles };
}

/** For each of some increasing places: the interval of `knots` that holds it, and how far along that it lies. */
function locate(knots: ArrayLike<number>, places: Float64Array): [number, number][] {
  let k = 0;
  return Array.from(places, (place) => {
    while (k < knots.length - 2 && knots[k + 1] < place) k++;
    return [k, (place - knots[k]) / (knots[k + 1] - knots[k]) || 0];
  });
}

function diagram(subject: Subject, across: Coordinate): Chart {
  const { name, profiles } = profilesOf(subject, across);
  const times = subject.frames.map(({ time }) => time);
  const [lefts, rights] = [0, -1].map((end) => profiles.map(([places]) => places.at(end)!));
  const span: [number, number] = [lefts.reduce((a, b) => Math.min(a, b)), rights.reduce((a, b) => Math.max(a, b))];
  const columns = evenlySpaced(...span, raster.columns);
  const rows = locate(times, evenlySpaced(0, times.at(-1)!, raster.rows)).map(([k, share]) => {
    const [before, after = before] = [profiles[k], profiles[k + 1]];
    const [places, values] = before.map((own, part) => own.map((value, i) => value + share * (after[part][i] - value)));
    return locate(places, columns).map(([i, along]) =>
      along > -1e-6 && along < 1 + 1e-6 ? values[i] + along * (values[i + 1] - values[i]) : NaN,
    );
  });
  const isMoving = across !== fixed;
  return {
    x: { title: across.name, range: span },
    y: timeAxis(subject),
    map: times.length > 1 ? { name, x: span, y: [0, times.at(-1)!], rows } : undefined,
    curves: isMoving ? [lefts, rights].map((x) => ({ style: "ink", x, y: times })) : [],
    caption: isMoving
      ? `The same run in the moving coordinate ${across.name}. The dark lines are the ends of the interval.`
      : `${name} along the interval, with time running upwards.`,
  };
}

function profileChart(subject: Subject, across: Coordinate): Chart {
  const { frames, frame } = subject;
  const { name, profiles } = profilesOf(subject, across);
  const curveAt = (time: number): Curve => {
    const [x, y] = profiles[frames.indexOf(frameNearest(frames, time))];
    return { x, y };
  };
  const others = Array.from(evenlySpaced(0, frames.at(-1)!.time, 9), (time): Curve => ({
    ...curveAt(time),
    style: "faint",
  }));
  return {
    x: { title: across.name },
    y: { title: name },
    curves: [...others, curveAt(frame.time)],
    caption: `${name} against ${across.name} at t = ${brief(frame.time, 3)}, and in grey at even times.`,
  };
}

const mostDots = 6000;

function nodeChart(subject: Subject): Chart {
  const { frames, session } = subject;
  const counts = frames.map(({ model }) => model.nodes.count);
  const [fewest, most] = rangeOf(counts);
  const levels = Math.max(2, Math.min(50, Math.floor(mostDots / most)));
  const times = evenlySpaced(0, session.status.end, levels + 1).filter((time) => time <= frames.at(-1)!.time);
  const dots = Array.from(times).flatMap((time) => {
    const frame = frames.findLast((other) => other.time <= time)!;
    return Array.from(frame.model.nodes.axes[0], (x) => [x, time]);
  });
  return {
    x: { title: "x" },
    y: timeAxis(subject),
    curves: [{ style: "nodes", x: dots.map(([x]) => x), y: dots.map(([, time]) => time) }],
    caption: `Nodes come where the solution is steep, and go where it has calmed: from ${fewest} to ${plural(most, "node")}.`,
  };
}

/** A closed line, and then a gap. */
function outlineOf({ shape, center, radii }: TestRegion): number[][] {
  const [sides, reach] = shape === "disc" ? [24, 1] : [4, Math.SQRT2];
  const corners = Array.from({ length: sides + 1 }, (_, k) => {
    const angle = Math.PI * (0.25 + (2 * k) / sides);
    return [center[0] + reach * radii[0] * Math.cos(angle), center[1] + reach * radii[1] * Math.sin(angle)];
  });
  return [...corners, [NaN, NaN]];
}

const mostRegions = 500;

function rectangleChart(subject: Subject): Chart {
  const { run, discretization } = subject.session.solutionAt(subject.frame);
  const { length, model } = run!.spaceTime!;
  const { axes, count } = model.nodes;
  const { regions } = discretization.local ?? {};
  const stride = Math.ceil(count / mostRegions);
  const outlines = regions
    ? Array.from(indexRange(count)).flatMap((node) => (node % stride === 0 ? outlineOf(regions.regionOf(node)) : []))
    : [];
  const tests = regions ? `, each tested on its own region${stride > 1 ? ` (one in ${stride} is drawn)` : ""}` : "";
  return {
    ...diagram(subject, fixed),
    curves: [
      { style: "faint", x: outlines.map(([x]) => x), y: outlines.map(([, height]) => height / length) },
      { style: "nodes", x: axes[0].slice(0, mostDots), y: axes[1].slice(0, mostDots).map((height) => height / length) },
    ],
    caption: `One solve gives the whole history, from ${plural(count, "node")} in (x, t)${tests}.`,
  };
}

export function diagramOffers(subject: Subject): (ChartOffer | false)[] {
  const { model, status } = subject.session;
  if (model.domain.dimension > 1) return [];
  return [
    status.isSpaceTime && { label: "Nodes in x and t", make: () => rectangleChart(subject) },
    status.hasMovingNodes && { label: "Nodes in x and t", make: () => nodeChart(subject) },
    ...[...movingCoordinates(subject), fixed].flatMap((across) => [
      { label: `Map of ${across.name} and t`, make: () => diagram(subject, across) },
      { label: `Profiles in ${across.name}`, make: () => profileChart(subject, across) },
    ]),
  ];
}
