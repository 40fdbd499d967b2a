import type { Scene } from "../../core/scene/schema.ts";
import { atMost, between, withinPercent } from "../figures.ts";
import { reading } from "../runs/readings.ts";
import { measured, type Numbers } from "../solids/readings.ts";
import type { Case, Outcome } from "../types.ts";
import { type Basis, bistable, cubicSource, fourthOrder, torsion, wavyChannel } from "./scenes.ts";

type Entry = [degree: number, published: number, reference: number, bound: number];
type Kernel = { c: number; isFree?: boolean } | { kernel: "cubic" | "quintic" };

function row(id: string, label: string, scene: (basis: Basis) => Scene, kernel: Kernel, entry: Entry): Case {
  const [degree, published, reference, bound] = entry;
  return {
    example: `jankowska2018-${id}`,
    setting: `${label}, degree ${degree}`,
    variants: () => [scene({ ...kernel, degree })],
    figures: [measured("relative error", "E", { published, reference, accept: atMost(bound) })],
  };
}

/** The lowest and the highest degree stand for the others in a quick run. */
function rows(id: string, label: string, scene: (basis: Basis) => Scene, kernel: Kernel, ...entries: Entry[]): Case[] {
  return entries.map((entry) => ({
    ...row(id, label, scene, kernel, entry),
    slow: entry[0] !== 12,
    ...("c" in kernel && { note: "The paper leaves c free, but with a polynomial part it hardly moves." }),
  }));
}

function freeShape(id: string, scene: (basis: Basis) => Scene, c: number, entry: Entry, final: Numbers): Case {
  const base = row(id, "multiquadric, free c", scene, { c, isFree: true }, entry);
  const read = ({ solution }: Outcome): number => solution!.discretization.epsilon as number;
  return {
    ...base,
    slow: true,
    note: "The final c depends on the path of the iteration.",
    figures: [...base.figures, { quantity: "final c", read, ...final }],
  };
}

function thinLayers(c: number, published: number, reference: number): Case {
  return {
    ...row("ex2", `eps = 0.1, c = ${c}`, (basis) => bistable(0.1, basis), { c }, [12, published, reference, 3e-3]),
    slow: true,
    note: "The start is u = 1. The paper's start of 0 leads to another solution.",
  };
}

function torque(twist: number, layout: "oversampled" | "paper", numbers: Numbers): Case {
  return {
    example: "jankowska2018-ex3",
    setting: `twist ${twist}, ${layout === "paper" ? "the paper's nodes, free c" : "oversampled"}`,
    slow: true,
    note: "The bound is centred on the paper's finite elements.",
    ...reading(() => torsion(twist, layout), ["torque", "2*integral(u)", numbers]),
  };
}

const oversampled = (twist: number, published: number, reference: number): Case =>
  torque(twist, "oversampled", { published, reference, accept: withinPercent(0.3, published) });

const asPrinted = (twist: number, published: number, reference: number, elements: number): Case =>
  torque(twist, "paper", { published, reference, accept: withinPercent(2, elements) });

/** `spectral` holds the values of a Chebyshev solution at the probes. */
function channel(Re: number, spectral: number[], reference: number, bound: number): Case {
  const read = ({ valuesAt, solution }: Outcome): number =>
    Math.max(...valuesAt(solution!.model.scene.probes!).map((value, k) => Math.abs(value - spectral[k])));
  return {
    example: "jankowska2018-ex5",
    setting: `Re = ${Re}`,
    slow: true,
    differsFromPaper: true,
    note: "The paper's thin-plate splines of degree 20 fail here, so the kernel, nodes and weights are ours.",
    variants: () => [wavyChannel(Re)],
    figures: [{ quantity: "largest miss at five probes", read, reference, accept: atMost(bound) }],
  };
}

// prettier-ignore
export const cases: Case[] = [
  ...rows("ex1", "multiquadric", cubicSource, { c: 4 },
    [4, 1.2e-6, 1.2e-6, 4e-6], [8, 4.4e-11, 1.2e-11, 2e-10], [12, 8.2e-15, 7.8e-16, 1e-12]),
  freeShape("ex1", cubicSource, 4, [0, 1.1e-3, 1.7e-4, 2e-3], { published: 1.665, reference: 1.27, accept: between(0.5, 2.5) }),
  ...rows("ex1", "r^3", cubicSource, { kernel: "cubic" },
    [0, 4.1e-2, 6.6e-2, 0.15], [4, 2.5e-6, 1.7e-6, 8e-6], [8, 3.1e-10, 2.3e-10, 1e-9], [12, 3.1e-15, 1.8e-15, 1e-12]),

  ...rows("ex2", "eps = 1", (basis) => bistable(1, basis), { c: 4 },
    [0, 0.2, 0.19, 0.4], [4, 4.4e-4, 4e-4, 1.5e-3], [8, 1.3e-8, 2.7e-9, 5e-8], [12, 1.8e-14, 1.5e-14, 1e-11]),
  ...rows("ex2", "eps = 0.25", (basis) => bistable(0.25, basis), { c: 100 },
    [0, 0.14, 0.14, 0.3], [4, 8.6e-3, 6.8e-3, 2.5e-2], [8, 1.2e-4, 8.1e-5, 4e-4], [12, 2.3e-6, 4e-7, 7e-6]),
  thinLayers(50, 6.9e-3, 1.2e-4),
  thinLayers(100, 4.9e-3, 2.2e-4),
  thinLayers(250, 2.9e-3, 3.6e-4),

  oversampled(0.1, 0.056231, 0.056236),
  oversampled(1, 0.551872, 0.551916),
  oversampled(3, 1.262388, 1.261731),
  oversampled(5, 1.601834, 1.601065),
  asPrinted(1, 0.551762, 0.551843, 0.551872),
  asPrinted(3, 1.26158, 1.261786, 1.262388),
  asPrinted(5, 1.60264, 1.605679, 1.601834),

  ...rows("ex4", "multiquadric", fourthOrder, { c: 4 },
    [4, 1.1e-5, 1.2e-5, 4e-5], [8, 6.8e-9, 5.3e-9, 3e-8], [12, 3.4e-12, 1e-12, 5e-11]),
  freeShape("ex4", fourthOrder, 4.2, [0, 5.7e-3, 3.8e-3, 2e-2], { published: 1.245, reference: 0.69, accept: atMost(2.5) }),
  ...rows("ex4", "r^5", fourthOrder, { kernel: "quintic" },
    [0, 0.1, 0.11, 0.25], [4, 1.2e-5, 1.1e-5, 4e-5], [8, 4.5e-7, 7.1e-8, 1.5e-6], [12, 1.9e-10, 4e-11, 1e-9]),

  channel(20, [0.6726, 0.9818, 1.0012, 0.9006, 0.8879], 3e-4, 3e-3),
  channel(80, [0.682, 0.9936, 1.0035, 0.9087, 0.9], 4.2e-3, 1e-2),
];
