import type { TrialSpace } from "./space.ts";

/** A space that is known only by the values of its members. Its matrix is formed a basis function at a time. */
export function evaluatedSpace(size: number, evaluate: TrialSpace["evaluate"]): TrialSpace {
  return {
    size,
    evaluate,
    addMatrix({ matrix, row, column }, points, operator, columns) {
      columns.forEach((chosen, j) => {
        const start = row + (column + j) * matrix.rows;
        const member = new Float64Array(size).fill(1, chosen, chosen + 1);
        evaluate(points, operator, member).forEach((values, k) =>
          values.forEach((value, i) => (matrix.data[start + i] += (operator[k].weights?.[i] ?? 1) * value)),
        );
      });
    },
  };
}
