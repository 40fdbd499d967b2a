import { atMost } from "../figures.ts";
import { reading } from "../runs/readings.ts";
import type { Numbers } from "../solids/readings.ts";
import type { Case } from "../types.ts";
import { fluxSides, heldSides, type Setting } from "./scenes.ts";

const scenes = { ex1: heldSides, ex2: fluxSides };

type Entry = [published: number | undefined, reference: number, bound: number];

const numbersOf = ([published, reference, bound]: Entry): Numbers => ({ published, reference, accept: atMost(bound) });

function row(id: keyof typeof scenes, setting: Setting, field: Entry, scalar: Entry): Case {
  const { count, degree } = setting;
  return {
    example: `khankham2015-${id}`,
    setting: `${count ** 2} nodes, ${((degree + 1) * (degree + 2)) / 2} monomials`,
    slow: count > 5,
    note: "The paper gives neither its time nor its norm. Here they are t = 1 and the largest relative error at a node.",
    ...reading(
      () => scenes[id](setting),
      ["error of T", "maximum(abs(T/exact(T) - 1), nodes)", numbersOf(field)],
      ["error of mu", "abs(mu/exact(mu) - 1)", numbersOf(scalar)],
    ),
  };
}

const localStencils: Setting = {
  count: 9,
  degree: 3,
  step: 0.005,
  method: { trial: "rbf", stencil: { radius: 3.2 }, stencilOf: "node", neumann: "pointwise" },
};

// prettier-ignore
export const cases: Case[] = [
  row("ex1", { count: 5, degree: 1 }, [2.0163e-2, 4.9e-4, 2.1e-2], [8.8847e-3, 1.4e-4, 8.9e-3]),
  row("ex1", { count: 5, degree: 3 }, [2.5064e-3, 3.9e-5, 2.6e-3], [1.041e-3, 5.6e-6, 1.1e-3]),
  row("ex1", { count: 6, degree: 2 }, [2.6715e-3, 7.3e-5, 2.7e-3], [7.2043e-4, 4.2e-6, 7.3e-4]),
  row("ex1", { count: 9, degree: 1 }, [6.2939e-3, 2.4e-4, 6.3e-3], [2.5943e-3, 6.1e-5, 2.6e-3]),
  row("ex1", { count: 9, degree: 3 }, [1.5738e-3, 7.7e-6, 1.6e-3], [5.9344e-4, 4.2e-6, 6e-4]),
  row("ex2", { count: 5, degree: 1 }, [1.9372e-2, 6.7e-3, 2e-2], [6.1612e-3, 1.7e-3, 6.2e-3]),
  row("ex2", { count: 5, degree: 3 }, [4.4636e-3, 5.6e-4, 4.5e-3], [1.0079e-3, 2.4e-4, 1.1e-3]),
  {
    ...row("ex2", { count: 6, degree: 1 }, [1.6748e-2, 3.1e-3, 1.7e-2], [2.5005e-3, 3.1e-3, 4e-3]),
    note: "The error of mu changes irregularly with the nodes, and is larger here than printed.",
    differsFromPaper: true,
  },
  row("ex2", { count: 9, degree: 2 }, [2.8265e-3, 3.1e-4, 2.9e-3], [3.1049e-4, 1.9e-5, 3.2e-4]),
  row("ex2", { count: 9, degree: 3 }, [1.5231e-3, 8.9e-5, 1.6e-3], [3.0039e-4, 8.6e-5, 3.1e-4]),
  {
    ...row("ex2", localStencils, [undefined, 4.8e-4, 1.5e-3], [undefined, 4.8e-4, 1.5e-3]),
    setting: "81 nodes, 10 monomials, local stencils, pointwise Neumann, dt = 0.005",
  },
];
