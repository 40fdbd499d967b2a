import type { Scheme } from "../scheme.ts";
import { adaptive } from "./adaptive.ts";
import { backwardEuler } from "./backward-euler.ts";
import { crankNicolson } from "./crank-nicolson.ts";
import { rungeKutta } from "./runge-kutta.ts";

/** The schemes that a scene can name for stepping, the default first. */
export const schemeCatalog: readonly Scheme[] = [adaptive, crankNicolson, backwardEuler, rungeKutta];
