import type { MethodSpec, NodesSpec, Scene } from "../../core/scene/schema.ts";
import { square } from "../solids/bodies.ts";
import { channelNodes, squareNodes } from "./nodes.ts";

/** The shape parameter is fixed, or free from a start. Powers of r have none. */
export type Basis = { degree: number } & ({ c: number; isFree?: boolean } | { kernel: "cubic" | "quintic" });

function leastSquares(basis: Basis): MethodSpec {
  const common = { name: "kansa", degree: basis.degree, equationsOnBoundary: false };
  if ("kernel" in basis) return { ...common, kernel: basis.kernel };
  return { ...common, kernel: "multiquadric", epsilon: basis.isFree ? { rule: "free", start: basis.c } : basis.c };
}

type Counts = [inside: number, boundary: number];

/** Halton points that fill a box, for the nodes, the centres and the error. */
function scattered(box: { min: number[]; max: number[] }, nodes: Counts, centers: Counts, tests: number): Scene {
  const halton = ([inside, boundary]: Counts): NodesSpec => ({
    type: "halton",
    count: inside + boundary,
    boundary,
    ...box,
  });
  return {
    nodes: halton(nodes),
    centers: halton(centers),
    samples: { test: halton([tests, 0]) },
    measures: { E: "maximum(abs(u - exact(u)), test)/maximum(abs(exact(u)), test)" },
  };
}

function onPeanut(equation: string, conditions: string[], basis: Basis): Scene {
  return {
    parameters: { a: { value: 4, min: 1, max: 6 } },
    domain: { type: "polar", radius: "0.3*sqrt(cos(2*theta) + sqrt(1.1 - sin(2*theta)^2))" },
    equations: [equation],
    boundary: [{ conditions, weight: 1 }],
    exact: { u: "1/(a + x + y)" },
    initial: { u: 0 },
    ...scattered({ min: [-0.5, -0.5], max: [0.5, 0.5] }, [200, 100], [50, 20], 300),
    method: leastSquares(basis),
    probes: [[0, 0]],
  };
}

export const cubicSource = (basis: Basis): Scene => onPeanut("lap(u) = 4*u^3", ["u = auto"], basis);
export const fourthOrder = (basis: Basis): Scene => onPeanut("bilap(u) = 96*u^5", ["u = auto", "dn(u) = auto"], basis);

/** The thinnest layers get more nodes, and start from 1, since 0 leads to another solution. */
export function bistable(eps: number, basis: Basis): Scene {
  const isThin = eps < 0.25;
  const layer = (s: string): string => `1 + exp(-1/eps) - exp(-${s}/eps) - exp((${s} - 1)/eps)`;
  const box = { min: [0, 0], max: [1, 1] };
  return {
    parameters: { eps: { value: eps, min: 0.1, max: 1 }, guess: { value: Number(isThin), min: -1, max: 1 } },
    domain: square(1),
    equations: ["-eps^2*lap(u) - u + u^3 = auto"],
    boundary: [{ conditions: ["u = 0"], weight: 1 }],
    exact: { u: `(${layer("x")})*(${layer("y")})` },
    initial: { u: "guess" },
    ...(isThin ? scattered(box, [400, 96], [200, 56], 50) : scattered(box, [200, 76], [100, 40], 50)),
    method: leastSquares(basis),
    probes: [[0.5, 0.5]],
  };
}

/** A quarter of a square bar. The paper has fewer nodes than coefficients, and needs the damping that comes with a free c. */
export function torsion(twist: number, layout: "oversampled" | "paper" = "oversampled"): Scene {
  const isPapers = layout === "paper";
  const weight = isPapers ? 1 : 10;
  return {
    parameters: { twist: { value: twist, min: 0.1, max: 5 }, n: 3.83, kappa: 0.023552997 },
    definitions: { softening: "1 + kappa*(u_x^2 + u_y^2 + 1e-30)^(n/2)" },
    domain: square(1),
    equations: ["(div(softening*grad(u)) + 2*twist)/softening = 0"],
    boundary: [
      { where: "x == 1 or y == 1", conditions: ["u = 0"], weight },
      { conditions: ["dn(u) = 0"], weight },
    ],
    initial: { u: 0 },
    nodes: squareNodes(isPapers ? 15 : 24),
    centers: squareNodes(isPapers ? 14 : 10),
    method: leastSquares({ degree: 12, c: 3, isFree: isPapers }),
    measures: { torque: "2*integral(u)" },
    probes: [[0, 0]],
  };
}

/** The stream function of steady flow through half a channel, whose axis is y = 0. */
export function wavyChannel(Re: number): Scene {
  const weight = 1e4;
  return {
    parameters: { Re: { value: Re, min: 0, max: 80 } },
    definitions: { psi: "u" },
    domain: {
      type: "intersection",
      of: [
        { type: "box", min: [0, 0], max: [1, 1.25] },
        { type: "implicit", inside: "y < 1 - 0.2*cos(2*pi*x)", min: [-0.1, -0.1], max: [1.1, 1.3] },
      ],
    },
    equations: ["bilap(u) = Re*(u_y*dx(lap(u)) - u_x*dy(lap(u)))"],
    boundary: [
      { where: "y == 0", conditions: ["u = 0", "u_yy = 0"], weight },
      { where: "y >= 0.8", conditions: ["u = 1", "dn(u) = 0"], weight },
      { conditions: ["u = (3*0.8^2*y - y^3)/(2*0.8^3)", "u_x = 0"], weight },
    ],
    initial: { u: 0 },
    nodes: channelNodes(700, 40),
    centers: channelNodes(300, 20),
    method: leastSquares({ degree: 12, c: 3 }),
    probes: [
      [0.5, 0.4],
      [0.5, 0.8],
      [0.5, 1],
      [0.25, 0.6],
      [0.75, 0.6],
    ],
  };
}
