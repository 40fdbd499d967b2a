import type { MethodSpec, Scene } from "../../core/scene/schema.ts";
import { grid } from "../figures.ts";
import { disc, square } from "../solids/bodies.ts";
import { circlePoints, mappedGrid } from "../solids/layouts.ts";

/** The correlation exp(-(r/dc)^2/2), with dc so many spacings, is a Gaussian kernel. */
export function kriging(degree: number, correlationLength = 3): MethodSpec {
  return {
    name: "mlpg-kriging",
    kernel: "gaussian",
    epsilon: { rule: "spacing", value: Math.SQRT1_2 / correlationLength },
    degree,
    stencil: { radius: 2.1 },
    stencilOf: "node",
    region: "disc",
    regionSize: 0.7,
    shrink: true,
    testFunction: "heaviside",
    gaussPoints: 4,
  };
}

/** D*lap(lap(w)) = q as two Poisson problems. On a straight edge, w = m = 0 is a simple support. */
function plate(load: string, count: number, degree: number): Scene {
  return {
    parameters: { q0: { value: 1, min: -2, max: 2 }, D: { value: 1, min: 0.1, max: 4 } },
    definitions: { q: load },
    domain: square(1),
    fields: ["w", "m"],
    equations: ["lap(w) = -m", "lap(m) = -q/D"],
    boundary: [{ conditions: ["w = 0", "m = 0"] }],
    nodes: grid(count),
    method: kriging(degree),
    probes: [[0.5, 0.5]],
  };
}

export function sineLoad(count: number, degree: number): Scene {
  return {
    ...plate("q0*sin(pi*x)*sin(pi*y)", count, degree),
    exact: { w: "q/(4*pi^4*D)", m: "q/(2*pi^2*D)" },
  };
}

export function uniformLoad(count: number, degree: number): Scene {
  return plate("q0", count, degree);
}

export function hydrostaticLoad(degree: number): Scene {
  const regular = plate("q0*x", 11, degree);
  return {
    ...regular,
    parameters: { ...regular.parameters, jitter: { value: 0.25, min: 0, max: 0.45 } },
    definitions: {
      ...regular.definitions,
      index: "1 + 10*x + 110*y",
      shift: "max(abs(x - 0.5), abs(y - 0.5)) < 0.499 ? jitter/10 : 0",
    },
    nodes: { ...grid(11), map: ["x + shift*sin(7*index)", "y + shift*cos(11*index)"] },
    method: { ...kriging(degree), stencil: 21, spacing: 0.1 },
  };
}

export function plateWithHole(): Scene {
  return {
    definitions: { deflection: "((x - 0.5)^2 + (y - 0.5)^2 - 0.04)^3*sin(pi*x)*sin(pi*y)" },
    domain: { type: "difference", of: [square(1), disc(0.2, [0.5, 0.5])] },
    fields: ["w", "m"],
    equations: ["lap(w) = -m", "lap(m) = auto"],
    boundary: [{ conditions: ["w = 0", "m = auto"] }],
    exact: { w: "deflection", m: "-lap(deflection)" },
    nodes: grid(33),
    method: kriging(2),
  };
}

/** The paper's 152 nodes, which are too few for the values between them. */
export function coarsePlateWithHole(degree: number): Scene {
  const outside = mappedGrid([12, 12], (x, y) => [x, y]).filter(([x, y]) => Math.hypot(x - 0.5, y - 0.5) > 0.2);
  return {
    ...plateWithHole(),
    nodes: { type: "list", points: [...outside, ...circlePoints(24, 0.2, [0.5, 0.5])] },
    method: { ...kriging(degree), spacing: 1 / 11 },
  };
}
