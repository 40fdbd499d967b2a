import type { MethodSpec, Scene } from "../../core/scene/schema.ts";
import { grid } from "../figures.ts";
import { withEndValues } from "../two-point.ts";

const integrated = (method: MethodSpec): MethodSpec => ({ name: "integrated-mq", ...method });

/** eps = 1e-12, with its exponent on a slider. */
export function twoLayers(maps: number, fixedCount?: number): Scene {
  return {
    parameters: { k: { value: 12, min: 1, max: 14 } },
    definitions: { eps: "10^(-k)" },
    ...withEndValues(-1, 1, ["auto", "auto"]),
    equations: ["eps*u_xx - x*u_x - u = ((x + 1)/eps - 1)*exp(-(x + 1)/eps) - 2*((x - 1)/eps + 1)*exp((x - 1)/eps)"],
    exact: { u: "exp(-(x + 1)/eps) + 2*exp((x - 1)/eps)" },
    nodes: grid(fixedCount ?? 40, 1),
    method: integrated(fixedCount ? { maps, refine: false } : { maps }),
  };
}

/** 1 - 2*z*dawson(z) at z = place/sqrt(2*eps). It cancels for large z, where its asymptotic series takes over. */
function dawsonSlope(name: string, place: string): Record<string, string> {
  const [z, a] = [`z${name}`, `a${name}`];
  return {
    [z]: `${place}/sqrt(2*eps)`,
    [a]: `1/(2*${z}^2)`,
    [`W${name}`]: `abs(${z}) > 50 ? -${a}*(1 + 3*${a} + 15*${a}^2 + 105*${a}^3) : 1 - 2*${z}*dawson(${z})`,
  };
}

/** eps = 1/k. */
export function resonance(k: number, maps: number, solves: number): Scene {
  return {
    parameters: { k: { value: k, min: 5, max: Math.max(k, 100) } },
    definitions: { eps: "1/k", ...dawsonSlope("x", "x"), ...dawsonSlope("1", "1") },
    ...withEndValues(-1, 1, ["1", "2"]),
    equations: ["eps*u_xx - x*u_x + u = 0"],
    exact: { u: "x/2 + 1.5*exp(-(1 + x)*(1 - x)/(2*eps))*Wx/W1" },
    nodes: grid(11, 1),
    method: integrated({ maps, solves }),
  };
}

export function interiorLayer(): Scene {
  return {
    parameters: { k: { value: 4, min: 1, max: 8 } },
    definitions: {
      eps: "10^(-k)",
      p: "4*(x - 0.5)*(1 + 0.3121*(x - 1.5))",
      q: "-1 - 0.2764*(x - 0.5)",
      w: "0.291*(x - 0.5)^2 + eps",
    },
    ...withEndValues(0, 1, ["auto", "auto"]),
    equations: ["eps*u_xx + p*u_x + q*u = auto"],
    exact: { u: "(sqrt(w) + x - 0.5)/w^0.375 + exp(-x^2/2)" },
    nodes: grid(21, 1),
    method: integrated({ maps: 0 }),
  };
}
