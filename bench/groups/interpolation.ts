import { builtLibrary } from "../built.ts";
import { startScipy } from "../python.ts";
import { race, timed } from "../race.ts";
import type { Target } from "../target.ts";

/** Shapes at which the systems are well enough conditioned for the two answers to be compared. */
const methods = [
  { kernel: "gaussian", epsilon: 20 },
  { kernel: "multiquadric", epsilon: 20 },
  { kernel: "thin_plate_spline", epsilon: 1 },
];

/** Points of the unit square from an additive recurrence on the plastic number, which spreads them evenly. */
function scattered(count: number, shift: number): number[][] {
  const steps = [0.7548776662466927, 0.5698402909980532];
  return Array.from({ length: count }, (_, k) => steps.map((step) => (shift + k * step) % 1));
}

/** The whole of `solve`, its checks and diagnosis included, against `RBFInterpolator`. */
export async function* interpolation(): AsyncGenerator<Target> {
  const { solve } = await builtLibrary();
  const [points, probes] = [scattered(1000, 0.5), scattered(10_000, 0.123)];
  const values = points.map(([x, y]) => Math.sin(5 * x) * Math.cos(3 * y));
  const scipy = startScipy("interpolate.py");
  try {
    for (const method of methods) {
      const ours = timed(
        () => solve({ data: { points, values }, method, probes }),
        (result) => result.probes.u,
      );
      const outcome = scipy
        ? await race(ours, scipy.runner({ points, values, probes, method }))
        : { skipped: "no Python with SciPy" };
      yield { name: `fit 1000, at 10,000: ${method.kernel}`, peer: "SciPy", needed: 1, outcome };
    }
  } finally {
    scipy?.close();
  }
}
