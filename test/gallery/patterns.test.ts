import { describe, expect, it } from "vitest";
import { periodOf, wavelengthOf } from "../../src/gallery/patterns/readings.ts";
import { petalNodes } from "../../src/gallery/shivanian2021/petals.ts";
import { runOf } from "./runs.ts";

const worst = "maximum(maximum(abs(u - exact(u)), nodes), time)";

describe("the patterns", () => {
  it("bring a sine round a ring and home, with no seam", () => {
    const measures = {
      error: "maximum(abs(u - sin(2*pi*x)))",
      halfway: "when(maximum(abs(u + sin(2*pi*x))), 0.5)",
      seam: "abs(at(u, 0) - at(u, 1)) + abs(at(u_x, 0) - at(u_x, 1))",
    };
    const { error, halfway, seam } = runOf("periodic-wave", { parameters: { focus: 0 }, measures });
    expect(Math.max(error, halfway, seam)).toBeLessThan(1e-4);
  });

  it("move Fisher's front at 5/sqrt(6)", () => {
    const { speed } = runOf("fisher-front", { measures: { speed: "(integral(u) - when(integral(u), 5))/10" } });
    expect(speed).toBeCloseTo(5 / Math.sqrt(6), 2);
  });

  it("steepen the Burgers front to the slope of the Cole-Hopf solution", () => {
    expect(runOf("burgers-front").steepest / -152.00516).toBeCloseTo(1, 3);
  });

  // On a disc u(0) = 2*log(1 + B), where lambda*(1 + B)^2 = 8*B. For lambda = 1.5, B is 3 or 1/3.
  it.each([
    [3, 3],
    [1, 1 / 3],
  ])("find one of Bratu's solutions from the guess %s", (guess, B) => {
    expect(runOf("bratu", { parameters: { guess } }).valuesAt([[0, 0]])[0]).toBeCloseTo(2 * Math.log(1 + B), 2);
  });

  it("keep the drum in its Bessel mode", () => {
    expect(runOf("drum", { measures: { worst } }).worst).toBeLessThan(2e-3);
  });
});

describe("the readings", () => {
  it("find the period of a sine", () => {
    const times = Array.from({ length: 400 }, (_, k) => k / 20);
    expect(periodOf({ times, values: times.map((time) => Math.sin(1.3 * time)) }, 0.2)).toBeCloseTo(
      (2 * Math.PI) / 1.3,
      3,
    );
  });

  it("find the wavelength of a cosine mode", () => {
    const mode = ([x, y]) => 7 + Math.cos((3 * Math.PI * x) / 2) * Math.cos((4 * Math.PI * y) / 2);
    expect(wavelengthOf({ valuesAt: (points) => Float64Array.from(points, mode) }, 2)).toBeCloseTo(2 / 5, 10);
  });
});

it("lays 69 nodes on the petals' rim and 129 inside", () => {
  const nodes = petalNodes(20);
  const rim = nodes.filter(([x, y]) => Math.abs((x * x + y * y) ** 2 - y * (x * x - y * y)) < 1e-12);
  expect([rim.length, nodes.length - rim.length]).toEqual([69, 129]);
});
