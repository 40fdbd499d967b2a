import { type Derivative, orderOf, type Unknown } from "../expression/tree.ts";
import type { Points } from "../geometry/points.ts";
import type { Kernel } from "../kernels/kernel.ts";
import { zeros } from "../linalg/matrix.ts";
import { kernelSpace } from "./kernel-space.ts";
import { type OperatorTerm, sumOfValues, type TrialSpace } from "./space.ts";

function raised<Term extends Unknown>(term: Term, by: Derivative): Term {
  const [x, y, z] = term.derivative;
  return { ...term, derivative: [x + by[0], y + by[1], z + by[2]] };
}

/**
 * A function for each center: the operator applied to K(x, z) in z, at that center. Testing with the same operators
 * then gives a symmetric matrix. A derivative in z is minus the derivative in x.
 */
export function hermiteSpace(
  kernel: Kernel,
  epsilon: number,
  centers: Points,
  functional: readonly OperatorTerm[],
): TrialSpace {
  const parts = functional.map(({ field, derivative, weights }) => ({
    derivative,
    space: kernelSpace({ kernel, centers, epsilon, field }),
    weightOf: (center: number): number => (-1) ** orderOf(derivative) * (weights?.[center] ?? 1),
  }));
  return {
    size: centers.count,
    addMatrix({ matrix, row, column }, points, operator, columns) {
      const part = zeros(points.count, columns.length);
      for (const { derivative, space, weightOf } of parts) {
        part.data.fill(0);
        space.addMatrix(
          { matrix: part, row: 0, column: 0 },
          points,
          operator.map((term) => raised(term, derivative)),
          columns,
        );
        columns.forEach((center, j) => {
          const [weight, start] = [weightOf(center), row + (column + j) * matrix.rows];
          for (let i = 0; i < part.rows; i++) matrix.data[start + i] += weight * part.data[i + j * part.rows];
        });
      }
    },
    evaluate: (points, unknowns, coefficients) =>
      sumOfValues(
        parts.map(({ derivative, space, weightOf }) =>
          space.evaluate(
            points,
            unknowns.map((unknown) => raised(unknown, derivative)),
            coefficients.map((value, j) => value * weightOf(j)),
          ),
        ),
      ),
  };
}
