import * as z from "zod";

const positive = z.number().positive();
const treatment = z.enum(["implicit", "explicit"]);

export const timeSchema = z.strictObject({
  end: positive.min(1e-100).max(1e100),
  step: positive.optional(),
  scheme: z.enum(["adaptive", "crank-nicolson", "backward-euler", "rk4", "space-time"]).optional(),
  tolerance: z.number().min(1e-13).max(0.1).optional(),
  sweeps: z.int().min(1).max(100).optional(),
  load: treatment.optional(),
  scalars: treatment.optional(),
  doubling: z
    .strictObject({ below: z.number().min(0), max: positive.optional(), norm: z.enum(["relative", "max"]).optional() })
    .optional(),
  grading: z.number().min(1).max(20).optional(),
  history: z.enum(["compressed", "full"]).optional(),
  frames: z.int().min(2).max(100_000).optional(),
  stops: z.array(positive).max(1000).optional(),
  levels: z.enum(["even", "chebyshev", "gauss"]).optional(),
  length: positive.optional(),
});

export const nonlinearSchema = z.strictObject({
  solver: z.enum(["newton", "levenberg-marquardt"]).optional(),
  maxIterations: z.int().min(1).max(1000).optional(),
  tolerance: z.number().min(0).lt(1).optional(),
  continuation: z
    .strictObject({ parameter: z.string(), from: z.number(), steps: z.int().min(1).max(500).optional() })
    .optional(),
});

export const subsamplingSchema = z.union([
  z.boolean(),
  z.strictObject({
    insertAbove: positive.optional(),
    removeBelow: z.number().min(0).optional(),
    every: positive.optional(),
    maxNodes: z.int().min(5).max(100_000).optional(),
  }),
]);

export type TimeSpec = z.infer<typeof timeSchema>;
