import * as z from "zod";
import { limits } from "../limits.ts";
import { adaptiveOptions } from "./adaptive/options.ts";
import { nonlinearSchema, subsamplingSchema, timeSchema } from "./time/options.ts";

export const sceneVersion = 1;

const expression = z.union([z.string(), z.number()]);
const point = z.array(z.number()).min(1).max(3);
const planePoint = z.array(z.number()).length(2);
const count = z.int().min(1).max(limits.nodes);
const seed = z
  .int()
  .min(0)
  .max(2 ** 32 - 1);
const positive = z.number().positive();

const primitiveDomain = z.discriminatedUnion("type", [
  z.strictObject({
    type: z.literal("box"),
    min: point,
    max: point,
    periodic: z.union([z.boolean(), z.array(z.boolean()).max(3)]).optional(),
  }),
  z.strictObject({ type: z.literal("ball"), center: point, radius: positive }),
  z.strictObject({ type: z.literal("polygon"), vertices: z.array(planePoint).min(3).max(5000) }),
  z.strictObject({ type: z.literal("polar"), radius: expression, center: planePoint.optional() }),
  z.strictObject({ type: z.literal("implicit"), inside: z.string(), min: point, max: point }),
]);

export type DomainSpec =
  z.infer<typeof primitiveDomain> | { type: "union" | "intersection" | "difference"; of: DomainSpec[] };

const domain: z.ZodType<DomainSpec, DomainSpec> = z.discriminatedUnion("type", [
  ...primitiveDomain.options,
  z.strictObject({
    type: z.enum(["union", "intersection", "difference"]),
    of: z
      .array(z.lazy(() => domain))
      .min(1)
      .max(200),
  }),
]);

const nodeOptions = {
  boundary: z.int().min(0).max(limits.nodes).optional(),
  jitter: z.number().min(0).max(1).optional(),
  seed: seed.optional(),
  map: z.union([z.string(), z.array(expression).min(1).max(3)]).optional(),
  /** Node numbers, from 0, in place of the Delaunay triangles. */
  triangles: z
    .array(z.array(z.int().min(0)).min(2).max(3))
    .min(1)
    .optional(),
  /** The box that the grid or sequence fills, if not the domain's own. */
  min: point.optional(),
  max: point.optional(),
};

const nodes = z.discriminatedUnion("type", [
  z.strictObject({
    type: z.enum(["grid", "chebyshev"]),
    counts: z.array(count).min(1).max(3).optional(),
    count: count.optional(),
    ...nodeOptions,
  }),
  z.strictObject({
    type: z.enum(["halton", "poisson-disk", "random"]),
    count,
    density: expression.optional(),
    ...nodeOptions,
  }),
  z.strictObject({
    type: z.literal("list"),
    points: z.array(point).min(1).max(limits.nodes),
    jitter: nodeOptions.jitter,
    seed: nodeOptions.seed,
    map: nodeOptions.map,
    triangles: nodeOptions.triangles,
  }),
]);

const epsilonRule = z.discriminatedUnion("rule", [
  z.strictObject({ rule: z.literal("spacing"), value: positive }),
  z.strictObject({ rule: z.literal("random"), min: positive, max: positive, seed: seed.optional() }),
  z.strictObject({ rule: z.literal("free"), start: positive.optional() }),
  z.strictObject({ rule: z.literal("formula"), formula: z.string() }),
  z.strictObject({ rule: z.enum(["leave-one-out", "likelihood", "residual", "hardy", "franke"]) }),
  z.strictObject({ rule: z.literal("condition"), value: z.number().min(10).max(1e17) }),
]);

const method = z.strictObject({
  name: z.string().optional(),
  kernel: z.string().optional(),
  order: z.number().optional(),
  exponent: z.number().optional(),
  epsilon: z.union([positive, z.literal("auto"), epsilonRule]).optional(),
  degree: z.int().min(-1).max(30).optional(),
  smoothing: z
    .union([
      z.number().min(0),
      z.array(z.number().min(0)),
      z.literal("auto"),
      z.strictObject({ rule: z.enum(["leave-one-out", "likelihood"]) }),
    ])
    .optional(),
  equationsOnBoundary: z.boolean().optional(),
  scaleAxes: z.boolean().optional(),
  solver: z.string().optional(),
  tolerance: z.number().min(0).lt(1).optional(),
  maxCenters: count.optional(),
  stopAt: z.number().min(0).lt(1).optional(),
  search: z.enum(["full", "shortlist"]).optional(),
  growPools: z.boolean().optional(),
  offset: positive.optional(),
  precision: z.enum(["double", "double-double"]).optional(),
  trial: z.enum(["rbf", "mls", "pim", "triangle", "global", "line"]).optional(),
  form: z.enum(["collocation", "local-weak", "galerkin", "nodal-galerkin"]).optional(),
  stencil: z
    .union([count, z.strictObject({ radius: positive.max(20) }), z.strictObject({ box: positive.max(20) })])
    .optional(),
  stencilOf: z.enum(["node", "point"]).optional(),
  spacing: z.union([z.enum(["local", "nearest"]), positive, z.array(positive).min(1).max(3)]).optional(),
  weightWidth: positive.optional(),
  neumann: z.enum(["weak", "pointwise", "ghost", "one-sided"]).optional(),
  nodal: z.boolean().optional(),
  subsampling: subsamplingSchema.optional(),
  region: z.enum(["disc", "box"]).optional(),
  regionSize: positive.max(10).optional(),
  shrink: z.boolean().optional(),
  testFunction: z.enum(["heaviside", "quadratic", "cubic", "quartic"]).optional(),
  cells: z.union([z.int().min(1).max(10), z.enum(["spacing", "knots"])]).optional(),
  stabilization: z.number().min(0).max(1).optional(),
  gaussPoints: z.int().min(1).max(24).optional(),
  ...adaptiveOptions,
});

const data = z.strictObject({
  points: z.array(point).min(1).max(limits.nodes),
  values: z.array(z.number()).max(limits.nodes),
  duplicates: z.enum(["refuse", "average"]).optional(),
  /** The line of the file that each row came from, for messages. */
  lines: z.array(z.int()).optional(),
  /** What the coordinates and then the value are called, for labels. */
  names: z.array(z.string()).max(4).optional(),
});

const parameter = z.union([
  z.number(),
  z.strictObject({ value: z.number(), min: z.number().optional(), max: z.number().optional() }),
]);

const boundaryPart = z.strictObject({
  where: z.string().optional(),
  conditions: z.array(z.string()).max(40),
  weight: positive.optional(),
});

export const sceneSchema = z.strictObject({
  $schema: z.string().optional(),
  version: z.literal(sceneVersion).optional(),
  title: z.string().optional(),
  description: z.string().optional(),
  parameters: z.record(z.string(), parameter).optional(),
  definitions: z.record(z.string(), expression).optional(),
  domain: domain.optional(),
  fields: z.array(z.string()).min(1).max(20).optional(),
  scalars: z.array(z.string()).max(20).optional(),
  equations: z.array(z.string()).min(1).optional(),
  boundary: z.array(boundaryPart).max(200).optional(),
  exact: z.record(z.string(), expression).optional(),
  /** The values at t = 0; in a steady problem a starting guess. */
  initial: z.record(z.string(), expression).optional(),
  time: timeSchema.optional(),
  nonlinear: nonlinearSchema.optional(),
  target: expression.optional(),
  data: data.optional(),
  nodes: nodes.optional(),
  centers: nodes.optional(),
  method: method.optional(),
  measures: z.record(z.string(), expression).optional(),
  /** Named sets of points for measures. */
  samples: z.record(z.string(), nodes).optional(),
  report: z.array(z.enum(["leaveOneOut"])).optional(),
  probes: z.array(point).max(limits.nodes).optional(),
});

export type Scene = z.infer<typeof sceneSchema>;
export type NodesSpec = z.infer<typeof nodes>;
export type MethodSpec = z.infer<typeof method>;
export type DataSpec = z.infer<typeof data>;
