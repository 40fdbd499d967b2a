import { Refusal, type Scene, solve } from "../../src/index.ts";

export const interval: Scene["domain"] = { type: "box", min: [0], max: [1] };
export const square: Scene["domain"] = { type: "box", min: [0, 0], max: [1, 1] };
export const disk: Scene["domain"] = { type: "ball", center: [0, 0], radius: 1 };
export const holed: Scene["domain"] = {
  type: "difference",
  of: [square!, { type: "ball", center: [0.5, 0.5], radius: 0.2 }],
};

export const on = (where: string, ...conditions: string[]) => ({ where, conditions });
export const elsewhere = (...conditions: string[]) => ({ conditions });

/** One equation for u with a known solution, on few nodes. */
export function pde(
  domain: Scene["domain"],
  equation: string,
  exact: string,
  ...boundary: NonNullable<Scene["boundary"]>
): Scene {
  return {
    domain,
    equations: [equation],
    exact: { u: exact },
    boundary: boundary.length > 0 ? boundary : [elsewhere("u = auto")],
    nodes: domain === interval ? { type: "grid", counts: [30] } : { type: "halton", count: 200 },
  };
}

export async function refusalOf(scene: unknown): Promise<Refusal> {
  const outcome = await solve(scene as Scene).catch((error: unknown) => error);
  if (outcome instanceof Refusal) return outcome;
  throw new Error(`Expected a refusal, but got ${outcome instanceof Error ? outcome.stack : JSON.stringify(outcome)}`);
}
