import type { MethodSpec, Scene } from "../../src/core/scene/schema.ts";
import { bundled } from "../built.ts";
import { race, type Runner, timed } from "../race.ts";
import type { Target } from "../target.ts";

const common: Scene = {
  domain: { type: "box", min: [0, 0], max: [1, 1] },
  nodes: { type: "halton", count: 400 },
};
const interpolation: Scene = { ...common, target: "sin(2*x + y)*exp(-x*y)" };
const poisson: Scene = { ...common, equations: ["lap(u) = sin(x + y)"], boundary: [{ conditions: ["u = x*y"] }] };
const gaussian: MethodSpec = { kernel: "gaussian", epsilon: 5, degree: -1 };

const jobs: [name: string, scene: Scene, method: MethodSpec, change: MethodSpec][] = [
  ["double-double, 400: gaussian", interpolation, { ...gaussian, epsilon: 8 }, { precision: "double-double" }],
  ["double-double, 400: multiquadric", interpolation, { epsilon: 8 }, { precision: "double-double" }],
  ["double-double, 400: Poisson", poisson, { epsilon: 8 }, { precision: "double-double" }],
  ["RBF-QR, 400: epsilon 5", interpolation, gaussian, { solver: "rbf-qr" }],
];

/** Each may take 40 times as long as the direct solve in double. The checks of `solve` would flatter the ratio. */
export async function* precision(): AsyncGenerator<Target> {
  const { solver } = await bundled<typeof import("../precision-jobs.ts")>(
    new URL("../precision-jobs.ts", import.meta.url),
  );
  for (const [name, scene, method, change] of jobs) {
    const runner = (settings: MethodSpec): Runner => timed(solver({ ...scene, method: settings }), (values) => values);
    yield {
      name,
      peer: "double",
      needed: 1 / 40,
      outcome: await race(runner({ ...method, ...change }), runner(method)),
    };
  }
}
