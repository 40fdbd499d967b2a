import { briefPoint } from "../../../src/core/words.ts";
import { evaluate } from "../../../src/core/expression/evaluate.ts";
import { scalar, unknown } from "../../../src/core/expression/tree.ts";
import { between, type Point, pointAt, selectPoints, toList, toPoints } from "../../../src/core/geometry/points.ts";
import { NeighborSearch } from "../../../src/core/geometry/neighbors.ts";
import { difference, maxAbs } from "../../../src/core/linalg/vector.ts";
import { highestRates } from "../../../src/core/problem/problem.ts";
import type { Model } from "../../../src/core/scene/model.ts";
import { brief, plural } from "../../../src/core/words.ts";
import { meshOf } from "../mesh.ts";
import { quantityOf } from "../quantity.ts";
import { type Chart, type ChartOffer, type Curve, type Subject, timeAxis } from "./chart.ts";
import { centersOf } from "./stills.ts";

// Charts of numbers against time.

const mostProbes = 5;

const timesOf = ({ frames }: Subject): number[] => frames.map(({ time }) => time);
const leafFor = ({ problem }: Model, k: number) => (k < problem.fields.length ? unknown(k) : scalar(k));

/** The point picked, or else the scene's probes, or else a node off the middle, where symmetry would hide much. */
function probesFor({ session, probe }: Subject): Point[] {
  const { scene, domain, nodes } = session.model;
  if (probe?.length === domain.dimension && domain.contains(probe)) return [probe];
  const own = scene.probes?.filter((point) => domain.contains(point)) ?? [];
  if (own.length > 0) return own.slice(0, mostProbes);
  return [pointAt(nodes, new NeighborSearch(nodes).nearest(between(domain.min, domain.max, 0.4), 1)[0].index)];
}

function probeChart(subject: Subject): Chart {
  const { session, frames, view, readings } = subject;
  const probes = probesFor(subject);
  const points = toPoints(probes, session.model.domain.dimension);
  const { name } = quantityOf(session.model, view.field, view.definition);
  const found = readings.of(`probe ${name} ${probes.join(";")}`, frames, points, (frame, sample) => {
    const { computed, exact } = quantityOf(frame.model, view.field, view.definition);
    return { computed: sample(frame, [computed])[0], exact: exact && evaluate(exact, { ...points, time: frame.time }) };
  });
  const x = timesOf(subject);
  const curves = probes.map((point, k): Curve => ({
    name: briefPoint(point, 3),
    x,
    y: found.map(({ computed }) => computed[k]),
  }));
  if (found[0].exact)
    curves.push(
      ...probes.map((_, k): Curve => ({
        name: k === 0 ? "exact" : undefined,
        style: "exact",
        x,
        y: found.map(({ exact }) => exact![k]),
      })),
    );
  const caption = `${name} at the ${probes.length > 1 ? "points" : "point"} marked on the canvas.`;
  return { x: timeAxis(subject), y: { title: name }, curves, caption, probes };
}

/** The field on show against the next, or a lone field against its own rate. */
function phaseChart(subject: Subject): Chart {
  const { session, frames, frame, view, readings } = subject;
  const { problem, domain, scope } = session.model;
  const probes = probesFor(subject);
  const { fields } = problem;
  const first = view.field < fields.length - 1 ? view.field : Math.max(0, fields.length - 2);
  const pair = [unknown(first), fields.length > 1 ? unknown(first + 1) : scope.inTime(unknown(0))];
  const names = [fields[first], fields[first + 1] ?? `${fields[0]}_t`];
  const found = readings.of(
    `phase ${first} ${probes.join(";")}`,
    frames,
    toPoints(probes, domain.dimension),
    (own, sample) => sample(own, pair),
  );
  const now = found[frames.indexOf(frame)];
  return {
    x: { title: names[0] },
    y: { title: names[1] },
    curves: [
      ...probes.map((point, k) => ({
        name: briefPoint(point, 3),
        x: found.map(([a]) => a[k]),
        y: found.map(([, b]) => b[k]),
      })),
      { name: `t = ${brief(frame.time, 3)}`, style: "alarm", x: now[0], y: now[1] },
    ],
    caption: "A closed loop is an oscillation, and a path that ends in a point a steady state.",
    probes,
  };
}

function scalarChart(subject: Subject): Chart {
  const { session, frames, readings } = subject;
  const { scene, problem, nodes } = session.model;
  const names = scene.scalars!;
  const [first, point] = [problem.fields.length, selectPoints(nodes, [0])];
  const found = readings.of("scalars", frames, point, (frame, sample) =>
    names.map((_, k) => {
      const exact = frame.model.problem.exact[first + k];
      return [
        sample(frame, [scalar(first + k)])[0][0],
        exact ? evaluate(exact, { ...point, time: frame.time })[0] : NaN,
      ];
    }),
  );
  const x = timesOf(subject);
  const curves = names.flatMap((name, k): Curve[] => [
    { name, x, y: found.map((row) => row[k][0]) },
    ...(problem.exact[first + k]
      ? [{ name: `exact ${name}`, style: "exact" as const, x, y: found.map((row) => row[k][1]) }]
      : []),
  ]);
  return {
    x: timeAxis(subject),
    y: { title: names.join(", ") },
    curves,
    caption: "The unknown numbers, which are found along with the fields.",
  };
}

function errorChart(subject: Subject): Chart {
  const { session, frames, view, readings } = subject;
  const { problem, domain } = session.model;
  const { vertices } = meshOf(domain, view.slice, 20);
  const known = problem.exact.flatMap((formula, k) => (formula ? [k] : []));
  const found = readings.of(`error ${JSON.stringify(view.slice)}`, frames, vertices, (frame, sample) =>
    sample(
      frame,
      known.map((k) => leafFor(frame.model, k)),
    ).map((values, k) =>
      maxAbs(difference(values, evaluate(frame.model.problem.exact[known[k]]!, { ...vertices, time: frame.time }))),
    ),
  );
  const names = [...problem.fields, ...problem.scalars];
  const where = `${plural(vertices.count, "point")}${domain.dimension === 3 ? " of the slice" : ""}`;
  return {
    x: timeAxis(subject),
    y: { title: "max error", isLog: true },
    curves: known.map((field, k) => ({ name: names[field], x: timesOf(subject), y: found.map((errors) => errors[k]) })),
    caption: `The largest distance from the exact values at ${where}.`,
  };
}

function stepChart({ frames, session }: Subject): Chart {
  const stepped = frames.filter(({ step, time }) => step > 0 && time > 0);
  const { steps } = session.status;
  return {
    x: { title: "t", isLog: true },
    y: { title: "step", isLog: true },
    curves: [{ style: "dots", x: stepped.map(({ time }) => time), y: stepped.map(({ step }) => step) }],
    caption: `${plural(steps, "step")}${stepped.length < steps ? `, of which ${stepped.length} are shown` : ""}. The time axis is logarithmic, so that the start can be seen.`,
  };
}

/** How many a greedy solver kept, or on an interval which. */
function centerChart(subject: Subject, showsPlaces: boolean): Chart {
  const { session, readings } = subject;
  const frames = subject.frames.filter(({ columns, time }) => columns && time > 0);
  const x = { title: "t", isLog: frames.length > 0 && frames.at(-1)!.step > 4 * frames[0].step };
  const caption = "The greedy solver chooses again whenever the step changes.";
  if (!showsPlaces) {
    const curves = [{ x: frames.map(({ time }) => time), y: frames.map(({ columns }) => columns!.length) }];
    const most = curves[0].y.reduce((a, b) => Math.max(a, b), 1);
    return { x, y: { title: "columns kept", range: [0, 1.1 * most] }, curves, caption };
  }
  const some = frames.filter((_, k) => k % Math.ceil(frames.length / 60) === 0);
  const places = readings.of("centers", some, session.model.nodes, (frame) =>
    toList(centersOf(session, frame)!).flat(),
  );
  const times = places.flatMap((own, k) => own.map(() => some[k].time));
  return { x, y: { title: "x of each centre" }, curves: [{ style: "nodes", x: times, y: places.flat() }], caption };
}

export function historyOffers(subject: Subject): (ChartOffer | false)[] {
  const { model, status } = subject.session;
  const { hasChosenCenters, isSpaceTime } = status;
  const hasPhase = model.problem.fields.length > 1 || highestRates(model.problem)[0] >= 1;
  return [
    { label: "Probe", make: () => probeChart(subject) },
    hasPhase && { label: "Phase plane", make: () => phaseChart(subject) },
    Boolean(model.scene.scalars?.length) && { label: "Scalars", make: () => scalarChart(subject) },
    model.problem.exact.some(Boolean) && { label: "Error", make: () => errorChart(subject) },
    !isSpaceTime && { label: "Steps", make: () => stepChart(subject) },
    hasChosenCenters &&
      model.domain.dimension === 1 && { label: "Chosen centres", make: () => centerChart(subject, true) },
    hasChosenCenters && { label: "Number of centres", make: () => centerChart(subject, false) },
  ];
}
