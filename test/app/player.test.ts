import { expect, test } from "vitest";
import { contoursOf } from "../../src/app/canvas/overlay.ts";
import { withNewField, withNewScalar, withoutField } from "../../src/app/state/edits.ts";
import { actsDuringRun, changedParameters } from "../../src/app/time/live-change.ts";
import { withoutTime, withTime } from "../../src/app/time/time-edits.ts";
import { fit } from "../../src/core/scene/fit.ts";
import { buildModel } from "../../src/core/scene/build-model.ts";
import { parseScene } from "../../src/core/scene/parse-scene.ts";
import type { Scene } from "../../src/core/scene/schema.ts";
import { complete } from "../../src/core/task.ts";
import { fieldValues } from "../../src/core/trial/trial-function.ts";
import { meshOf } from "../../workers/jobs/mesh.ts";
import type { View } from "../../workers/jobs/picture.ts";
import { chartsOf } from "../../workers/jobs/time/charts.ts";
import { Session } from "../../workers/jobs/time/session.ts";
import { Camera } from "../../workers/jobs/time/stills.ts";

const view: View = { field: 0, slice: { axis: 2, fraction: 0.5 }, measure: "error" };
const interval = { domain: { type: "box", min: [0], max: [1] }, nodes: { type: "grid", count: 21 } } satisfies Scene;

const heat: Scene = {
  ...interval,
  parameters: { k: 1 },
  equations: ["u_t = k*u_xx"],
  boundary: [{ conditions: ["u = 0"] }],
  exact: { u: "exp(-k*pi^2*t)*sin(pi*x)" },
  method: { name: "rbf-fd" },
  time: { end: 0.2, step: 0.002, scheme: "crank-nicolson" },
  probes: [[0.5]],
};

const modelOf = (scene: Scene) => buildModel(parseScene(scene));
const middleOf = (trial) => fieldValues(trial, 1, { count: 1, axes: [Float64Array.of(0.5)] })[0][0];
const decay = (exposure: number) => Math.exp(-(Math.PI ** 2) * exposure);

function finish(session: Session) {
  complete(session.advance(Infinity, Infinity));
  return session;
}

const run = (scene: Scene) => finish(complete(Session.open(modelOf(scene))));
const chartOf = (session: Session, label: string) =>
  chartsOf(session, { label, time: Infinity, isResting: true }, view);

test("a parameter changed in the past acts from there on, and the frames share one space", () => {
  const session = run(heat);
  expect(complete(session.retune({ ...heat, parameters: { k: 0.25 } }, 0.1))).toBe(true);
  const { frames, status } = finish(session);
  expect(middleOf(frames.at(-1))).toBeCloseTo(decay(0.1 + 0.25 * 0.1), 3);
  expect(status).toMatchObject({ isTouched: true, isDone: true, reached: 0.2 });
  expect(new Set(frames.map(({ space }) => space)).size).toBe(1);
  // What led to the past of a touched run is gone.
  expect(complete(session.retune(heat, 0.05))).toBe(false);
});

test("paint at the end prolongs the run, and an insulated rod keeps the heat that it was given", () => {
  const session = run({
    ...heat,
    exact: undefined,
    initial: { u: "0" },
    boundary: [{ conditions: ["dn(u) = 0"] }],
    time: { end: 1 },
  });
  complete(session.paint([{ field: 0, points: [[0.4]], radius: 0.2, value: 3 }], 1));
  // The brush is cos^2 over 1.5 radii each way, whose integral is 1.5 radii.
  expect(middleOf(finish(session).frames.at(-1))).toBeCloseTo(3 * 1.5 * 0.2, 2);
  expect(session.status.reached).toBe(2);
});

test("a long run keeps no more than its frames, and a stopped one its cause", () => {
  const { frames } = run({ ...heat, time: { ...heat.time!, step: 1e-4, frames: 30 } });
  expect(frames.length).toBeLessThanOrEqual(32);
  expect(frames.map(({ time }) => time)).toEqual(frames.map(({ time }) => time).toSorted((a, b) => a - b));
  const { status } = run({ ...heat, time: { end: 0.2, step: 0.01, scheme: "rk4" } });
  expect(status.trouble?.remedies?.length).toBeGreaterThan(0);
  expect(status.reached).toBeLessThan(0.2);
});

test("a still between two frames is near the exact solution, in the colors of the start", () => {
  const camera = new Camera(run({ ...heat, time: { end: 0.2 } }), view.slice);
  const still = camera.stillAt(0.1234, view, true);
  expect(still.time).toBe(0.1234);
  expect(Math.max(...still.values)).toBeCloseTo(decay(0.1234), 3);
  expect(still.high).toBeCloseTo(1, 3);
});

test("the charts of the heat equation show its decay and its eigenvalues", () => {
  const session = run(heat);
  const [probe] = chartOf(session, "Probe").chart!.curves;
  probe.x.forEach((time, k) => expect(probe.y[k]).toBeCloseTo(decay(time), 3));
  const [phase] = chartOf(session, "Phase plane").chart!.curves;
  expect(phase.y[50] / phase.x[50]).toBeCloseTo(-(Math.PI ** 2), 0);
  const worst = Math.max(...chartOf(session, "Error").chart!.curves[0].y);
  expect(worst).toBeLessThan(1e-3);
  expect(worst).toBeGreaterThanOrEqual(0.9 * Math.abs(probe.y.at(-1)! - decay(0.2)));
  const { rows } = chartOf(session, "Map of x and t").chart!.map!;
  expect(Math.max(...rows[53])).toBeCloseTo(decay(0.2 / 3), 3);
  const rates = chartOf(session, "Eigenvalues").chart!.curves[0].x;
  for (const mode of [1, 2]) expect(rates[mode - 1] / (mode * Math.PI) ** 2).toBeCloseTo(-1, 1);
});

test("a moving coordinate ends at the front", () => {
  const session = run({
    ...heat,
    exact: undefined,
    scalars: ["s"],
    definitions: { X: "x*s" },
    equations: ["u_t = u_xx", "s_t = 2"],
    initial: { u: "0", s: 1 },
  });
  const { label, chart } = chartOf(session, "");
  expect(label).toBe("Map of X and t");
  const { x: fronts, y: times } = chart!.curves[1];
  times.forEach((time, k) => expect(fronts[k]).toBeCloseTo(1 + 2 * time, 8));
  expect([chart!.map!.rows[0].at(-1), chart!.map!.rows.at(-1)!.at(-1)]).toEqual([NaN, 0]);
});

test("contours of the distance from a point are circles", () => {
  const { domain } = modelOf({ target: "x", domain: { type: "ball", center: [0, 0], radius: 1 } });
  const mesh = meshOf(domain, view.slice, 41);
  const [x, y] = mesh.vertices.axes;
  const segments = contoursOf(
    mesh,
    x.map((_, i) => Math.hypot(x[i], y[i])),
  );
  const length = segments.reduce((sum, [a, b]) => sum + Math.hypot(a[0] - b[0], a[1] - b[1]), 0);
  // Fourteen radii whose mean is a half.
  expect(length / (14 * Math.PI)).toBeCloseTo(1, 1);
});

test.for(["-u_xx = 8", "u_xx = -8", "u_xx + 8 = 0"])("%s, given time, settles on its steady solution", (equation) => {
  const steady: Scene = {
    ...interval,
    equations: [equation],
    boundary: [{ conditions: ["u = 0"] }],
    method: { name: "rbf-fd" },
  };
  const timed = withTime(steady, interval.domain);
  expect(middleOf(run(timed).frames.at(-1))).toBeCloseTo(1, 3);
  expect(middleOf(complete(fit(modelOf(withoutTime(timed)))))).toBeCloseTo(1, 6);
});

test("fields and scalars come and go with their equations", () => {
  const plain = { ...heat, exact: undefined, initial: { u: "sin(pi*x)" } };
  const grown = withNewField(withNewScalar(plain));
  const { scalars } = new Camera(run(grown), view.slice).stillAt(0.2, view, false);
  expect(scalars.s).toBeCloseTo((2 / Math.PI) * decay(0.2), 3);
  expect(withoutField(withoutField(grown, 2), 1)).toEqual({ ...plain, fields: ["u"] });
});

test("only a parameter of the equations or conditions can act on the way", () => {
  const scene = {
    ...heat,
    parameters: { k: 1, a: 1 },
    definitions: { f: "k", g: "2f", h: "a" },
    equations: ["u_t = g*u_xx"],
    initial: { u: "h" },
  };
  expect(["k", "a"].map((name) => actsDuringRun(scene, name))).toEqual([true, false]);
  expect(changedParameters(scene, { ...scene, parameters: { k: { value: 1, max: 3 }, a: 2 } })).toEqual(["a"]);
  expect(changedParameters(scene, { ...scene, time: { end: 1 } })).toBeUndefined();
});

test("the condition number of a finished run does not depend on when it was first looked at", () => {
  const stiffening = { ...heat, equations: ["u_t = (1 + 500*t)*u_xx"] };
  const conditionOf = (session: Session) => session.solutionAt(session.frames.at(-1)).outcome.condition;
  const watched = complete(Session.open(modelOf(stiffening)));
  while (watched.status.steps === 0) complete(watched.advance(0.002, 1e-9));
  const early = conditionOf(watched);
  expect(conditionOf(finish(watched))).toBe(conditionOf(run(stiffening)));
  expect(conditionOf(watched)).toBeGreaterThan(2 * early);
});
