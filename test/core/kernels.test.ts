import { describe, expect, it } from "vitest";
import { evaluate } from "../../src/core/expression/evaluate.ts";
import { readExpression } from "../../src/core/expression/read.ts";
import { Scope } from "../../src/core/expression/scope.ts";
import { type Derivative, orderOf, Uses } from "../../src/core/expression/tree.ts";
import { toPoints } from "../../src/core/geometry/points.ts";
import { findKernel, kernelNames } from "../../src/core/kernels/catalog.ts";
import type { Kernel } from "../../src/core/kernels/kernel.ts";
import { kernelSpace } from "../../src/core/trial/kernel-space.ts";

// Closed forms in q = epsilon*r.
// prettier-ignore
const forms: [string, string, { order?: number; exponent?: number }?][] = [
  ["gaussian", "exp(-q^2)"], ["multiquadric", "-sqrt(1+q^2)"], ["inverse_multiquadric", "1/sqrt(1+q^2)"], ["inverse_quadratic", "1/(1+q^2)"],
  ["generalized_multiquadric", "(1+q^2)^1.03", { exponent: 1.03 }], ["generalized_multiquadric", "-(1+q^2)^2.5", { exponent: 2.5 }],
  ["generalized_multiquadric", "(1+q^2)^-2", { exponent: -2 }],
  ["linear", "-q"], ["thin_plate_spline", "q^2*log(q)"], ["cubic", "q^3"], ["quintic", "-q^5"],
  ["polyharmonic", "-q^4*log(q)", { order: 4 }], ["polyharmonic", "q^6*log(q)", { order: 6 }], ["polyharmonic", "q^7", { order: 7 }],
  ["power", "-q^1.5", { exponent: 1.5 }], ["power", "q^2.5", { exponent: 2.5 }], ["power", "-q^4.5", { exponent: 4.5 }],
  ["matern_1_2", "exp(-q)"], ["matern_3_2", "(1+q)exp(-q)"], ["matern_5_2", "(1+q+q^2/3)exp(-q)"], ["matern_7_2", "(1+q+0.4q^2+q^3/15)exp(-q)"],
  ["matern", "q*besselk(1,q)", { order: 1 }], ["matern", "q^2*besselk(2,q)/2", { order: 2 }], ["matern", "q^4*besselk(4,q)/48", { order: 4 }],
  ["wendland_c0", "q<1 ? (1-q)^2 : 0"], ["wendland_c2", "q<1 ? (1-q)^4*(4q+1) : 0"], ["wendland_c4", "q<1 ? (1-q)^6*(35q^2+18q+3) : 0"],
  ["wendland_c6", "q<1 ? (1-q)^8*(32q^3+25q^2+8q+1) : 0"], ["wu_c2", "q<1 ? (1-q)^5*(8+40q+48q^2+25q^3+5q^4) : 0"],
  ["wu_c4", "q<1 ? (1-q)^6*(6+36q+82q^2+72q^3+30q^4+5q^5) : 0"],
];

function derivativesUpTo(order: number, dimension: number): Derivative[] {
  const all = Array.from({ length: 125 }, (_, k): Derivative => [k % 5, Math.floor(k / 5) % 5, Math.floor(k / 25)]);
  return all.filter((derivative) => orderOf(derivative) <= order && !derivative.slice(dimension).some(Boolean));
}

/** Of the kernel with epsilon 2, centered at the origin. */
function valuesOf(kernel: Kernel, list: number[][], derivative: Derivative, dimension: number) {
  const space = kernelSpace({ kernel, centers: toPoints([[0, 0, 0]], dimension), epsilon: 2, field: 0 });
  return space.evaluate(toPoints(list, dimension), [{ field: 0, derivative }], Float64Array.of(1))[0];
}

it("has a closed form here for every kernel", () => {
  expect(new Set(forms.map(([name]) => name))).toEqual(new Set(kernelNames));
});

it("gives Wendland C2 its Laplacian at the center", () => {
  const at = (derivative: Derivative) => valuesOf(findKernel("wendland_c2"), [[0, 0]], derivative, 2)[0];
  expect(at([2, 0, 0]) + at([0, 2, 0])).toBeCloseTo(-160, 10);
});

const members = forms.map(([name, form, numbers]) => ({ name, form, kernel: findKernel(name, numbers) }));

it.each(members.filter(({ kernel }) => kernel.smoothness < 4))("$form is no smoother than declared", ({ kernel }) => {
  const values = valuesOf(kernel, [[1e-6], [-1e-6], [1e-12]], [kernel.smoothness + 1, 0, 0], 1);
  expect(Math.max(...values) - Math.min(...values)).toBeGreaterThan(1);
});

describe.each(members)("$name, $form", ({ form, kernel }) => {
  it.each([1, 2, 3])("matches symbolic derivatives up to fourth order in %iD", (dimension) => {
    const scope = new Scope(dimension);
    const read = (text: string) => readExpression({ key: "form", text }, { scope, allowed: Uses.position });
    scope.declare("q", read("2r"), "q");
    const list = [
      [0.1, -0.2, 0.15],
      [-0.3, 0, 0.1],
      [1.3, 0.4, -0.7],
    ];
    const phi = read(form);
    for (const derivative of derivativesUpTo(4, dimension)) {
      // Beyond what any method asks of it, a compact kernel's derivative is not cut off at its support.
      if (form.startsWith("q<1") && orderOf(derivative) > kernel.smoothness + 1) continue;
      const wanted = evaluate(scope.differentiator.repeatedly(phi, derivative), toPoints(list, dimension));
      valuesOf(kernel, list, derivative, dimension).forEach((value, i) =>
        expect(Math.abs(value - wanted[i])).toBeLessThan(1e-8 * (1 + Math.abs(wanted[i]))),
      );
    }
  });

  it("is continuous at the center up to its declared smoothness", () => {
    for (const derivative of derivativesUpTo(Math.min(4, kernel.smoothness), 3)) {
      const [center, near] = valuesOf(
        kernel,
        [
          [0, 0, 0],
          [1e-20, -2e-20, 1e-20],
        ],
        derivative,
        3,
      );
      expect(Math.abs(center - near)).toBeLessThan(1e-6 * (1 + Math.abs(center)));
    }
  });

  it("has a positive quadratic form on differences that remove its least degree", () => {
    for (const step of [0.1, 0.4, 1.5]) {
      let weights = [1, -0.7, 0.4];
      for (let k = 0; k <= kernel.minDegree; k++) weights = [...weights, 0].map((w, i, all) => w - (all[i - 1] ?? 0));
      const phi = valuesOf(
        kernel,
        weights.map((_, i) => [i * step]),
        [0, 0, 0],
        1,
      );
      const terms = weights.flatMap((a, i) => weights.map((b, j) => a * b * phi[Math.abs(i - j)]));
      expect(terms.reduce((a, b) => a + b)).toBeGreaterThan(0);
    }
  });
});
