import { builtLibrary } from "../built.ts";
import { startScipy } from "../python.ts";
import { race, timed } from "../race.ts";
import type { Target } from "../target.ts";

/** Shapes at which the systems are well enough conditioned for the two answers to be compared. */
function methodsFor(count: number): { kernel: string; epsilon: number }[] {
  const epsilon = 20 * Math.sqrt(count / 1000);
  return [
    { kernel: "gaussian", epsilon },
    { kernel: "multiquadric", epsilon },
    { kernel: "thin_plate_spline", epsilon: 1 },
  ];
}

const sizes = [
  { count: 400, needed: 1, rounds: 31 },
  { count: 1000, needed: 2, rounds: 11 },
  { count: 2000, needed: 1, rounds: 5 },
  { count: 4000, needed: 1, rounds: 3 },
];

/** Points of the unit square from an additive recurrence on the plastic number, which spreads them evenly. */
function scattered(count: number, shift: number): number[][] {
  const steps = [0.7548776662466927, 0.5698402909980532];
  return Array.from({ length: count }, (_, k) => steps.map((step) => (shift + k * step) % 1));
}

/** The whole of `solve`, its checks and diagnosis included, against `RBFInterpolator`. */
export async function* interpolation(): AsyncGenerator<Target> {
  const { solve } = await builtLibrary();
  const probes = scattered(10_000, 0.123);
  const scipy = startScipy("interpolate.py");
  try {
    for (const { count, needed, rounds } of sizes) {
      const points = scattered(count, 0.5);
      const values = points.map(([x, y]) => Math.sin(5 * x) * Math.cos(3 * y));
      for (const method of methodsFor(count)) {
        const ours = timed(
          () => solve({ data: { points, values }, method, probes }),
          (result) => result.probes.u,
        );
        const outcome = scipy
          ? await race(ours, scipy.runner({ points, values, probes, method }), rounds)
          : { skipped: "no Python with SciPy" };
        yield { name: `fit ${count}, at 10,000: ${method.kernel}`, peer: "SciPy", needed, outcome };
      }
    }
  } finally {
    scipy?.close();
  }
}
