/** A test function's profile on 0 <= r <= 1, in units of the region's radius or half-width. */
export interface TestFunction {
  /** [W(r), W'(r)] */
  at(r: number): [number, number];
  /** Where its polynomial pieces meet. */
  knots: number[];
}

export const testFunctions = {
  heaviside: { at: () => [1, 0], knots: [] },
  quadratic: { at: (r) => [1 - r * r, -2 * r], knots: [] },
  cubic: {
    at: (r) =>
      r <= 0.5 ? [2 / 3 - 4 * r * r * (1 - r), r * (12 * r - 8)] : [(4 / 3) * (1 - r) ** 3, -4 * (1 - r) ** 2],
    knots: [0, 0.5],
  },
  quartic: { at: (r) => [1 - r * r * (6 - 8 * r + 3 * r * r), -12 * r * (1 - r) ** 2], knots: [0] },
} satisfies Record<string, TestFunction>;
