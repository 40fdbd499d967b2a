import { Refusal } from "../refusal.ts";
import { suggestion } from "../words.ts";
import { compactKernels } from "./compact.ts";
import { gaussian } from "./gaussian.ts";
import type { Kernel, KernelFamily } from "./kernel.ts";
import { halfOrderMaterns, matern } from "./matern.ts";
import { generalizedMultiquadric, inverseMultiquadric, inverseQuadratic, multiquadric } from "./multiquadric.ts";
import { cubic, linear, polyharmonic, quintic, realPower, thinPlateSpline } from "./polyharmonic.ts";

/** Every kernel, in menu order. */
export const kernelCatalog: readonly (Kernel | KernelFamily)[] = [
  gaussian,
  multiquadric,
  inverseMultiquadric,
  inverseQuadratic,
  generalizedMultiquadric,
  linear,
  thinPlateSpline,
  cubic,
  quintic,
  polyharmonic,
  realPower,
  ...halfOrderMaterns,
  matern,
  ...compactKernels,
];

export const kernelNames: readonly string[] = kernelCatalog.map(({ name }) => name);

/** The kernel that a scene's method names, with `order` or `exponent` if it is one of a family. */
export function findKernel(name: string, numbers: { order?: number; exponent?: number } = {}): Kernel {
  const entry = kernelCatalog.find((candidate) => candidate.name === name);
  if (!entry) {
    const mend = suggestion(name, kernelNames) || ` The kernels are ${kernelNames.join(", ")}.`;
    throw new Refusal("method.kernel", `there is no kernel "${name}".${mend}`);
  }
  for (const key of ["order", "exponent"] as const) {
    if (numbers[key] !== undefined && !("key" in entry && entry.key === key)) {
      throw new Refusal(`method.${key}`, `the ${name} kernel has no ${key}. Remove the key.`);
    }
  }
  if (!("member" in entry)) return entry;
  const value = numbers[entry.key] ?? entry.initial;
  if (entry.accepts(value)) return entry.member(value);
  throw new Refusal(`method.${entry.key}`, `for the ${name} kernel this must be ${entry.requirement}.`);
}
