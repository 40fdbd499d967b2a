import type { MethodSpec, Scene } from "../../core/scene/schema.ts";
import { cantilever } from "../solids/bodies.ts";
import { errorWork, work } from "../solids/elasticity.ts";

export const metals = {
  steel: { E: 210e9, nu: 0.29 },
  aluminium: { E: 70e9, nu: 0.3 },
  copper: { E: 128e9, nu: 0.33 },
  zinc: { E: 78e9, nu: 0.25 },
};

/** The paper gives only the totals. */
const grids = { 55: [11, 5], 91: [13, 7], 175: [25, 7], 196: [28, 7] };

/** In the paper's symbols. The kernel is r^eta if `eta` is given, and otherwise (r^2 + (alpha_c*hx)^2)^q. */
export interface Settings {
  nodes?: keyof typeof grids;
  metal?: keyof typeof metals;
  q?: number;
  eta?: number;
  alpha_c?: number;
  /** Half-widths of the stencil and of the test box, in spacings. */
  alpha_s?: number;
  alpha_q?: number;
}

export function beam(settings: Settings): Scene {
  const { nodes = 55, metal = "steel", q = 0.99, eta, alpha_c = 9, alpha_s = 3, alpha_q = 2 } = settings;
  const [length, height, counts] = [48, 12, grids[nodes]];
  const spacing = [length / (counts[0] - 1), height / (counts[1] - 1)];
  const kernel: MethodSpec =
    eta === undefined
      ? { kernel: "generalized_multiquadric", exponent: q, epsilon: 1 / (alpha_c * spacing[0]) }
      : { kernel: "power", exponent: eta };
  return {
    ...cantilever({ length, height, load: -1000, ...metals[metal] }),
    nodes: { type: "grid", counts },
    method: {
      name: "lrpim",
      ...kernel,
      degree: -1,
      stencil: { box: alpha_s },
      stencilOf: "point",
      spacing,
      region: "box",
      regionSize: alpha_q,
      testFunction: "cubic",
      cells: "spacing",
      gaussPoints: 4,
    },
    measures: {
      energyError: `sqrt(integral(${errorWork}))`,
      relativeError: `energyError/sqrt(integral(exact(${work})))`,
      tipMicrometres: "-1e6*at(v, L, 0)",
    },
  };
}
