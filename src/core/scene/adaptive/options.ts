import * as z from "zod";
import { limits } from "../../limits.ts";

const expression = z.union([z.string(), z.number()]);

/** The keys of a scene's method that refinement, the layer methods and the Laplace inversions read. */
export const adaptiveOptions = {
  refine: z.boolean().optional(),
  refineTo: z.number().positive().lt(1).optional(),
  threshold: z.number().min(0).max(5).optional(),
  maxNodes: z.int().min(3).max(limits.nodes).optional(),
  solves: z.int().min(1).max(40).optional(),
  maps: z.int().min(0).max(10).optional(),
  shapeFactor: z.number().min(0.01).max(20).optional(),
  transform: expression.optional(),
  slope: expression.optional(),
  contourPoints: z.int().min(2).max(400).optional(),
  eulerOrder: z.int().min(1).max(100).optional(),
  laguerreTerms: z.int().min(1).max(400).optional(),
  abscissa: z.number().optional(),
  laguerreScale: z.number().positive().optional(),
};
